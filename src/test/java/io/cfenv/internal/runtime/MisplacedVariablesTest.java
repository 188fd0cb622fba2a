package io.cfenv.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import io.cfenv.internal.Assembly;
import io.smallrye.config.DotEnvConfigSourceProvider;
import io.smallrye.config.EnvConfigSource;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MisplacedVariablesTest {
    private static final String SERVICES =
            Fixtures.services(Fixtures.binding("db", Map.of("password", "${x}" + Fixtures.SECRET)));

    @TempDir
    Path folder;

    private List<String> warnings(Map<String, String> variables, Map<String, String> properties) {
        Assembly assembly = Configs.assembly(variables);
        Configs.smallRyeBuilder(assembly, properties)
                .withSources(new EnvConfigSource(variables, 300))
                .withSources(new DotEnvConfigSourceProvider(
                                folder.resolve(".env").toUri().toString())
                        .getConfigSources(getClass().getClassLoader())
                        .toArray(ConfigSource[]::new))
                .build();
        assertThat(assembly.log().warnings()).noneMatch(line -> line.contains(Fixtures.SECRET));
        return assembly.log().warnings();
    }

    @Test
    void aRealVariableGetsNoWarningAndAPropertyDoes() {
        assertThat(warnings(Map.of("VCAP_SERVICES", SERVICES), Map.of())).isEmpty();
        assertThat(warnings(Map.of(), Map.of("VCAP_SERVICES", SERVICES)))
                .singleElement()
                .asString()
                .contains("as a config property", "cfenv.vcap-file");
    }

    @Test
    void aDotEnvFileGetsOneUntilItIsNamed() {
        Path file = Fixtures.write(folder.resolve(".env"), "VCAP_SERVICES=" + Fixtures.parse(SERVICES));

        assertThat(warnings(Map.of(), Map.of())).singleElement().asString().contains("cfenv.vcap-file=.env");
        assertThat(warnings(Map.of(), Map.of("cfenv.vcap-file", file.toString())))
                .isEmpty();
    }
}
