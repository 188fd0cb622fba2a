package io.cfenv.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import jakarta.json.Json;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The resource that a collector receives. */
@Tag("full")
class TelemetryIT {
    private static final String ODD = "a,b=c 100% %41+$$ ${x} \\,é密";
    private static final String OWN = "team=blue,cloudfoundry.space.name=own";

    @TempDir
    Path folder;

    private static Map<String, String> variables(int port, Map<?, ?>... bindings) {
        Map<String, String> variables = Platform.variables(port, bindings);
        Map<String, Object> application = new HashMap<>(Map.of("host", "127.0.0.1", "process_type", "web"));
        for (String part : new String[] {"application", "organization", "space", "process"}) {
            application.put(part + "_id", part + "-guid");
            application.put(part + "_name", part + ODD);
        }
        // In ASCII, because this JVM's locale decides how it passes a variable on.
        variables.put(
                "VCAP_APPLICATION",
                Json.createObjectBuilder(application).build().toString().replace("é密", "\\u00e9\\u5bc6"));
        variables.put("CF_INSTANCE_INDEX", "3");
        return variables;
    }

    private static void assertJoined(Collector collector, Running app) {
        assertThat(collector.resource(app))
                .containsAllEntriesOf(Map.of(
                        "cloudfoundry.app.id", "application-guid",
                        "cloudfoundry.app.name", "application" + ODD,
                        "cloudfoundry.app.instance.id", "3",
                        "cloudfoundry.org.id", "organization-guid",
                        "cloudfoundry.org.name", "organization" + ODD,
                        "cloudfoundry.space.id", "space-guid",
                        "cloudfoundry.space.name", "own",
                        "cloudfoundry.process.id", "process-guid",
                        "cloudfoundry.process.type", "web",
                        "team", "blue"));
        assertThat(app.log()).doesNotContain("another value", "Unrecognized configuration key \"quarkus.otel");
    }

    @ParameterizedTest
    @CsvSource({"joined", "indexed", "OTEL_RESOURCE_ATTRIBUTES", "QUARKUS_OTEL_RESOURCE_ATTRIBUTES"})
    void quarkusJoinsThemWithItsOwnAndNeedsNoBinding(String where) throws Exception {
        String key = "quarkus.otel.resource.attributes";
        int port = Running.freePort();
        Map<String, String> variables = variables(port);
        try (Collector collector = new Collector()) {
            String own = "";
            switch (where) {
                case "joined" -> own = key + "=" + OWN;
                case "indexed" -> own = key + "[0]=" + OWN.replace(",", "\n" + key + "[2]=");
                default -> variables.put(where, OWN);
            }
            ServicesIT.ownProperties(
                    folder,
                    own,
                    "quarkus.otel.exporter.otlp.traces.protocol=http/protobuf",
                    "quarkus.otel.exporter.otlp.traces.endpoint=" + collector.url());
            try (Running app = Applications.quarkus("quarkus-services", folder, port, variables)
                    .awaitLog(QuarkusIT.READY)) {
                app.get("/trip/key?value=any");
                assertJoined(collector, app);
            }
        }
    }

    @Test
    void libertyJoinsThemWithItsOwn() throws Exception {
        int port = Running.freePort();
        try (Collector collector = new Collector()) {
            Map<String, String> variables = variables(
                    port,
                    Postgres.binding("shop"),
                    Postgres.binding("reports"),
                    Fixtures.binding("rules", Map.of("url", collector.url())),
                    Fixtures.binding("traces", Map.of("url", collector.url() + "/v1/traces"), "otlp"));
            // A variable would outrank us, so this one is only referred to.
            variables.put("OWN_ATTRIBUTES", OWN);
            Path home = LibertyIT.newServer("war-datasource", folder);
            Applications.copy(Applications.built("war-datasource").resolve("app/WEB-INF/lib"), home.resolve("lib"));
            try (Running app = LibertyIT.launch(home, port, variables).awaitLog("CWWKF0011I")) {
                app.get("/notes/other");
                assertJoined(collector, app);
            }
        }
    }
}
