package io.cfenv.internal.runtime;

import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.services;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Logs;
import io.cfenv.internal.Assembly;
import io.cfenv.internal.keys.ConfigDialect;
import io.cfenv.internal.runtime.smallrye.SmallRyeHook;
import io.smallrye.config.ConfigSourceInterceptor;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.Map;
import org.eclipse.microprofile.config.Config;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DialectTest {
    @Test
    void aResolverOfAnotherNameIsUnknown() {
        assertThat(ConfigDialect.of("com.example.Resolver")).isEqualTo(ConfigDialect.UNKNOWN);
    }

    @ParameterizedTest
    @EnumSource(names = {"SMALLRYE", "UNKNOWN"})
    void withNoHookKeysStillWorkAndOneWarningSaysWhy(ConfigDialect dialect) {
        Assembly assembly =
                Configs.assembly(Map.of("VCAP_SERVICES", services(binding("db", Map.of("uri", "postgres://u:p@h/d")))));
        try (Logs logs = new Logs()) {
            for (int i = 0; i < 2; i++) {
                Config config = new SmallRyeConfigBuilder()
                        .addDefaultInterceptors()
                        .withSources(DerivedSources.of(assembly, dialect))
                        .build();
                assertThat(config.getValue("vcap.jdbc.password", String.class)).isEqualTo("p");
            }
            assertThat(logs.warnings()).singleElement().asString().startsWith("WARNING Auto-configuration is off, as ");
        }
    }

    @Test
    void aSmallRyeThatLacksAMethodCostsOnlyAutoConfiguration() {
        Assembly assembly =
                Configs.assembly(Map.of("VCAP_SERVICES", services(binding("db", Map.of("uri", "postgres://u:p@h/d")))));
        ConfigSourceInterceptor misfit = (chain, name) -> {
            if (name.equals(SmallRyeHook.PROBE)) {
                throw new NoSuchMethodError("gone");
            }
            return chain.proceed(name);
        };
        try (Logs logs = new Logs()) {
            Config config = Configs.smallRyeBuilder(assembly, Map.of())
                    .withInterceptors(misfit)
                    .build();
            assertThat(config.getValue("vcap.jdbc.password", String.class)).isEqualTo("p");
            assertThat(logs.warnings()).singleElement().asString().contains("Auto-configuration is off", "gone");
        }
    }
}
