package io.cfenv.internal.runtime.quarkus;

import io.cfenv.CfEnvException;
import io.cfenv.internal.Assembly;
import io.cfenv.internal.keys.ConfigDialect;
import io.cfenv.internal.local.LocalFile;
import io.cfenv.internal.model.BuildOptions;
import io.cfenv.internal.runtime.smallrye.SmallRyeSources;
import io.cfenv.internal.runtime.smallrye.SmallRyeView;
import io.cfenv.internal.runtime.source.QuarkusPhase;
import io.cfenv.internal.settings.Settings;
import io.cfenv.internal.wiring.ConfigView;
import io.cfenv.internal.wiring.Launch;
import io.cfenv.internal.wiring.RuntimeFamily;
import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.ConfigurableConfigSource;
import io.smallrye.config.PropertiesConfigSource;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/**
 * What the build before dev mode or a test is told: which Dev Services no client needs, and which file to watch. It gets
 * no value of a binding, and a build that packages does not come here.
 */
public final class DevBuild implements ConfigSourceFactory {
    private static final String WATCHED = "quarkus.live-reload.watched-resources";
    /** Above the application's own list of files, which ours includes, and its references to keys that no build has. */
    private static final int ORDINAL = 1000;

    private final ClassLoader loader;

    private DevBuild(ClassLoader loader) {
        this.loader = loader;
    }

    public static ConfigSource source(ClassLoader loader) {
        return new ConfigurableConfigSource(new DevBuild(loader));
    }

    @Override
    public Iterable<ConfigSource> getConfigSources(ConfigSourceContext context) {
        return List.of(
                new PropertiesConfigSource(watched(SmallRyeView.of(context)), "cfenv live reload", ORDINAL),
                new Unlisted(againstDevServices(context)));
    }

    private static Map<String, String> watched(ConfigView config) {
        String location = Objects.toString(config.value(Settings.VCAP_FILE), "").strip();
        // With a brace it is a glob to Quarkus, or JSON that was pasted in place of a path.
        if (!QuarkusPhase.isDevMode() || location.isEmpty() || location.contains("{")) {
            return Map.of();
        }
        String resource = LocalFile.resourceName(location);
        String path = resource != null ? resource : new File(location).getAbsolutePath();
        String own = config.value(WATCHED);
        String all = (own == null ? "" : own + ",") + path.replace("\\", "\\\\").replace(",", "\\,");
        String escaped = ConfigDialect.SMALLRYE.escaping().escape(all);
        return escaped == null ? Map.of() : Map.of(WATCHED, escaped);
    }

    /** Read anew for each build, since the file may have changed, and in silence, since the application will speak. */
    private Map<String, String> againstDevServices(ConfigSourceContext context) {
        ConfigView view = SmallRyeView.of(context);
        try {
            return new Assembly(System.getenv(), new BuildOptions(), loader, message -> {})
                    .snapshot(new Settings(SmallRyeSources.settingsIn(context, view.names())))
                    .autoConfiguration(RuntimeFamily.QUARKUS, Launch.DEV_BUILD, view)
                    .decideDevServices();
        } catch (CfEnvException shownByTheApplication) {
            // It will not start, and a missing Docker must not hide why.
            return Map.of("quarkus.devservices.enabled", "false");
        }
    }

    /** Quarkus records only listed names for the application, which must not find these in place of an address. */
    private record Unlisted(Map<String, String> values) implements ConfigSource {
        @Override
        public Set<String> getPropertyNames() {
            return Set.of();
        }

        @Override
        public @Nullable String getValue(String name) {
            return values.get(name);
        }

        @Override
        public int getOrdinal() {
            return ORDINAL;
        }

        @Override
        public String getName() {
            return "cfenv Dev Services";
        }
    }
}
