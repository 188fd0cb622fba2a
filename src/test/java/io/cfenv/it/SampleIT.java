package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import io.cfenv.internal.data.Percent;
import jakarta.json.JsonObject;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the sample's own tests, then starts its packaged jar. */
class SampleIT {
    static final String PASSED = "Tests run: [1-9]\\d*, Failures: 0, Errors: 0, Skipped: 0";
    private static final Path SAMPLE = Path.of("quarkus-sample").toAbsolutePath();

    @TempDir
    Path folder;

    @BeforeAll
    static void buildAndTest() {
        String log = Applications.sampleLog();

        assertThat(log).containsPattern(PASSED);
        log.lines()
                .filter(line -> line.contains("Tests run:") && line.contains(" in "))
                .forEach(System.out::println);
    }

    private Running start(int port, Map<String, String> variables, String... options) {
        return Command.java(List.of(options), "-jar", Applications.sample())
                .in(folder)
                .with(variables)
                .start(port)
                .awaitLog(QuarkusIT.READY);
    }

    @Test
    @Tag("full")
    void itsTestsKeepTheirOwnPortWherePortIsSet() {
        assertThat(Command.maven(SAMPLE, "test").with(Map.of("PORT", "1")).succeed())
                .containsPattern(PASSED)
                .doesNotContain("localhost:1\n");
    }

    @Test
    void runsOnTheBundledExampleWithNoVariables() {
        int port = Running.freePort();
        try (Running sample = start(port, Map.of(), "-Dquarkus.http.port=" + port)) {
            assertThat(sample.get("/"))
                    .contains("cfenv-sample", "http://localhost:" + port, "vcap.services.payments.credentials.api_key")
                    .doesNotContain("example-api-key");
            assertThat(sample.log()).doesNotContain("WARN");
        }
    }

    @Test
    void itsManifestLetsItStartWithNothingBoundButNotWithABrokenBinding() throws Exception {
        Push push = Push.of(SAMPLE, folder);

        try (Running sample = push.awaitRoutable(push.start())) {
            assertThat(sample.get("/")).contains("Bind a PostgreSQL");
        }
        push.assertServesAndOutlivesItsDatabase("says it is", false);
        push.assertUnhealthyWithAWrongPassword(Running::awaitFailure);
    }

    @Test
    void queriesABoundPostgresql() {
        int port = Running.freePort();
        try (Running sample = start(port, Platform.variables(port, Postgres.binding("shop")))) {
            assertThat(sample.get("/"))
                    .containsPattern("PostgreSQL \\d+\\.\\d+ says it is 20")
                    .contains("<dd>postgresql</dd>", "vcap.connections.shop.url")
                    .contains("quarkus.datasource.* is configured from binding &#39;shop&#39;")
                    .doesNotContain(SECRET, "127.0.0.1:", "Bind a PostgreSQL", "Problems");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPasswordAndADatabaseMayHoldWhatEndsAPartOfAUri(boolean asUri) {
        int port = Running.freePort();
        Map<String, ?> credentials = asUri
                ? Map.of(
                        "uri",
                        "postgres://odd:%s@127.0.0.1:%d/%s"
                                .formatted(
                                        Percent.encode(Postgres.ODD, ""),
                                        Postgres.PORT,
                                        Percent.encode(Postgres.ODD_DATABASE, "@")))
                : Map.of(
                        "host",
                        "127.0.0.1",
                        "port",
                        Postgres.PORT,
                        "username",
                        "odd",
                        "password",
                        Postgres.ODD,
                        "database",
                        Postgres.ODD_DATABASE);
        try (Running sample = start(port, Platform.variables(port, binding("shop", credentials, "postgres")))) {
            assertThat(sample.get("/"))
                    .containsPattern("PostgreSQL \\d+\\.\\d+ says it is 20")
                    .doesNotContain(SECRET, "Problems");
            assertThat(sample.log()).doesNotContain(SECRET, "WARN");
        }
    }

    @Test
    void showsEachProblemWithItsFix() {
        int port = Running.freePort();
        Map<String, Object> broken = Fixtures.binding("<b>db", Map.of("uri", "postgres://u:" + SECRET + "@h:port/d"));
        try (Running sample = start(port, Platform.variables(port, broken))) {
            assertThat(sample.get("/"))
                    .contains(
                            "Binding &#39;&lt;b&gt;db&#39; cannot be used",
                            ".address",
                            "is left alone",
                            "cf bind-service")
                    .doesNotContain(SECRET, "<b>");
            assertThat(sample.get("/api/env"))
                    .contains("\"problems\":[\"Binding '<b>db' cannot be used")
                    .doesNotContain(SECRET);
        }
    }

    @Test
    void withNothingBoundItShowsHowToBindAndThatWorks() {
        int port = Running.freePort();
        Map<String, String> variables = new HashMap<>(Map.of("PORT", Integer.toString(port), "VCAP_SERVICES", "{}"));
        try (Running sample = start(port, variables)) {
            assertThat(sample.get("/")).contains("None is bound", "export CFENV_DEFAULT_SERVICES_DB_URI=postgres://");
        }
        variables.put("CFENV_DEFAULT_SERVICES_DB_URI", Postgres.uri("app", "127.0.0.1", "shop"));
        try (Running sample = start(port, variables)) {
            assertThat(sample.get("/")).contains("says it is").doesNotContain("Bind a PostgreSQL");
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void showsRealBindingsInPlaceOfTheExample(boolean onPlatform) {
        int port = Running.freePort();
        Map<String, String> variables = Platform.variables(port);
        if (!onPlatform) {
            variables.remove("VCAP_APPLICATION");
        }
        try (Running sample = start(port, variables)) {
            JsonObject json = Fixtures.parse(sample.get("/api/env")).asJsonObject();

            assertThat(json.getString("mode")).isEqualTo(onPlatform ? "platform" : "local");
            assertThat(json.getJsonArray("services"))
                    .extracting(service -> service.asJsonObject().getString("name"))
                    .containsExactly("api");
            assertThat(json + sample.get("/") + sample.log()).doesNotContain(SECRET);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "warn, true, 'Check of shop: ok (connect, login)'",
        "warn, false, Check of shop: failed at login",
        "off, true, CFENV_CHECK=warn"
    })
    void thePageShowsTheCheckWithNoHostAndOffItLoadsOnlyAnInterface(String check, boolean right, String shown) {
        int port = Running.freePort();
        Map<String, String> variables = Platform.variables(
                port,
                binding(
                        "shop",
                        Map.of(
                                "uri",
                                Postgres.uri("app", "127.0.0.1", "shop"),
                                "password",
                                right ? Postgres.PASSWORD : SECRET)));
        variables.put("CFENV_CHECK", check);
        try (Running sample = start(port, variables, "-Xlog:class+load")) {
            assertThat(sample.get("/")).contains(shown).doesNotContain(SECRET, "127.0.0.1:");
            assertThat(Pattern.compile("io\\.cfenv\\.internal\\.check\\.(?!Probe )")
                            .matcher(sample.log())
                            .find())
                    .isEqualTo(check.equals("warn"));
        }
    }
}
