package io.cfenv.internal.data;

import java.util.Arrays;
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
    public static final List<String> PASSWORD = List.of("password", "pass", "passwd", "pwd");
    public static final List<String> URI = List.of("uri", "url", "connectionstring", "connectionuri", "connectionurl");

    private final Map<String, Object> values = new LinkedHashMap<>();

    public Spellings(Fields fields) {
        for (Map.Entry<String, @Nullable Object> entry : fields.entrySet()) {
            Object value = entry.getValue();
            String key = normalise(entry.getKey());
            // The plain spelling wins where a broker gives two.
            if (value != null && !value.equals("") && (key.equals(entry.getKey()) || !values.containsKey(key))) {
                values.put(key, value);
            }
        }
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
