package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A line's contract, and with it {@code @QuarkusTest} and dev mode. */
abstract class QuarkusToolsContract extends QuarkusLineContract {
    private static final String PROPERTIES = "src/main/resources/application.properties";

    QuarkusToolsContract(String version, String... more) {
        super(version, true, more);
    }

    private Path copy(String name, String bindings) throws IOException {
        Path copy =
                Applications.copy(Path.of("src", "it"), folder.resolve(name)).resolve("quarkus-lines");
        Fixtures.write(copy.resolve("dev-vcap.json"), bindings);
        Fixtures.write(copy.resolve("password.txt"), Platform.PASSWORD);
        return copy;
    }

    private static String bindings() {
        return Fixtures.services(Platform.API, Postgres.binding("shop"));
    }

    @Test
    void quarkusTestGetsTheBindings() throws IOException {
        assertThat(Command.recentMaven(copy("test", bindings()), "test", "-Pjunit", options())
                        .succeed())
                .containsPattern(SampleIT.PASSED)
                .doesNotContain(SECRET);
    }

    @Test
    void devModeShowsATypoRecoversAndReloadsOnEachEdit() throws IOException {
        Path copy = copy("dev", bindings().replace("\"tags\":", "\"tags\""));
        int port = Running.freePort();
        Path own = Fixtures.write(copy.resolve("own.txt"), "");
        Files.writeString(
                copy.resolve(PROPERTIES), "quarkus.live-reload.watched-resources=" + own, StandardOpenOption.APPEND);
        try (Running dev = Command.devMode(copy, options())
                .with(Map.of("OWN_PORT", Integer.toString(port), "QUARKUS_HTTP_PORT", Integer.toString(port)))
                .start(port)
                .awaitLog("dev-vcap.json, line")
                .awaitPort()) {
            assertThat(dev.send("/probe").body())
                    .contains("dev-vcap.json, line")
                    .doesNotContain(SECRET);

            Fixtures.write(copy.resolve("dev-vcap.json"), bindings());
            dev.awaitAnswer("/trip/jdbc?value=dev", "dev@shop");
            assertThat(injected(dev).getString("password")).isEqualTo(Platform.PASSWORD);

            Fixtures.write(copy.resolve("dev-vcap.json"), Fixtures.services(Platform.API, Postgres.binding("reports")));
            dev.awaitAnswer("/trip/jdbc?value=dev", "dev@reports");
            for (List<String> fault : List.of(
                    List.of("dev-vcap.json", ",", "dev-vcap.json, line"),
                    List.of(
                            PROPERTIES,
                            "\ncfenv.connections.reports.tls=maybe",
                            "cfenv.connections.reports.tls must be"),
                    List.of(PROPERTIES, "\ncfenv.autoconfig.enabled=maybe", "cfenv.autoconfig.enabled must be"),
                    List.of(
                            PROPERTIES,
                            "\ncfenv.check=fail\ncfenv.connections.reports.address=127.0.0.1:1",
                            "reports: failed at connect"),
                    List.of(PROPERTIES, "\ncfenv.ordinal=high", "cfenv.ordinal must be"))) {
                Path file = copy.resolve(fault.get(0));
                String good = Files.readString(file);
                Fixtures.write(file, good + fault.get(1));
                dev.await(fault.get(2), () -> dev.answer("/probe").contains(fault.get(2)));
                Fixtures.write(file, good);
                dev.awaitAnswer("/trip/jdbc?value=dev", "dev@reports");
            }

            Fixtures.write(own, "what the application itself watches");
            dev.await(
                    "a reload",
                    () -> dev.send("/probe").statusCode() == 200 && dev.log().contains("changes in own.txt"));
            assertThat(dev.log()).doesNotContain(SECRET, "build time fixed");
        }
    }
}
