package io.cfenv.internal.keys;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.HeapBudget;
import io.cfenv.internal.data.Json;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.settings.Settings;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keys with their escaped values. Other spellings of a key are resolved but not listed: SmallRye's mappings would take
 * each for another property, and a copy of every binding under every tag would not be linear in the input.
 */
public final class KeyTable {
    public static final String ROOT = "vcap.";

    /** A long key over many leaves is small as JSON and huge as keys. */
    private static final long MAX_KEY_TEXT = 64 << 20;

    /** A parsed value. */
    private static final int BYTES_PER_VALUE = 50;

    /** A key's string and map entry, and the entries in which a config implementation lists it. */
    private static final int BYTES_PER_KEY = 170;

    private final ConfigDialect dialect;
    private final HeapBudget budget;
    private final Escaping escaping;
    private final Map<String, String> listed = new HashMap<>();
    private final Map<String, String> unlisted = new HashMap<>();
    private final Map<String, String> prefixes = new HashMap<>();
    private final Set<String> refused = new HashSet<>();
    private final Map<String, String> resolved = new ConcurrentHashMap<>();
    private long keyText;

    public KeyTable(ConfigDialect dialect, Escaping escaping) {
        this(dialect, escaping, new HeapBudget());
    }

    public KeyTable(ConfigDialect dialect, Escaping escaping, HeapBudget budget) {
        this.budget = budget;
        this.dialect = dialect;
        this.escaping = escaping;
    }

    public @Nullable String get(String name) {
        String value = listed.get(name);
        return value != null || !(name.startsWith(ROOT) || refused.contains(name)) ? value : getUnlisted(name);
    }

    private @Nullable String getUnlisted(String name) {
        String value = resolved.get(name);
        if (value != null) {
            return value;
        }
        value = find(name);
        for (int dot = name.lastIndexOf('.'); value == null && dot > 0; dot = name.lastIndexOf('.', dot - 1)) {
            String prefix = prefixes.get(name.substring(0, dot));
            if (prefix != null) {
                value = find(prefix + name.substring(dot));
                // A path may quote some of its dotted segments and not others.
                value = value == null
                        ? unlisted.get(prefix + name.substring(dot).replace("\"", ""))
                        : value;
            }
        }
        if (value != null) {
            resolved.put(name, value);
        }
        return value;
    }

    private @Nullable String find(String key) {
        if (refused.contains(key)) {
            throw new CfEnvException(
                    "The value of " + Messages.show(key) + " holds a $ or \\, which this config implementation"
                            + " would change. Read it through AppEnv, or set " + Settings.EXPRESSIONS + "=false");
        }
        String value = listed.get(key);
        return value == null ? unlisted.get(key) : value;
    }

    /** Says that the table is full and stays in memory. */
    public void keep() {
        budget.keep();
    }

    public Map<String, String> listed() {
        return Collections.unmodifiableMap(listed);
    }

    /** Adds a key as it is. An empty value stays, because it unsets the key in lower sources. */
    public void put(String key, String value) {
        put(key, null, true, value);
    }

    /** Adds a key that lies outside {@link #ROOT}, with the limits of any other. */
    void putTopLevel(String key, String value) {
        add(key, null, true, value);
    }

    /** Adds a tree under {@code parent.name}, and gives its listed prefix. */
    public String addTree(String parent, String name, Map<?, ?> tree, boolean list) {
        String prefix = parent + "." + quoted(name);
        redirect(parent, name, prefix);
        add(prefix, null, list && isListable(name), tree);
        return prefix;
    }

    /** Makes {@code parent.name}, plain or quoted, another name for a prefix. */
    void redirect(String parent, String name, String prefix) {
        budget.spend(2 * bytes(name) + BYTES_PER_KEY, name);
        prefixes.put(parent + "." + name, prefix);
        prefixes.put(parent + ".\"" + name + "\"", prefix);
    }

    /** Holds a key to the limits before it is gathered elsewhere, to be added later. */
    void reserve(String key) {
        count(key, 0);
        budget.spend(bytes(key) + 3 * BYTES_PER_KEY, key);
    }

    /** A string takes two bytes for each character once one is beyond Latin-1. */
    private static long bytes(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0xFF) {
                return 2L * text.length();
            }
        }
        return text.length();
    }

    private void count(String key, int spellings) {
        keyText += (long) spellings * key.length();
        if (key.length() > Json.MAX_KEY) {
            throw new CfEnvException("The key " + Messages.show(key) + " is longer than the limit of 4,096 characters");
        }
        if (keyText > MAX_KEY_TEXT) {
            throw new CfEnvException(
                    "At " + Messages.show(key) + " the keys together pass the limit of 64 Mi characters");
        }
    }

    private void add(String key, @Nullable String plain, boolean list, @Nullable Object value) {
        count(key, plain == null ? 1 : 2);
        budget.spend(BYTES_PER_VALUE, key);
        if (value instanceof Map<?, ?> map) {
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                addMember(key, plain, list, (String) entry.getKey(), entry.getValue());
            }
        } else if (value instanceof List<?> items) {
            addItems(key, plain, list, items);
        }
        String text = value instanceof List<?> items ? dialect.join(items) : Fields.scalar(value);
        if (text != null && !text.isEmpty()) {
            put(key, plain, list && !(value instanceof Map), text);
        }
    }

    private void addMember(String key, @Nullable String plain, boolean list, String name, @Nullable Object value) {
        // Spring Boot puts no dot before a bracket.
        boolean bracket = name.startsWith("[");
        String childPlain = plain != null || bracket || name.indexOf('.') >= 0
                ? (plain == null ? key : plain) + (bracket ? "" : ".") + name
                : null;
        // Unlike +, join allocates the key at its final size.
        add(String.join(".", key, quoted(name)), childPlain, list && isListable(name), value);
    }

    private void addItems(String key, @Nullable String plain, boolean list, List<?> items) {
        // Helidon falls back on key.0, key.1 where there is no joined value.
        boolean dotted = dialect == ConfigDialect.HELIDON && dialect.join(items) == null;
        int dottedIndex = 0;
        for (int i = 0; i < items.size(); i++) {
            String index = "[" + i + "]";
            add(key.concat(index), plain == null ? null : plain.concat(index), list, items.get(i));
            String text = dotted ? Fields.scalar(items.get(i)) : null;
            if (text != null && !text.isEmpty()) {
                String suffix = "." + dottedIndex++;
                add(key + suffix, plain == null ? null : plain + suffix, false, text);
            }
        }
    }

    private void put(String key, @Nullable String plain, boolean list, String text) {
        budget.spend((plain == null ? 1 : 2) * (bytes(key) + BYTES_PER_KEY) + text.length(), key);
        String escaped = escaping.escape(text);
        if (escaped == null) {
            refused.add(key);
            refused.add(plain == null ? key : plain);
            return;
        }
        (list ? listed : unlisted).put(key, escaped);
        if (plain != null) {
            unlisted.putIfAbsent(plain, escaped);
        }
    }

    private static String quoted(String segment) {
        return segment.indexOf('.') >= 0 ? "\"" + segment + "\"" : segment;
    }

    /** SmallRye parses every listed name at start-up, and a stray bracket or quote in one can stop it. */
    private static boolean isListable(String segment) {
        return !segment.isEmpty() && segment.indexOf('[') < 0 && segment.indexOf('"') < 0;
    }
}
