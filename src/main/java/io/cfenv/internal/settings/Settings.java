package io.cfenv.internal.settings;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Parse;
import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The {@code cfenv.*} settings of an application. */
public final class Settings {
    public static final String PREFIX = "cfenv.";
    public static final String VCAP_FILE = "cfenv.vcap-file";
    public static final String NAME = "cfenv.name";
    public static final String PROTOCOL = "cfenv.protocol";
    public static final String IMPORT = "cfenv.import";
    public static final String CHECK = "cfenv.check";
    public static final String CHECK_TIMEOUT = "cfenv.check-timeout";
    public static final String REQUIRE = "cfenv.require";
    public static final String OPERATOR_CAS = "operator-cas";
    public static final String EXPRESSIONS = "mp.config.property.expressions.enabled";

    static final String DEFAULT_SERVICES = "cfenv.default-services.";
    static final String AUTOCONFIG = "cfenv.autoconfig.";
    static final String ORDINAL = "cfenv.ordinal";

    private final SortedMap<String, String> values = new TreeMap<>();

    /** An empty value unsets a setting, as everywhere in MicroProfile Config. */
    public Settings(Map<String, String> values) {
        for (Map.Entry<String, String> entry : values.entrySet()) {
            boolean usual =
                    entry.getKey().equals(EXPRESSIONS) && entry.getValue().equals("true");
            if (!entry.getValue().isEmpty() && !usual) {
                this.values.put(entry.getKey(), entry.getValue());
            }
        }
    }

    public Map<String, String> asMap() {
        return Collections.unmodifiableMap(values);
    }

    /** A setting without the blanks that a properties file keeps at the end of a line. */
    public @Nullable String get(String key) {
        String value = values.get(key);
        return value == null || value.isBlank() ? null : value.strip();
    }

    public int ordinal() {
        String value = get(ORDINAL);
        try {
            return value == null ? 275 : Integer.parseInt(value);
        } catch (NumberFormatException e) {
            throw new CfEnvException(ORDINAL + " must be a whole number");
        }
    }

    /** One of off, warn and fail. */
    public String check() {
        String word = Objects.toString(get(CHECK), "off").toLowerCase(Locale.ROOT);
        if (!List.of("off", "warn", "fail").contains(word)) {
            throw new CfEnvException(CHECK + " must be off, warn or fail");
        }
        return word;
    }

    /** How long the check at a start may try a binding. The default is well inside the platform's 60 seconds. */
    public Duration checkTimeout() {
        String text = Objects.toString(get(CHECK_TIMEOUT), "20");
        double seconds = text.matches("\\d{1,4}(\\.\\d{1,3})?s?") ? Double.parseDouble(text.replace("s", "")) : 0;
        if (seconds <= 0 || seconds > 3600) {
            throw new CfEnvException(CHECK_TIMEOUT + " must be a number of seconds, above 0 and at most 3600");
        }
        return Duration.ofMillis(Math.round(seconds * 1000));
    }

    public boolean asksForCheck() {
        return !check().equals("off");
    }

    /** Whoever collects the settings has read the flag as the config implementation does. */
    public boolean expressions() {
        return !values.containsKey(EXPRESSIONS) || Boolean.parseBoolean(values.get(EXPRESSIONS));
    }

    /** The setting that turns off auto-configuration of a kind, or null where none does. */
    public @Nullable String offSwitch(String kind) {
        for (String key : List.of(AUTOCONFIG + "enabled", AUTOCONFIG + kind + ".enabled")) {
            Boolean on = get(key) == null ? Boolean.TRUE : Parse.truth(get(key));
            if (on == null) {
                throw new CfEnvException(key + " must be true or false");
            }
            if (!on) {
                return key + "=false";
            }
        }
        return null;
    }

    public static String toVariable(String key) {
        char[] name = key.toUpperCase(Locale.ROOT).toCharArray();
        for (int i = 0; i < name.length; i++) {
            name[i] = Character.isLetterOrDigit(name[i]) ? name[i] : '_';
        }
        return new String(name);
    }

    /** Whether a name in a setting is one of the names. From a variable it has lost its case and punctuation. */
    public static boolean matchesAny(String written, List<String> names) {
        String name = written.replace("\"", "");
        for (String candidate : names) {
            if (name.equals(candidate) || name.equals(toVariable(candidate).toLowerCase(Locale.ROOT))) {
                return true;
            }
        }
        return false;
    }

    /** The settings whose keys begin with a prefix, as they were written. */
    public Map<String, String> under(String prefix) {
        // Not subMap, whose six classes the JDK does not have ready.
        Map<String, String> found = new LinkedHashMap<>();
        for (Map.Entry<String, String> setting : values.entrySet()) {
            if (setting.getKey().startsWith(prefix)) {
                found.put(setting.getKey(), setting.getValue());
            }
        }
        return found;
    }

    public static String clientsPrefix(String kind) {
        return AUTOCONFIG + kind + ".clients.";
    }

    public static String serviceKey(String kind) {
        return AUTOCONFIG + kind + ".service";
    }

    /** The credentials of each default service. Dots in a key make nested credentials. */
    public Map<String, Map<String, Object>> defaultServices() {
        Map<String, Map<String, Object>> services = new LinkedHashMap<>();
        for (Map.Entry<String, String> entry : values.entrySet()) {
            String key = entry.getKey();
            int dot = endOfServiceName(key);
            if (dot > 0) {
                String name = key.substring(DEFAULT_SERVICES.length(), dot).replace("\"", "");
                put(
                        services.computeIfAbsent(name, n -> new LinkedHashMap<>()),
                        key.substring(dot + 1),
                        entry.getValue());
            }
        }
        return services;
    }

    /** The index of the dot after the service's name, or -1 where the key is no default service's credential. */
    static int endOfServiceName(String key) {
        int start = DEFAULT_SERVICES.length();
        if (!key.startsWith(DEFAULT_SERVICES)) {
            return -1;
        }
        int dot = key.indexOf('.', key.startsWith("\"", start) ? Math.max(start, key.indexOf('"', start + 1)) : start);
        return dot > start && dot < key.length() - 1 ? dot : -1;
    }

    @SuppressWarnings("unchecked") // Only this method puts maps in.
    private static void put(Map<String, Object> credentials, String path, String value) {
        int dot = path.startsWith("\"") ? -1 : path.indexOf('.');
        if (dot > 0
                && credentials.computeIfAbsent(path.substring(0, dot), k -> new LinkedHashMap<>())
                        instanceof Map<?, ?> nested) {
            put((Map<String, Object>) nested, path.substring(dot + 1), value);
        } else {
            credentials.put(path.replace("\"", ""), value);
        }
    }

    /** False for most applications, which are then spared the search for recognizers. */
    public boolean needsKindsToCheck() {
        for (String key : values.keySet()) {
            if (key.startsWith(PREFIX) && !SettingNames.isKnownWithoutKinds(key)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Settings settings && values.equals(settings.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }
}
