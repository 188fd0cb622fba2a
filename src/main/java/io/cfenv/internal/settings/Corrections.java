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
    static final String FIELDS = ".fields.";

    private final String name;
    private final Map<String, String> parts = new HashMap<>();
    private final Map<String, String> options = new LinkedHashMap<>();
    private final Map<String, String> fields = new LinkedHashMap<>();
    private final List<String> keys = new ArrayList<>();

    /** Takes those settings whose name is one of the binding's. The first is its real name. */
    public Corrections(Settings settings, List<String> names) {
        this.name = names.get(0);
        for (Map.Entry<String, String> setting : settings.under(PREFIX).entrySet()) {
            String key = setting.getKey();
            int end = endOfName(key);
            if (end > 0 && Settings.matchesAny(key.substring(PREFIX.length(), end), names)) {
                keys.add(key);
                with(key.substring(end + 1), setting.getValue());
            }
        }
    }

    /** These, with one part, such as {@code tls} or {@code fields.url}, as if a setting gave it. */
    public Corrections with(String part, String value) {
        String dotted = "." + part;
        if (dotted.startsWith(OPTIONS)) {
            options.put(dotted.substring(OPTIONS.length()).replace("\"", ""), value);
        } else if (dotted.startsWith(FIELDS)) {
            fields.put(dotted.substring(FIELDS.length()), value.strip());
        } else if (!value.isBlank()) {
            parts.put(part, value.strip());
        }
        return this;
    }

    /** The index of the dot after the binding's name, or -1 where the key is no such setting. */
    public static int endOfName(String key) {
        if (!key.startsWith(PREFIX)) {
            return -1;
        }
        for (String group : List.of(OPTIONS, FIELDS)) {
            int at = key.indexOf(group, PREFIX.length() + 1);
            if (at > 0) {
                return key.length() > at + group.length() ? at : -1;
            }
        }
        int dot = key.lastIndexOf('.');
        return dot > PREFIX.length() && PARTS.contains(key.substring(dot + 1)) ? dot : -1;
    }

    /** The key of the setting for a part. */
    public String key(String part) {
        return PREFIX + (name.contains(".") ? "\"" + name + "\"" : name) + "." + part;
    }

    /** The same, as a message names it. */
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

    /** The path of the credential that holds each field, by the field's name as it was written. */
    public Map<String, String> fields() {
        return fields;
    }

    public boolean isEmpty() {
        return parts.isEmpty() && options.isEmpty() && fields.isEmpty();
    }

    /** The settings that were taken. */
    public List<String> keys() {
        return keys;
    }
}
