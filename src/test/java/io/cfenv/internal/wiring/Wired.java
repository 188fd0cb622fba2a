package io.cfenv.internal.wiring;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.services;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Logs;
import io.cfenv.internal.Assembly;
import io.cfenv.internal.runtime.Configs;
import io.smallrye.config.SmallRyeConfig;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A real SmallRye config whose class loader claims to have some of Quarkus' extensions. The ITs run the real ones. */
public final class Wired {
    public final Map<String, String> properties = new HashMap<>();

    /** Those of the last call. */
    public final List<String> logs = new ArrayList<>();

    private final ClassLoader extensions;

    public Wired(String... classNameParts) {
        this(Configs.claiming(Stream.concat(Stream.of("quarkus/runtime/Application"), Stream.of(classNameParts))
                .toList()));
    }

    public Wired(ClassLoader extensions) {
        this.extensions = extensions;
    }

    /** The keys that auto-configuration serves, as the config returns them. */
    public Map<String, String> served(Map<?, ?>... bindings) {
        Assembly assembly =
                Configs.assembly(Map.of("VCAP_SERVICES", services(bindings)), Path.of("target"), extensions);
        try (Logs captured = new Logs()) {
            Map<String, String> served = served(Configs.smallRyeBuilder(assembly, properties));
            logs.clear();
            logs.addAll(captured.lines());
            assertThat(logs).noneMatch(line -> line.contains(SECRET));
            return served;
        }
    }

    static Map<String, String> served(SmallRyeConfigBuilder builder) {
        SmallRyeConfig config = builder.build();
        config.getLatestPropertyNames();
        return config.getConfigSource("cfenv auto-configuration").orElseThrow().getPropertyNames().stream()
                .collect(Collectors.toMap(
                        key -> key,
                        key -> Objects.toString(config.getConfigValue(key).getValue(), "")));
    }
}
