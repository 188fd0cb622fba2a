package io.cfenv.internal.report;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One whole way out of a problem.
 *
 * @param settings by their keys. A value is null where only the user can know it
 */
public record Fix(Map<String, @Nullable String> settings) {
    public static Fix of(String key, @Nullable String value) {
        return new Fix(Collections.singletonMap(key, value));
    }

    public Fix and(Fix other) {
        Map<String, @Nullable String> both = new LinkedHashMap<>(settings);
        both.putAll(other.settings);
        return new Fix(both);
    }
}
