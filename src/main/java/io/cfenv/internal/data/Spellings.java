package io.cfenv.internal.data;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds a credential under the names that brokers give it, ignoring case, dots, spaces, dashes and underscores. */
public final class Spellings {
    public static final List<String> HOST = List.of("host", "hostname", "server", "serverhost", "address", "endpoint");
    public static final List<String> PORT = List.of("port");
    public static final List<String> USERNAME = List.of("username", "user", "login", "userid", "uid");
    public static final List<String> PASSWORD = List.of("password", "pass", "passwd", "pwd", "pw");
    public static final List<String> URI = List.of("uri", "url", "connectionstring", "connectionuri", "connectionurl");

    private final Map<String, Object> values = new LinkedHashMap<>();
    private final Map<String, String> written = new HashMap<>();
    private final String parent;

    public Spellings(Fields fields) {
        this(fields, "");
    }

    /** The parent is the path of the object in a binding's credentials, or empty at their top. */
    public Spellings(Fields fields, String parent) {
        this.parent = parent;
        for (Map.Entry<String, @Nullable Object> entry : fields.entrySet()) {
            Object value = entry.getValue();
            String key = normalise(entry.getKey());
            // The plain spelling wins where a broker gives two.
            if (value != null && !value.equals("") && (key.equals(entry.getKey()) || !values.containsKey(key))) {
                values.put(key, value);
                written.put(key, entry.getKey());
            }
        }
    }

    /** The path of a field as the binding spells it. */
    public String path(String name) {
        return (parent.isEmpty() ? "" : parent + ".") + written.getOrDefault(name, name);
    }

    /** The object under a name, or null. */
    public @Nullable Spellings section(String name) {
        return values.get(name) instanceof Fields nested ? new Spellings(nested, path(name)) : null;
    }

    /** The fields that begin with one of the prefixes, under the rest of their names. */
    public Spellings behind(List<String> prefixes) {
        Spellings rest = new Spellings(Fields.EMPTY, parent);
        for (String prefix : prefixes) {
            for (Map.Entry<String, Object> field : values.entrySet()) {
                String name = field.getKey().startsWith(prefix) ? field.getKey().substring(prefix.length()) : null;
                if (name != null && rest.values.putIfAbsent(name, field.getValue()) == null) {
                    rest.written.put(name, written.get(field.getKey()));
                }
            }
        }
        return rest;
    }

    public static String normalise(String key) {
        return key.toLowerCase(Locale.ROOT)
                .replace("_", "")
                .replace("-", "")
                .replace(".", "")
                .replace(" ", "");
    }

    /** The non-empty values by normalised key. */
    public Map<String, Object> values() {
        return values;
    }

    /** The first scalar under any of the names, which are normalised. */
    public @Nullable String text(String... names) {
        return text(Arrays.asList(names));
    }

    public @Nullable String text(List<String> names) {
        for (String name : names) {
            String text = Fields.scalar(values.get(name));
            if (text != null) {
                return text;
            }
        }
        return null;
    }
}
