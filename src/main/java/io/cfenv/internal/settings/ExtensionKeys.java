package io.cfenv.internal.settings;

import io.cfenv.internal.data.Messages;
import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** The keys of quarkus-cloudfoundry-config-extension, {@code cfenv.<label>.<name>.<credential>}, which share our prefix. */
public final class ExtensionKeys {
    public static final String EXTENSION = "quarkus-cloudfoundry-config-extension";

    private static final String SERVICES = "vcap.services.";
    private static final String CREDENTIALS = ".credentials.";

    private ExtensionKeys() {}

    /** A key that is close to one of our settings is rather a slip of the pen. */
    public static boolean hasTheForm(String key) {
        if (!key.startsWith(Settings.PREFIX)) {
            return false;
        }
        String[] parts = key.toLowerCase(Locale.ROOT).split("\\.", -1);
        if (parts.length < 4 || parts[1].equals("auto") || parts[2].equals("clients")) {
            return false;
        }
        for (String ours : List.of("autoconfig", "connection", "default")) {
            if (parts[1].startsWith(ours) || SettingNames.distance(parts[1], ours) <= 2) {
                return false;
            }
        }
        return !parts[1].startsWith("auto-conf");
    }

    /**
     * Our key for the same credential. The extension's has lost its case, and does not show where a label with a dot
     * ends, so the config's names are tried first.
     */
    public static String replacement(String key, Collection<String> names) {
        String wanted = Settings.toVariable(key);
        String best = "";
        for (String name : names) {
            if (name.startsWith(SERVICES) && name.contains(CREDENTIALS) && name.length() > best.length()) {
                String end = name.substring(SERVICES.length() - 1)
                        .replace("\"", "")
                        .replaceFirst("(\\.credentials){1,2}\\.", ".");
                best = wanted.endsWith(Settings.toVariable(end)) ? name : best;
            }
        }
        if (!best.isEmpty()) {
            return Messages.show(best);
        }
        String[] parts = key.split("\\.", -1);
        return parts.length == 4
                ? Messages.show(SERVICES + parts[2] + CREDENTIALS + parts[3])
                : SERVICES + "<name>" + CREDENTIALS + "<key>";
    }
}
