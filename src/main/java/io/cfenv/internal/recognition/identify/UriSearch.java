package io.cfenv.internal.recognition.identify;

import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.connection.TlsRequests;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.data.UriOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds the URIs of known types in a binding's credentials, wherever the broker put them, and ranks them. */
public final class UriSearch<P extends Product> {
    private static final List<String> MAIN_KEYS = List.of("jdbcurl", "jdbcuri", "uri", "url", "connectionstring");
    private static final List<String> ENDINGS =
            List.of("uri", "url", "uris", "urls", "connectionstring", "composed", "dsn");
    private static final List<String> SIDE_WORDS = List.of("read", "replica", "standby", "secondary", "pool", "admin");
    private static final int MAX_DEPTH = 2;

    private final List<Found<P>> found = new ArrayList<>();
    private final List<P> types;
    private boolean foreign;
    private @Nullable Found<P> unknown;

    UriSearch(List<P> types, Spellings credentials) {
        this.types = types;
        search(credentials, 0, false);
    }

    private void search(Spellings section, int depth, boolean side) {
        for (Map.Entry<String, Object> entry : section.values().entrySet()) {
            String key = entry.getKey();
            Object value = entry.getValue() instanceof List<?> list && !list.isEmpty() ? list.get(0) : entry.getValue();
            if (value instanceof Fields nested && depth < MAX_DEPTH) {
                search(
                        new Spellings(nested, section.path(key) + (entry.getValue() instanceof List ? "[0]" : "")),
                        depth + 1,
                        side || isSide(key));
            } else if (value instanceof String text && isUriKey(key)) {
                consider(text.strip(), key, section, depth, side || isSide(key));
            }
        }
    }

    private void consider(String text, String key, Spellings section, int depth, boolean side) {
        boolean main = depth == 0 && MAIN_KEYS.contains(key);
        P type = Product.ofUri(types, text);
        if (type == null) {
            // A JDBC bridge to a known product is no sign of something else.
            foreign |= main
                    && (Uri.isJdbc(text)
                            ? Product.ofUri(types, text.substring(5)) == null
                            : Uri.schemeOf(text) != null);
            if (main && Uri.schemeOf(text) != null && !text.startsWith("http") && !Uri.isJdbc(text)) {
                unknown = new Found<>(types.get(0), text, key, section, true, side, TlsMode.UNSET, depth);
            }
            return;
        }
        // Under another key it may be another database, which its options must not promote.
        TlsMode tls = (main ? TlsRequests.inOptions(UriOptions.in(text)) : TlsMode.UNSET)
                .orStronger(
                        key.contains("ssl") || key.contains("tls")
                                ? TlsMode.ENCRYPT
                                : Objects.requireNonNullElse(Product.tlsIn(types, Uri.schemeOf(text)), TlsMode.UNSET));
        found.add(new Found<>(type, text, key, section, main, side, tls, depth));
    }

    private static boolean isUriKey(String key) {
        for (String ending : ENDINGS) {
            if (key.endsWith(ending)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSide(String key) {
        for (String word : SIDE_WORDS) {
            if (key.contains(word)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the binding's main URI is of something else, such as a web API that only mentions a database. */
    boolean isForeign() {
        return foreign;
    }

    /** The URI to connect with. The hint chooses where there is no main URI and the others differ in type. */
    @Nullable
    Found<P> choose(@Nullable Product hint) {
        Found<P> main = best(null, true);
        if (main != null) {
            return best(main.type(), false);
        }
        Found<P> any = foreign ? null : best(null, false);
        for (Found<P> other : found) {
            if (any != null && !other.type().fits(any.type())) {
                return hint == null ? null : best(hint, false);
            }
        }
        return any;
    }

    /** The URI to read as that of a type which a setting names, whatever its scheme. */
    @Nullable
    Found<P> chooseAs(Product type) {
        Found<P> fitting = best(type, false);
        fitting = fitting == null ? best(null, true) : fitting;
        return fitting == null ? unknown : fitting;
    }

    private @Nullable Found<P> best(@Nullable Product type, boolean mainOnly) {
        Found<P> best = null;
        for (Found<P> candidate : found) {
            if ((type == null || candidate.type().fits(type))
                    && (candidate.main() || !mainOnly)
                    && (best == null || candidate.beats(best))) {
                best = candidate;
            }
        }
        return best;
    }

    /** A URI and the object that holds it. One on the side is a replica's, a pool's or an administrator's. */
    public record Found<P extends Product>(
            P type, String text, String key, Spellings section, boolean main, boolean side, TlsMode tls, int depth) {
        /** No replica, then the most TLS, then a JDBC URL, then the main key, then the least nested. */
        boolean beats(Found<P> other) {
            if (side != other.side) {
                return other.side;
            }
            if (tls != other.tls) {
                return tls.compareTo(other.tls) > 0;
            }
            if (Uri.isJdbc(text) != Uri.isJdbc(other.text)) {
                return Uri.isJdbc(text);
            }
            return main != other.main ? main : depth < other.depth;
        }

        @Override
        public String toString() {
            return key;
        }
    }
}
