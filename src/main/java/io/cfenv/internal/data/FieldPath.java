package io.cfenv.internal.data;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Follows a path as a config key writes it: {@code tls.ca}, {@code hosts[0].port}, {@code "a.b"}. */
public final class FieldPath {
    private FieldPath() {}

    public static @Nullable Object find(@Nullable Object node, String path) {
        if (node instanceof List<?> list && path.startsWith("[") && path.contains("]")) {
            int index = Parse.digits(path.substring(1, path.indexOf(']')));
            return index >= 0 && index < list.size()
                    ? below(list.get(index), path.substring(path.indexOf(']') + 1))
                    : null;
        }
        if (!(node instanceof Fields object)) {
            return null;
        }
        int close = path.startsWith("\"") ? path.indexOf('"', 1) : -1;
        Object found = close < 0 ? null : below(object.get(path.substring(1, close)), path.substring(close + 1));
        int end = 0;
        // A field's whole text may be tried as a path, and no key is as long as that.
        while (found == null && end < Math.min(path.length(), object.longestKey())) {
            end = Parse.indexOfAny(path, ".[", end + 1);
            Object child = object.get(path.substring(0, end));
            found = child == null ? null : below(child, path.substring(end));
        }
        return path.isEmpty() ? object.get("") : found;
    }

    /** The first so many scalars that are not blank, by their paths. */
    public static Map<String, String> leaves(Fields object, int most) {
        Map<String, String> leaves = new LinkedHashMap<>();
        collect("", object, leaves, most);
        return leaves;
    }

    private static void collect(String path, @Nullable Object node, Map<String, String> leaves, int most) {
        if (node instanceof Fields object) {
            for (String key : object.keys()) {
                if (leaves.size() < most) {
                    collect(path.isEmpty() ? key : path + "." + key, object.get(key), leaves, most);
                }
            }
        } else if (node instanceof List<?> items) {
            for (int i = 0; i < items.size() && leaves.size() < most; i++) {
                collect(path + "[" + i + "]", items.get(i), leaves, most);
            }
        } else if (node != null && !node.toString().isBlank()) {
            leaves.put(path, node.toString());
        }
    }

    private static @Nullable Object below(@Nullable Object node, String rest) {
        return rest.isEmpty() ? node : find(node, rest.startsWith(".") ? rest.substring(1) : rest);
    }
}
