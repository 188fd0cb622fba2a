package io.cfenv.internal.data;

import io.cfenv.CfEnvException;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An immutable JSON object, in input order. Its values are strings, numbers, booleans, nulls, lists and other
 * {@code Fields}. It prints only its keys, so that logging raw data leaks nothing.
 */
public final class Fields extends AbstractMap<String, @Nullable Object> {
    public static final Fields EMPTY = new Builder().build();

    /** Most objects are smaller, and for them two arrays take a quarter of a hash map's memory. */
    private static final int INDEXED_FROM = 16;

    private final String[] keys;
    private final @Nullable Object[] values;
    private final @Nullable Map<String, Integer> index;
    private final @Nullable String text;

    private Fields(
            String[] keys, @Nullable Object[] values, @Nullable Map<String, Integer> index, @Nullable String text) {
        this.keys = keys;
        this.values = values;
        this.index = index;
        this.text = text;
    }

    /** The same object, remembering the text it was guessed from in case that was meant as a string. */
    public Fields withText(String original) {
        return new Fields(keys, values, index, original);
    }

    /** A value as text, or null where it is null, a list or an object. */
    public static @Nullable String scalar(@Nullable Object value) {
        if (value instanceof Fields fields) {
            return fields.text;
        }
        return value == null || value instanceof List ? null : value.toString();
    }

    /** The keys in input order, without the entries that {@link #keySet} makes. */
    public List<String> keys() {
        return List.of(keys);
    }

    /** No key is longer than this. It is exact where the keys are few enough to look at. */
    int longestKey() {
        int longest = index == null ? 0 : Json.MAX_KEY;
        for (int i = 0; index == null && i < keys.length; i++) {
            longest = Math.max(longest, keys[i].length());
        }
        return longest;
    }

    /** The scalar under a key, or null where it is missing or empty. */
    public @Nullable String text(String key) {
        String scalar = scalar(get(key));
        return scalar == null || scalar.isEmpty() ? null : scalar;
    }

    /** The object under a key; empty where there is none. */
    public Fields object(String key) {
        return get(key) instanceof Fields fields ? fields : EMPTY;
    }

    /** The list under a key; empty where there is none. */
    public List<?> list(String key) {
        return get(key) instanceof List<?> list ? list : List.of();
    }

    /** The objects in the list under a key. */
    public List<Fields> objects(String key) {
        List<Fields> objects = new ArrayList<>();
        for (Object item : list(key)) {
            if (item instanceof Fields object) {
                objects.add(object);
            }
        }
        return objects;
    }

    /** The non-empty scalars of the list under a key. */
    public List<String> texts(String key) {
        List<String> texts = new ArrayList<>();
        for (Object item : list(key)) {
            String scalar = scalar(item);
            if (scalar != null && !scalar.isEmpty()) {
                texts.add(scalar);
            }
        }
        return Collections.unmodifiableList(texts);
    }

    /** A deep copy of a caller's map, with the same types and limits as parsed input. */
    public static Fields copyOf(Map<?, ?> map) {
        return copyOf(map, 1);
    }

    private static Fields copyOf(Map<?, ?> map, int depth) {
        if (map instanceof Fields immutable) {
            return immutable;
        }
        Builder copy = new Builder();
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            copy.put(String.valueOf(entry.getKey()), copyValue(entry.getValue(), depth));
        }
        return copy.build();
    }

    private static @Nullable Object copyValue(@Nullable Object value, int depth) {
        if (value == null || value instanceof Number || value instanceof Boolean) {
            return value;
        }
        if (!(value instanceof Map || value instanceof Collection)) {
            return value.toString();
        }
        if (depth >= Json.MAX_DEPTH) {
            throw new CfEnvException("A map given to the builder or in the settings has " + Json.TOO_DEEP);
        }
        if (value instanceof Map<?, ?> map) {
            return copyOf(map, depth + 1);
        }
        List<@Nullable Object> copy = new ArrayList<>();
        for (Object item : (Collection<?>) value) {
            copy.add(copyValue(item, depth + 1));
        }
        return Collections.unmodifiableList(copy);
    }

    @Override
    public @Nullable Object get(Object key) {
        int at = position(key, keys, keys.length, index);
        return at < 0 ? null : values[at];
    }

    @Override
    public boolean containsKey(Object key) {
        return position(key, keys, keys.length, index) >= 0;
    }

    private static int position(Object key, String[] keys, int size, @Nullable Map<String, Integer> index) {
        if (index != null) {
            return index.getOrDefault(key, -1);
        }
        int hash = Objects.hashCode(key);
        int at = size - 1;
        while (at >= 0 && (keys[at].hashCode() != hash || !keys[at].equals(key))) {
            at--;
        }
        return at;
    }

    @Override
    public int size() {
        return keys.length;
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
        return new Members();
    }

    @Override
    public String toString() {
        return "{keys=" + Arrays.toString(keys) + "}";
    }

    /**
     * Collects members, and is empty again after each build. Siblings mostly have the same keys in the same order.
     * Those need no search for a repeated key, and share one array.
     */
    static final class Builder {
        private String[] keys = new String[12];
        private @Nullable Object[] values = new Object[12];
        private @Nullable Map<String, Integer> index;
        private int size;
        private String[] lastKeys = {};
        private boolean likeLast = true;

        /** As {@link Map#put}. */
        @Nullable
        Object put(String key, @Nullable Object value) {
            likeLast &= size < lastKeys.length && lastKeys[size].equals(key);
            int at = likeLast ? -1 : position(key, keys, size, index);
            Object earlier = at < 0 ? null : values[at];
            at = at < 0 ? append(key) : at;
            values[at] = value;
            return earlier;
        }

        private int append(String key) {
            if (size == keys.length) {
                keys = Arrays.copyOf(keys, size * 2);
                values = Arrays.copyOf(values, size * 2);
            }
            keys[size] = key;
            index = size == INDEXED_FROM ? new HashMap<>() : index;
            for (int i = size == INDEXED_FROM ? 0 : size; index != null && i <= size; i++) {
                index.put(keys[i], i);
            }
            return size++;
        }

        boolean isEmpty() {
            return size == 0;
        }

        Fields build() {
            if (!likeLast || size < lastKeys.length) {
                lastKeys = Arrays.copyOf(keys, size);
            }
            Fields built = new Fields(lastKeys, Arrays.copyOf(values, size), index, null);
            index = null;
            size = 0;
            likeLast = true;
            return built;
        }
    }

    private final class Members extends AbstractSet<Map.Entry<String, @Nullable Object>> {
        @Override
        public int size() {
            return keys.length;
        }

        @Override
        public Iterator<Map.Entry<String, @Nullable Object>> iterator() {
            List<Map.Entry<String, @Nullable Object>> members = new ArrayList<>(keys.length);
            for (int i = 0; i < keys.length; i++) {
                members.add(new SimpleImmutableEntry<>(keys[i], values[i]));
            }
            return Collections.unmodifiableList(members).iterator();
        }
    }
}
