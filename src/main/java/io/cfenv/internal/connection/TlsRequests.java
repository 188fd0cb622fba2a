package io.cfenv.internal.connection;

import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.data.UriOptions;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The ways in which a binding asks for TLS. Each method gives the strongest request that it finds. */
public final class TlsRequests {
    private static final List<String> FLAGS = List.of(
            "tls",
            "ssl",
            "secure",
            "usessl",
            "usetls",
            "sslenabled",
            "tlsenabled",
            "enablessl",
            "enabletls",
            "tlsmode",
            "sslmode",
            "requiressl",
            "requiretls",
            "sslrequired",
            "tlsrequired",
            "forcessl",
            "forcetls",
            "enforcessl",
            "sslenforcement",
            "requiresecuretransport",
            "transitencryptionenabled");

    private static final List<String> CARRIERS =
            List.of("options", "queryoptions", "params", "parameters", "connectionstring", "dsn");

    private TlsRequests() {}

    /** By the words that any product may use. Its own schemes are among its signs. */
    public static TlsMode inScheme(@Nullable String scheme) {
        String word = scheme == null ? "" : scheme.strip().toLowerCase(Locale.ROOT);
        return word.endsWith("+ssl") || List.of("ssl", "tls", "tcps").contains(word) ? TlsMode.ENCRYPT : TlsMode.UNSET;
    }

    /** What a field says, also by the options that it holds as an object or as text; null where it says nothing of TLS. */
    public static @Nullable TlsMode inField(String name, Object value) {
        if (FLAGS.contains(name)) {
            return value instanceof Fields nested ? inObject(new Spellings(nested)) : TlsMode.of(Fields.scalar(value));
        }

        if (!CARRIERS.contains(name)) {
            return null;
        }
        if (value instanceof String text && Uri.schemeOf(text.strip()) == null && !Uri.isJdbc(text.strip())) {
            // ADO.NET separates with semicolons, Redis' clients with commas, and libpq with spaces.
            return statedIn(
                    UriOptions.in("?" + text.replace(',', '&').replace(';', '&').replace(' ', '&')));
        }
        return value instanceof Fields nested ? statedIn(new Spellings(nested)) : null;
    }

    /** Null where none of the options is about TLS. */
    public static @Nullable TlsMode statedIn(Spellings options) {
        for (String option : options.values().keySet()) {
            if (isRequest(option)) {
                return inOptions(options);
            }
        }
        return null;
    }

    public static TlsMode inOptions(Spellings options) {
        return inFlags(options)
                .orStronger(inScheme(options.text("security")))
                .orStronger(TlsMode.of(options.text("encrypt", "sslconnection", "sslaccept")));
    }

    /** Whether a normalised option is one that is read here. */
    public static boolean isRequest(String option) {
        return FLAGS.contains(option)
                || List.of("encrypt", "sslconnection", "sslaccept", "security").contains(option);
    }

    private static TlsMode inFlags(Spellings fields) {
        TlsMode mode = TlsMode.UNSET;
        for (String name : FLAGS) {
            Object value = fields.values().get(name);
            mode = mode.orStronger(
                    value instanceof Fields nested
                            ? inObject(new Spellings(nested))
                            : TlsMode.of(Fields.scalar(value)));
        }
        return mode;
    }

    /** An object alone is no request: brokers send one with empty certificates when TLS is off. */
    private static TlsMode inObject(Spellings tls) {
        Boolean enabled = Parse.truth(tls.text("enabled", "required", "require"));
        if (Boolean.FALSE.equals(enabled)) {
            return TlsMode.UNSET;
        }
        Boolean verifies = Parse.truth(tls.text("rejectunauthorized"));
        return Boolean.TRUE.equals(verifies)
                ? TlsMode.VERIFY_FULL
                : TlsMode.of(tls.text("mode", "sslmode"))
                        .orStronger(enabled == null && verifies == null ? TlsMode.UNSET : TlsMode.ENCRYPT);
    }
}
