package io.cfenv.internal.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Logs;
import io.cfenv.internal.Assembly;
import io.cfenv.internal.runtime.Configs;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the stop yields to. StopIT stops the real runtimes. */
class GracefulStopTest {
    private static final String TIMEOUT = "quarkus.shutdown.timeout";

    private static Assembly onPlatform(String... classes) {
        return Configs.assembly(
                Map.of("VCAP_APPLICATION", "{}"), Path.of("target"), Configs.claiming(List.of(classes)));
    }

    private static Map<String, String> quarkus(Map<String, String> own) {
        return Wired.served(Configs.smallRyeBuilder(onPlatform("quarkus/runtime/Application", "VertxHttp"), own));
    }

    @ParameterizedTest
    @CsvSource({
        "other, x, PT7S, 3",
        "quarkus.shutdown.delay, 2, PT5S, 3",
        "quarkus.shutdown.delay, 2s, PT5S, 3",
        "quarkus.shutdown.delay, 1500ms, PT5.5S, 3",
        "quarkus.shutdown.delay, PT3S, PT4S, 3",
        "quarkus.shutdown.delay, 7s, , 0",
        "quarkus.shutdown.delay, 1d, , 0",
        "quarkus.shutdown.timeout, 30s, , 0",
        "cfenv.autoconfig.shutdown.enabled, false, , 0",
        "quarkus.thread-pool.shutdown-interrupt, 10, PT7S, 0",
        "quarkus.thread-pool.shutdown-timeout, 3s, PT7S, 0",
        "quarkus.thread-pool.shutdown-check-interval, 2s, PT7S, 0"
    })
    void quarkusOwnKeysWin(String key, String value, String timeout, int poolKeys) {
        Map<String, String> served = quarkus(Map.of(key, value));

        assertThat(served.get(TIMEOUT)).isEqualTo(timeout);
        assertThat(served.keySet())
                .filteredOn(name -> name.contains("thread-pool"))
                .hasSize(poolKeys);
    }

    @Test
    void aDelayThatIsOffTakesNoTime() {
        assertThat(quarkus(Map.of("quarkus.shutdown.delay", "5", "quarkus.shutdown.delay-enabled", "false")))
                .containsEntry(TIMEOUT, "PT7S");
    }

    @Test
    void offThePlatformNothingIsSet() {
        assertThat(new Wired("VertxHttp").served()).doesNotContainKey(TIMEOUT);
    }

    @ParameterizedTest
    @CsvSource({
        "http/Filter, other, Graceful shutdown: running requests get 7 seconds",
        "http/Filter, server.shutdown-grace-period, the application sets server.shutdown-grace-period",
        "NettyWebServer, other, Graceful shutdown is left alone: Helidon 3 cuts running requests"
    })
    void helidonSaysWhatItDoesInOneLine(String version, String key, String line) {
        try (Logs logs = new Logs()) {
            Configs.helidon(onPlatform("ServerCdiExtension", version), Map.of(key, "PT3S"))
                    .getOptionalValue("server.port", String.class);

            assertThat(logs.lines())
                    .filteredOn(each -> each.contains("Graceful shutdown"))
                    .singleElement()
                    .asString()
                    .contains(line);
            assertThat(logs.warnings()).isEmpty();
        }
    }
}
