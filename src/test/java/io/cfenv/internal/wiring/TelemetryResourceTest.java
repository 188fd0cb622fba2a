package io.cfenv.internal.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.internal.Assembly;
import io.cfenv.internal.runtime.Configs;
import io.smallrye.config.PropertiesConfigSource;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** When the attributes are added. TelemetryIT shows what a collector receives. */
class TelemetryResourceTest {
    private static final String KEY = "quarkus.otel.resource.attributes";

    private static Assembly onPlatform(String... classes) {
        return Configs.assembly(
                Map.of("VCAP_APPLICATION", "{\"name\":\"a, b\",\"space_name\":\"s\"}"),
                Path.of("target"),
                Configs.claiming(List.of(classes)));
    }

    private static Assembly quarkus() {
        return onPlatform("quarkus/runtime/Application", "OpenTelemetryRecorder");
    }

    @ParameterizedTest
    @ValueSource(ints = {250, 400})
    void quarkusGetsItsOwnListAndThenOurs(int ordinal) {
        Map<String, String> own = Map.of(KEY, "x=1\\,2,,cloudfoundry.space.name =own");

        assertThat(Configs.smallRyeBuilder(quarkus(), Map.of())
                        .withSources(new PropertiesConfigSource(own, "own", ordinal))
                        .build()
                        .getValues(KEY, String.class))
                .containsExactly("x=1,2", "cloudfoundry.space.name =own", "cloudfoundry.app.name=a, b");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cfenv.autoconfig.telemetry.enabled=false",
                "quarkus.otel.sdk.disabled=true",
                "quarkus.otel.enabled=false"
            })
    void nothingIsAddedWhereItIsOff(String setting) {
        String[] pair = setting.split("=", 2);

        assertThat(Wired.served(Configs.smallRyeBuilder(quarkus(), Map.of(pair[0], pair[1]))))
                .doesNotContainKey(KEY + "[0]");
    }

    @Test
    void norOffThePlatform() {
        assertThat(new Wired("OpenTelemetryRecorder").served()).doesNotContainKey(KEY + "[0]");
    }

    @Test
    void helidonGetsThemEncodedOnceTelemetryIsOn() {
        String key = TelemetryResource.KEY;

        assertThat(Configs.helidon(onPlatform(), Map.of(key, "x=1")).getValue(key, String.class))
                .isEqualTo("x=1");
        assertThat(Configs.helidon(onPlatform(), Map.of(key, "x=1", "otel.sdk.disabled", "false"))
                        .getValue(key, String.class))
                .isEqualTo("cloudfoundry.app.name=a%2C%20b,cloudfoundry.space.name=s,x=1");
    }
}
