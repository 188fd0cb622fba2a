package io.cfenv.internal.recognition.read;

import static io.cfenv.internal.connection.Field.HOST;
import static io.cfenv.internal.connection.Field.PASSWORD;

import io.cfenv.internal.connection.Field;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.data.UriOptions;
import io.cfenv.internal.recognition.identify.Product;
import io.cfenv.internal.recognition.identify.Trait;
import io.cfenv.internal.recognition.identify.UriSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The URI or JDBC URL that a binding is read by. Where it has none, every part is absent. */
public final class BindingUri {
    /** Those of other nodes. */
    final List<String> others = new ArrayList<>();

    private final Value written;
    private final @Nullable Uri parsed;
    private final Spellings options;

    BindingUri(BindingFields fields, Product type, UriSearch.@Nullable Found<?> usual) {
        // A kind that is reached over HTTP has a field of its own for its URL.
        Value own = type.has(Trait.OVER_HTTP) ? Value.NONE : fields.named(Field.URI);
        UriSearch.Found<?> found = own.text() == null ? usual : null;
        String whole = found == null ? own.word() : found.text();
        List<String> all = whole.isEmpty() ? List.of() : split(whole);
        String text = all.isEmpty() ? null : all.get(0);
        String password = text == null ? null : fields.find(PASSWORD).text();
        this.written = found == null ? own.as(text) : fields.ledger.read(found.section(), found.key(), text);
        this.parsed = text == null || Uri.isJdbc(text) ? null : Uri.parse(text, password);
        this.options = UriOptions.in(parsed == null ? "" : parsed.query());
        others.addAll(all.size() > 1 ? all : List.of());
        if (found != null) {
            addNodes(found.section(), fields);
        }
        if (text != null
                && parsed == null
                && !Uri.isJdbc(whole)
                && !type.has(Trait.OVER_HTTP)
                && !fieldsReplace(whole, password, fields)) {
            throw Uri.unclear(found == null ? "URI" : found.key());
        }
    }

    private void addNodes(Spellings section, BindingFields fields) {
        if (section.values().get("uris") instanceof List<?> uris) {
            fields.ledger.read(section, "uris", uris);
            for (Object uri : uris) {
                others.add(String.valueOf(uri));
            }
        }
        others.addAll(numbered(section, fields));
    }

    /** The URIs of further nodes, under names such as uri_1 or uri_direct_2. */
    public static List<String> numbered(Spellings section, BindingFields fields) {
        List<String> uris = new ArrayList<>();
        for (Map.Entry<String, Object> field : section.values().entrySet()) {
            String name = field.getKey();
            if (Character.isDigit(name.isEmpty() ? ' ' : name.charAt(name.length() - 1))
                    && name.matches("ur[il](direct|node)?\\d+")) {
                uris.add(fields.ledger.read(section, name, field.getValue()).word());
            }
        }
        return uris;
    }

    /** One text may list a whole URI for each node. */
    private static List<String> split(String text) {
        String start = text.substring(0, text.indexOf("://") + 1) + "//";
        return Uri.isJdbc(text) || text.indexOf(start, 1) < 0
                ? List.of(text)
                : List.of(text.split("(?:(?<!\\s)\\s++)?[,;]\\s*+(?=" + Pattern.quote(start) + ")", -1));
    }

    /** Going on without an unreadable URI must lose neither its password nor its options, which may ask for TLS. */
    private static boolean fieldsReplace(String unreadable, @Nullable String password, BindingFields fields) {
        return fields.find(HOST).isPresent()
                && (password != null || !unreadable.contains("@"))
                && UriOptions.in(unreadable).values().isEmpty();
    }

    public Value written() {
        return written;
    }

    /** Null for a JDBC URL too. */
    public @Nullable Uri parsed() {
        return parsed;
    }

    /** Empty where there is none. */
    public String scheme() {
        return Objects.toString(Uri.schemeOf(written.word()), "");
    }

    /** With its question mark, or empty. */
    public String query() {
        return parsed == null ? "" : parsed.query();
    }

    public Spellings options() {
        return options;
    }

    public Value option(String... names) {
        return written.as(options.text(names));
    }

    Value hosts() {
        return parsed == null ? Value.NONE : written.as(List.of(parsed.hosts().split(",", -1)));
    }

    public Value username() {
        return parsed == null ? Value.NONE : written.as(parsed.username());
    }

    public Value password() {
        return parsed == null ? Value.NONE : written.as(parsed.password());
    }

    /** Decoded, with no leading slash. */
    Value path() {
        return parsed == null || !parsed.path().startsWith("/")
                ? Value.NONE
                : written.as(Percent.decode(parsed.path().substring(1)));
    }
}
