package io.cfenv.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuarkusIT extends RuntimeContract {
    static final String READY = "Installed features";

    @Override
    Running launch(int port, Map<String, String> variables) {
        return Applications.quarkus("quarkus", folder, port, variables);
    }

    @Override
    String ready() {
        return READY;
    }

    @ParameterizedTest
    @ValueSource(strings = {"filter", "map", "mapping?name=api", "mapping?name=my.db"})
    void aPasswordArrivesThrough(String way) {
        assertThat(onPlatform.get("/mapped/" + way)).isEqualTo(Platform.PASSWORD);
    }

    @Test
    void bindsToTheApplicationsHostElseToAllInterfaces() throws Exception {
        assertThat(onPlatform.accepts("127.0.0.2")).isFalse();
        int port = Running.freePort();
        Map<String, String> variables = Platform.variables(port);
        variables.put("VCAP_APPLICATION", "{}");

        try (Running noHost = start(port, variables)) {
            assertThat(noHost.accepts("127.0.0.2")).isTrue();
            assertThat(noHost.log())
                    .containsOnlyOnce("quarkus.http.host=0.0.0.0")
                    .doesNotContain("WARN");
        }
    }

    @Test
    void locallyPortChangesOnlyThePortAndAProfileChoosesTheSettings() throws Exception {
        Fixtures.write(folder.resolve("dev-vcap.json"), Fixtures.services(Platform.API));
        int port = Running.freePort();

        try (Running local = start(port, Map.of("PORT", Integer.toString(port), "QUARKUS_PROFILE", "dev"))) {
            assertThat(injected(local).getString("name")).isEqualTo("dev-name");
            assertThat(injected(local).getString("current")).isEqualTo(Platform.PASSWORD);
            assertThat(local.accepts("127.0.0.2")).isFalse();
        }
    }
}
