package io.cfenv.internal.settings;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Messages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@code cfenv.connections.<name>.*} settings of one binding, which correct what is guessed of it. */
public final class Corrections {
    public static final String PREFIX = "cfenv.connections.";
    static final List<String> PARTS = List.of("kind", "address", "tls");
    static final String OPTIONS = ".options.";

    private final String name;
    private final Map<String, String> parts = new HashMap<>();
    private final Map<String, String> options = new LinkedHashMap<>();
    private final List<String> keys = new ArrayList<>();

    /** Takes those settings whose name is one of the binding's. The first is its real name. */
    public Corrections(Settings settings, List<String> names) {
        this.name = names.get(0);
        for (Map.Entry<String, String> setting : settings.under(PREFIX).entrySet()) {
            String key = setting.getKey();
            int end = endOfName(key);
            if (end > 0 && Settings.matchesAny(key.substring(PREFIX.length(), end), names)) {
                keys.add(key);
                if (key.startsWith(OPTIONS, end)) {
                    options.put(key.substring(end + OPTIONS.length()).replace("\"", ""), setting.getValue());
                } else if (!setting.getValue().isBlank()) {
                    parts.put(key.substring(end + 1), setting.getValue().strip());
                }
            }
        }
    }

    /** These, with one part as if a setting gave it. */
    public Corrections with(String part, String value) {
        parts.put(part, value);
        return this;
    }

    /** The index of the dot after the binding's name, or -1 where the key is no such setting. */
    public static int endOfName(String key) {
        if (!key.startsWith(PREFIX)) {
            return -1;
        }
        int option = key.indexOf(OPTIONS, PREFIX.length() + 1);
        if (option > 0) {
            return key.length() > option + OPTIONS.length() ? option : -1;
        }
        int dot = key.lastIndexOf('.');
        return dot > PREFIX.length() && PARTS.contains(key.substring(dot + 1)) ? dot : -1;
    }

    /** The setting for a part, as a message names it. */
    public String setting(String part) {
        return PREFIX + Messages.show(name.contains(".") ? "\"" + name + "\"" : name) + "." + part;
    }

    public CfEnvException wrong(String part, String accepted) {
        return new CfEnvException(setting(part) + " must be " + accepted);
    }

    public @Nullable String get(String part) {
        return parts.get(part);
    }

    public Map<String, String> options() {
        return options;
    }

    /** The settings that were taken. */
    public List<String> keys() {
        return keys;
    }
}
