package io.cfenv.internal.runtime.source;

import io.cfenv.config.VcapConfigSource;
import io.cfenv.internal.wiring.ConfigView;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/** A config that is read source by source, for implementations that have no interceptors. */
public final class SourcesView implements ConfigView {
    private final Config config;
    private final boolean helidon;
    private final String profilePrefix;

    public SourcesView(Config config, boolean helidon) {
        this.config = config;
        this.helidon = helidon;
        this.profilePrefix =
                "%" + config.getOptionalValue("mp.config.profile", String.class).orElse("") + ".";
    }

    private static boolean isOurs(ConfigSource source) {
        return (source instanceof KeySource && !(source instanceof ImportSource)) || source instanceof VcapConfigSource;
    }

    @Override
    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (ConfigSource source : config.getConfigSources()) {
            for (String name : isOurs(source) ? Set.<String>of() : source.getPropertyNames()) {
                names.add(name.startsWith(profilePrefix) ? name.substring(profilePrefix.length()) : name);
            }
        }
        return names;
    }

    /** On Helidon a profile's key beats the plain one, whatever their ordinals. */
    @Override
    public ConfigView.@Nullable Written written(String key) {
        Written profiled = first(profilePrefix + key);
        Written plain = first(key);
        return profiled != null && (helidon || plain == null || profiled.ordinal() >= plain.ordinal())
                ? profiled
                : plain;
    }

    private ConfigView.@Nullable Written first(String name) {
        // On Helidon only the order is reliable: its source of variables reports 100 and sorts as 300.
        int rank = Integer.MAX_VALUE;
        for (ConfigSource source : config.getConfigSources()) {
            rank = source instanceof RuntimeSource ? Integer.MIN_VALUE : rank;
            String value = isOurs(source) ? null : source.getValue(name);
            if (value != null) {
                return new Written(name, value, source.getName(), helidon ? rank : source.getOrdinal());
            }
        }
        return null;
    }

    @Override
    public @Nullable String value(String key) {
        try {
            return config.getOptionalValue(key, String.class).orElse(null);
        } catch (NoSuchElementException unresolved) {
            return null;
        }
    }
}
