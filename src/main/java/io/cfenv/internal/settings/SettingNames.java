package io.cfenv.internal.settings;

import io.cfenv.internal.data.Messages;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Which settings exist, and how their names are spelt as environment variables. */
public final class SettingNames {
    static final String VARIABLE_PREFIX = "CFENV_";

    private static final List<String> FIXED = List.of(
            Settings.VCAP_FILE,
            Settings.NAME,
            Settings.PROTOCOL,
            Settings.ORDINAL,
            Settings.IMPORT,
            Settings.CHECK,
            Settings.CHECK_TIMEOUT,
            Settings.REQUIRE,
            Settings.AUTOCONFIG + "enabled",
            Settings.AUTOCONFIG + "http.enabled",
            Settings.AUTOCONFIG + "shutdown.enabled",
            Settings.AUTOCONFIG + "forwarded.enabled",
            Settings.AUTOCONFIG + "telemetry.enabled",
            Settings.AUTOCONFIG + Settings.OPERATOR_CAS + ".enabled");

    private SettingNames() {}

    static boolean isKnownWithoutKinds(String key) {
        return FIXED.contains(key) || Settings.endOfServiceName(key) > 0 || Corrections.endOfName(key) > 0;
    }

    /** Warns of each key that is no setting. The other names are patterns for what people write in place of each kind. */
    public static void check(
            Settings settings, List<String> kinds, Map<String, List<String>> otherNames, Consumer<String> warnings) {
        List<String> all = new ArrayList<>(FIXED);
        for (String kind : kinds) {
            all.add(Settings.AUTOCONFIG + kind + ".enabled");
            all.add(Settings.serviceKey(kind));
        }
        Set<String> keys = new TreeSet<>(settings.asMap().keySet());
        for (String kind : kinds) {
            keys.removeAll(settings.under(Settings.clientsPrefix(kind)).keySet());
            all.add(Settings.clientsPrefix(kind) + "<client>");
        }
        for (String key : keys) {
            if (key.startsWith(Settings.PREFIX) && !isKnownWithoutKinds(key) && !all.contains(key)) {
                String meant = ExtensionKeys.hasTheForm(key)
                        ? ExtensionKeys.replacement(key, List.of())
                        : nearest(key, all, otherNames);
                warnings.accept("Unknown setting " + Messages.show(key) + " is ignored. Did you mean " + meant + "?");
            }
        }
    }

    /** The keys to ask a config for, given the names that its sources list. */
    public static Set<String> among(Collection<String> names) {
        Set<String> keys = new TreeSet<>();
        List<String> variables = new ArrayList<>();
        boolean quarkus = false;
        for (String name : names) {
            quarkus |= name.startsWith("quarkus.");
            String key = name.startsWith("%") ? name.substring(name.indexOf('.') + 1) : name;
            if (key.startsWith(Settings.PREFIX)) {
                keys.add(key);
            } else if (key.startsWith(VARIABLE_PREFIX)) {
                variables.add(key);
            }
        }
        // SmallRye lists each variable a second time, in lower case with dots, which would look misspelt.
        for (String variable : variables) {
            keys.remove(variable.toLowerCase(Locale.ROOT).replace('_', '.'));
        }
        for (String variable : variables) {
            keys.add(ofVariable(variable, keys));
        }
        // Another extension's keys hold credentials, so they are not even read. The wiring tells of those still in use.
        for (Iterator<String> each = keys.iterator(); quarkus && each.hasNext(); ) {
            if (ExtensionKeys.hasTheForm(each.next())) {
                each.remove();
            }
        }
        keys.add(Settings.EXPRESSIONS);
        return keys;
    }

    /** The setting that a variable stands for. The name loses dashes and case, so keys already seen are tried first. */
    static String ofVariable(String variable, Collection<String> seen) {
        String key = match(variable, FIXED);
        key = key == null ? match(variable, seen) : key;
        if (key != null) {
            return key;
        }
        String lower = variable.toLowerCase(Locale.ROOT);
        if (variable.startsWith(Settings.toVariable(Settings.DEFAULT_SERVICES))) {
            return Settings.DEFAULT_SERVICES
                    + lower.substring(Settings.DEFAULT_SERVICES.length()).replaceFirst("_", ".");
        }
        if (variable.startsWith(Settings.toVariable(Corrections.PREFIX))) {
            String rest = lower.substring(Corrections.PREFIX.length());
            return Corrections.PREFIX
                    + (rest.contains("_options_")
                            ? rest.replaceFirst("_options_", Corrections.OPTIONS)
                            : rest.contains("_fields_")
                                    ? rest.replaceFirst("_fields_", Corrections.FIELDS)
                                    : rest.replaceFirst("_([^_]*+)$", ".$1"));
        }
        int start = Settings.AUTOCONFIG.length();
        int clients = lower.indexOf("_clients_", start);
        if (variable.startsWith(Settings.toVariable(Settings.AUTOCONFIG)) && clients > 0) {
            return Settings.clientsPrefix(lower.substring(start, clients).replace('_', '-'))
                    + lower.substring(clients + "_clients_".length());
        }
        int end = lower.lastIndexOf('_');
        // A kind may hold dashes, and no dot.
        return variable.startsWith(Settings.toVariable(Settings.AUTOCONFIG)) && end > start
                ? Settings.AUTOCONFIG + lower.substring(start, end).replace('_', '-') + "." + lower.substring(end + 1)
                : lower.replace('_', '.');
    }

    private static @Nullable String match(String variable, Collection<String> keys) {
        for (String key : keys) {
            if (Settings.toVariable(key).equals(variable)) {
                return key;
            }
        }
        return null;
    }

    private static String nearest(String key, List<String> all, Map<String, List<String>> otherNames) {
        if (key.startsWith("cfenv.connection")) {
            return Corrections.PREFIX + "<name>.kind, .address, .tls, .fields.<field> or .options.<key>";
        }
        String word = key.startsWith(Settings.AUTOCONFIG)
                ? key.substring(Settings.AUTOCONFIG.length()).replaceFirst("\\..*", "")
                : "";
        Map<String, List<String>> names = new LinkedHashMap<>(otherNames);
        names.put("http", List.of("port", "server"));
        for (Map.Entry<String, List<String>> kind : names.entrySet()) {
            if (kind.getValue().stream().anyMatch(word.toLowerCase(Locale.ROOT)::matches)) {
                String meant = Settings.AUTOCONFIG
                        + kind.getKey()
                        + key.substring(Settings.AUTOCONFIG.length() + word.length());
                return meant.startsWith(Settings.clientsPrefix(kind.getKey()))
                        ? Messages.show(meant)
                        : nearest(meant, all, Map.of());
            }
        }
        String best = Settings.DEFAULT_SERVICES + "<name>.<key>";
        int least = key.startsWith("cfenv.default") ? 0 : Integer.MAX_VALUE;
        for (String candidate : all) {
            int distance = distance(key.toLowerCase(Locale.ROOT), candidate);
            if (distance < least) {
                least = distance;
                best = candidate;
            }
        }
        return best;
    }

    /** Levenshtein's distance. */
    static int distance(String a, String b) {
        int[] row = new int[b.length() + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 0; i < a.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j <= b.length(); j++) {
                int replace = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
