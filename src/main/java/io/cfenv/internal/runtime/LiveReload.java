package io.cfenv.internal.runtime;

import io.cfenv.internal.keys.Escaping;
import io.cfenv.internal.local.LocalFile;
import io.cfenv.internal.settings.Settings;
import io.cfenv.internal.wiring.ConfigView;
import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.ConfigurableConfigSource;
import io.smallrye.config.PropertiesConfigSource;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Has dev mode watch the local file. Its build is told the file's path, and nothing of the content. */
final class LiveReload implements ConfigSourceFactory {
    private static final String WATCHED = "quarkus.live-reload.watched-resources";

    private LiveReload() {}

    static ConfigSource source() {
        return new ConfigurableConfigSource(new LiveReload());
    }

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
        ConfigView config = SmallRyeView.of(context);
        String location = Objects.toString(config.value(Settings.VCAP_FILE), "").strip();
        // With a brace it is a glob to Quarkus, or JSON that was pasted in place of a path.
        if (location.isEmpty() || location.contains("{")) {
            return List.of();
        }
        String resource = LocalFile.resourceName(location);
        String path = resource != null ? resource : new File(location).getAbsolutePath();
        String own = config.value(WATCHED);
        String all = (own == null ? "" : own + ",") + path.replace("\\", "\\\\").replace(",", "\\,");
        // Above any source of the application's own list, which ours includes.
        return List.of(
                new PropertiesConfigSource(Map.of(WATCHED, Escaping.SMALLRYE.escape(all)), "cfenv live reload", 1000));
    }
}
