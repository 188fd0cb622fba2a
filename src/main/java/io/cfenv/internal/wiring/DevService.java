package io.cfenv.internal.wiring;

import io.cfenv.internal.data.Parse;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The container that Quarkus would start for a client in dev mode and in tests.
 *
 * @param switches the keys that turn it on by name
 * @param sets keys that it sets when it starts
 * @param byAddress whether a value under those keys is what keeps it off. A switch may serve several clients, and a
 *     datasource's also decides whether there is a datasource at all
 */
public record DevService(List<String> switches, List<String> sets, boolean byAddress) {
    /** The extensions' own defaults, which stand in the same source as the keys of an older Dev Service. */
    private static final List<String> DEFAULTS = List.of("NONE", "localhost:9200");

    /** One that its own switch keeps off. */
    public static DevService switchedBy(String key, String... sets) {
        return new DevService(List.of(key), List.of(sets), false);
    }

    /** The switch by which the application asks for it, or null. */
    @Nullable
    String askedFor(ConfigView view) {
        for (String key : switches) {
            ConfigView.Written own = view.written(key);
            if (own != null && !own.isDefault() && Parse.isYes(view.value(key))) {
                return key;
            }
        }
        return null;
    }

    boolean hasStarted(ConfigView view) {
        for (String key : sets) {
            ConfigView.Written entry = view.written(key);
            if (entry != null && chose(entry) && !DEFAULTS.contains(entry.value())) {
                return true;
            }
        }
        return false;
    }

    /** Whether an entry is a Dev Service's. The older ones have no source of their own, and write defaults. */
    public static boolean chose(ConfigView.Written entry) {
        return entry.source().startsWith("DevServices") || entry.isDefault();
    }

    /** What a build must see in order not to start it. None of it comes from a binding. */
    Map<String, String> keysAgainst(ConfigView view) {
        Map<String, String> keys = new LinkedHashMap<>();
        for (String key : byAddress ? sets : switches) {
            if (!byAddress) {
                keys.put(key, "false");
            } else if (view.value(key) == null || DEFAULTS.contains(view.value(key))) {
                keys.put(key, "cfenv:bound");
            }
        }
        return keys;
    }
}
