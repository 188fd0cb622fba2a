package io.cfenv.internal.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Logs;
import io.cfenv.internal.runtime.Configs;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InstanceReloadTest {
    private static final String LISTENER = "CertificateUpdateEventListener";
    private static final String REST = "quarkus.rest-client.a.tls-configuration-name";

    private final Map<String, String> properties = new HashMap<>(Map.of(REST, "cf-instance"));
    private List<String> warnings;

    /** In a field, since an assembly holds it only weakly. */
    private ClassLoader extensions;

    private Map<String, String> served(String listener) {
        extensions = Configs.claiming(List.of("quarkus/runtime/Application", "CertificateRecorder", listener));
        Map<String, String> variables = Map.of("CF_INSTANCE_CERT", "/i.crt", "CF_INSTANCE_KEY", "/i.key");
        try (Logs logs = new Logs()) {
            Map<String, String> served = Wired.served(
                    Configs.smallRyeBuilder(Configs.assembly(variables, Path.of("target"), extensions), properties));
            warnings = List.copyOf(logs.warnings());
            return served;
        }
    }

    @Test
    void oneWarningNamesTheClientsThatNeverReload() {
        properties.put("%other.quarkus.redis.tls-configuration-name", "cf-instance");
        served(LISTENER);
        assertThat(warnings).isEmpty();

        properties.put("quarkus.oidc.tls.tls-configuration-name", "cf-instance");
        served(LISTENER);
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("quarkus.oidc.tls", "Restart")
                .doesNotContain(REST, "3.20.1");

        served("none");
        assertThat(warnings).singleElement().asString().contains("quarkus.oidc.tls", REST, "3.20.1");
    }

    @ParameterizedTest
    @CsvSource({
        "quarkus.log.level, INFO, true",
        "quarkus.log.level, DEBUG, false",
        "quarkus.log.category.\"io.quarkus\".level, INFO, false",
        "quarkus.log.category.\"io.quarkus.oidc\".level, DEBUG, true",
        "quarkus.tls.cf-instance.reload-period, 1m, true",
        "quarkus.tls.own.reload-period, 1h, false",
        "quarkus.tls.reload-period, 1h, false"
    })
    void reloadsAreQuietUnlessThatHidesWhatTheApplicationWants(String key, String value, boolean quiet) {
        properties.put(key, value);

        assertThat(served(LISTENER).containsValue("WARN")).isEqualTo(quiet);
    }
}
