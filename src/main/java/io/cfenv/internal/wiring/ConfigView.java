package io.cfenv.internal.wiring;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The application's finished config, without the keys that auto-configuration is about to add. */
public interface ConfigView {
    /** All names, with the active profile's prefix removed. */
    List<String> names();

    /** The entry that wins for a key, before expressions are expanded. */
    @Nullable
    Written written(String key);

    /** The expanded value, or null where there is none or it cannot be expanded. */
    @Nullable
    String value(String key);

    /**
     * An entry as its source holds it.
     *
     * @param name the name to serve in order to beat this entry
     */
    record Written(String name, String value, String source, int ordinal) {
        /** Whether it is the runtime's own, from below every source that an application writes. */
        public boolean isDefault() {
            return ordinal < 0;
        }

        @Override
        public String toString() {
            return name;
        }
    }
}
