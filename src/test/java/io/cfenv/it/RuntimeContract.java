package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import io.cfenv.connection.Connection;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** What must hold on every runtime. Each subclass starts the probe application on its own. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class RuntimeContract {
    private static final Map<String, String> RANDOM_VALUES = randomValues();

    Path folder;
    Running onPlatform;

    /** Starts the application. It is to listen on PORT where that is set, and else on the runtime's OWN_PORT. */
    abstract Running launch(int port, Map<String, String> variables) throws Exception;

    /** What the log says once requests are served. */
    abstract String ready();

    String awaitFailure(Running application) {
        return application.awaitFailure();
    }

    Running start(int port, Map<String, String> variables) throws Exception {
        return launch(port, variables).awaitLog(ready());
    }

    private static Map<String, String> randomValues() {
        Random random = new Random(20261220);
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < 150; i++) {
            values.put(
                    "v" + i,
                    random.ints(1 + random.nextInt(8), 0, Fixtures.AWKWARD.size())
                            .mapToObj(Fixtures.AWKWARD::get)
                            .collect(Collectors.joining()));
        }
        return values;
    }

    static JsonObject injected(Running application) {
        return Fixtures.parse(application.get("/probe")).asJsonObject();
    }

    @BeforeAll
    void startOnPlatform(@TempDir Path temporary) throws Exception {
        folder = temporary;
        int port = Running.freePort();
        Map<String, String> variables = Platform.variables(
                port,
                Fixtures.binding("my.db", Map.of("password", Platform.PASSWORD, "random", RANDOM_VALUES), "sql"),
                Fixtures.binding("cache", Map.of("uri", "redis://cache.example", "password", Platform.PASSWORD)));
        variables.put("VCAP_SERVICES_API_CREDENTIALS_REGION", "overridden");
        variables.put("CFENV_IMPORT", "api");
        variables.put("LC_ALL", "C");
        onPlatform = start(port, variables);
    }

    @AfterAll
    void stop() {
        if (onPlatform != null) {
            onPlatform.close();
        }
    }

    @Test
    void injectsStringsNumbersAndListsExactly() {
        JsonObject injected = injected(onPlatform);

        assertThat(injected.getString("password")).isEqualTo(Platform.PASSWORD);
        assertThat(injected.getInt("number")).isEqualTo(5432);
        assertThat(injected.getJsonArray("list").getValuesAs(JsonString::getString))
                .isEqualTo(Platform.LIST);
    }

    @Test
    void randomAwkwardValuesArriveExactly() {
        assertThat(RANDOM_VALUES)
                .allSatisfy((key, value) -> assertThat(
                                onPlatform.get("/probe/key?name=vcap.by-tag.sql.credentials.random." + key))
                        .isEqualTo(value));
    }

    @Test
    void aPasswordSurvivesAReference() {
        assertThat(onPlatform.get("/probe/key?name=referred")).isEqualTo("<" + Platform.PASSWORD + ">");
    }

    @Test
    void resolvesTheOtherSpellings() {
        for (String service : List.of("services.my.db", "services.\"my.db\"", "by-tag.sql")) {
            assertThat(onPlatform.get("/probe/key?name=%s", "vcap." + service + ".credentials.password"))
                    .isEqualTo(Platform.PASSWORD);
        }
    }

    @Test
    void injectsAppEnvAndServices() {
        JsonObject injected = injected(onPlatform);

        assertThat(injected.getBoolean("local")).isFalse();
        assertThat(injected.getString("name")).isEqualTo("shop");
        assertThat(injected.getString("service")).isEqualTo("api");
        assertThat(injected.getString("credentials")).isEqualTo(Platform.PASSWORD);
        assertThat(injected.getString("absent"))
                .contains("No service 'absent' is bound. Bound services: 'api', 'my.db', 'cache'");
    }

    @Test
    void injectsAConnectionOfEachTypeAndYieldsToTheApplicationsProducer() {
        JsonObject seen = injected(onPlatform).getJsonObject("connections");

        assertThat(Stream.of("demanded", "own", "named", "byDefault").map(seen::getString))
                .containsExactly("probe", "own", Platform.PASSWORD, "cache.example");
        assertThat(seen.getString("absent"))
                .contains("needs a Connection.Kafka, but no usable binding is of that kind");
        assertThat(Connection.class.getClasses())
                .allSatisfy(type -> assertThat(seen.getString(type.getSimpleName()))
                        .contains(
                                type.isAssignableFrom(Connection.Redis.class)
                                        ? "redis"
                                        : type.getSimpleName() + " from 'cache', but that is redis"));
    }

    @Test
    void aConnectionThatIsMissingStopsTheStart() throws Exception {
        int port = Running.freePort();
        Map<String, String> variables = Platform.variables(port);
        variables.put("CFENV_CONNECTIONS_API_KIND", "none");
        try (Running app = launch(port, variables)) {
            assertThat(awaitFailure(app))
                    .contains(
                            "probe.Connections.demanded needs a Connection from 'api'",
                            "probe.Connections.onEvent needs",
                            "Bound: 'api' (no known kind)")
                    .doesNotContain(SECRET);
        }
    }

    @Test
    void aVariableOverridesOneKey() {
        assertThat(injected(onPlatform).getString("region")).isEqualTo("overridden");
    }

    @Test
    void listensOnPortAndLogsNoSecret() {
        assertThat(injected(onPlatform).getInt("port")).isEqualTo(onPlatform.port());
        assertThat(onPlatform.log()).doesNotContain(SECRET, "Unknown setting", "NoClassDefFoundError");
    }

    @Test
    void runsFromALocalFileOnItsOwnPort() throws Exception {
        Path file = Fixtures.write(
                folder.resolve("local.txt"), "System-Provided:\nVCAP_SERVICES: " + Fixtures.services(Platform.API));
        int port = Running.freePort();

        try (Running local =
                start(port, Map.of("CFENV_VCAP_FILE", file.toString(), "OWN_PORT", Integer.toString(port)))) {
            JsonObject injected = injected(local);
            assertThat(injected.getBoolean("local")).isTrue();
            assertThat(injected.getInt("port")).isEqualTo(port);
            assertThat(List.of("password", "credentials", "current"))
                    .allSatisfy(way -> assertThat(injected.getString(way)).isEqualTo(Platform.PASSWORD));
            assertThat(local.log()).doesNotContain(SECRET, "Unknown setting");
        }
    }

    @Test
    void malformedBindingsStopTheStartAndLogNoSecret() throws Exception {
        int port = Running.freePort();
        Map<String, String> variables = Platform.variables(port);
        variables.compute("VCAP_SERVICES", (name, json) -> json.substring(0, json.lastIndexOf(']')));

        try (Running broken = launch(port, variables)) {
            assertThat(awaitFailure(broken))
                    .contains("Exception: VCAP_SERVICES, line")
                    .doesNotContain(SECRET);
        }
    }

    @Test
    void readsAManifestWithTheSnakeYamlThatTheRuntimeBrings() {
        Path project = folder.resolve("project");
        Fixtures.write(project.resolve("manifest.yml"), "base: &base\n  name: merged\napplications:\n- <<: *base\n");
        assertThat(onPlatform.get("/probe/name?folder=%s", project.toString())).isEqualTo("merged");
    }

    @Test
    void anImportedCredentialIsATopLevelKey() {
        assertThat(onPlatform.get("/probe/key?name=password")).isEqualTo(Platform.PASSWORD);
    }

    @Test
    void aRequiredBindingThatIsNotBoundStopsTheStart() throws Exception {
        int port = Running.freePort();
        Map<String, String> variables = Platform.variables(port);
        variables.put("CFENV_REQUIRE", "api, orders");
        try (Running app = launch(port, variables)) {
            assertThat(awaitFailure(app))
                    .contains("cfenv.require stops the start. 'orders' is not bound: run cf bind-service")
                    .doesNotContain(SECRET);
        }
    }

    boolean takesADatabase() {
        return true;
    }

    @Test
    void aCheckThatIsToFailStopsTheStartAndNamesTheBinding() throws Exception {
        int port = Running.freePort();
        Map<String, String> variables = Platform.variables(
                port, Fixtures.binding("orders", Map.of("uri", "postgres://u:" + SECRET + "@127.0.0.1:1/d")));
        variables.putAll(Map.of("CFENV_CHECK", "fail", "CFENV_CHECK_TIMEOUT", "1"));
        try (Running app = launch(port, variables)) {
            String log =
                    takesADatabase() ? awaitFailure(app) : app.awaitLog(ready()).log();
            assertThat(log.contains("cfenv.check=fail stops the start. orders: failed at connect"))
                    .as(log)
                    .isEqualTo(takesADatabase());
            assertThat(log).doesNotContain(SECRET);
        }
    }
}
