package io.cfenv.internal.runtime;

import io.cfenv.internal.Assembly;
import io.cfenv.internal.keys.ConfigDialect;
import io.cfenv.internal.model.BuildOptions;
import io.cfenv.internal.runtime.source.BindingSource;
import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfig;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.net.URL;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.spi.ConfigProviderResolver;
import org.eclipse.microprofile.config.spi.ConfigSource;

/** Real configs over our sources, with variables and properties that a test chooses. */
public final class Configs {
    /** An assembly holds its loader only weakly, and a collection would take it from under a test. */
    private static final Queue<ClassLoader> KEPT = new ConcurrentLinkedQueue<>();

    private Configs() {}

    public static Assembly assembly(Map<String, String> variables) {
        return assembly(variables, Path.of("target", "nothing-here"), Configs.class.getClassLoader());
    }

    /** A loader that claims to have every class whose path holds one of the given parts. */
    public static ClassLoader claiming(List<String> parts) {
        ClassLoader loader = new ClassLoader(null) {
            @Override
            public URL getResource(String name) {
                return parts.stream().anyMatch(name::contains) ? Configs.class.getResource("Configs.class") : null;
            }
        };
        KEPT.add(loader);
        return loader;
    }

    public static SmallRyeConfigBuilder smallRyeBuilder(Assembly assembly, Map<String, String> properties) {
        return new SmallRyeConfigBuilder()
                .addDefaultInterceptors()
                .addDiscoveredInterceptors()
                .withSources(new PropertiesConfigSource(properties, "application.properties", 250))
                .withSources(new BindingSource(assembly, ConfigDialect.SMALLRYE))
                .withSources(DerivedSources.of(assembly, ConfigDialect.SMALLRYE));
    }

    public static SmallRyeConfig smallRye(Map<String, String> variables, Map<String, String> properties) {
        return smallRyeBuilder(assembly(variables), properties)
                .withSources(new EnvConfigSource(variables, 300))
                .build();
    }

    public static Config helidon(Assembly assembly, Map<String, String> properties) {
        ConfigProviderResolver helidon = new io.helidon.config.mp.MpConfigProviderResolver();
        return helidon.getBuilder()
                .withSources(
                        io.helidon.config.mp.MpConfigSources.create(properties),
                        new BindingSource(assembly, ConfigDialect.HELIDON))
                .withSources(DerivedSources.of(assembly, ConfigDialect.HELIDON).toArray(ConfigSource[]::new))
                .build();
    }

    public static SmallRyeConfig smallRye(String services) {
        return smallRye(Map.of("VCAP_SERVICES", services), Map.of());
    }

    public static Assembly assembly(Map<String, String> variables, Path folder, ClassLoader loader) {
        BuildOptions options = new BuildOptions();
        options.workingDirectory = folder;
        return new Assembly(variables, options, loader, null);
    }
}
