package io.cfenv.internal.wiring;

import static io.cfenv.Fixtures.PASSWORD;
import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.services;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cfenv.Fixtures;
import io.cfenv.Logs;
import io.cfenv.internal.runtime.Configs;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules, on a real SmallRye config whose class loader claims to have Quarkus' extensions. The ITs run the real ones. */
class QuarkusRulesTest {
    private static final String URL = "quarkus.datasource.jdbc.url";
    private static final String SECRET = "quarkus.datasource.password";
    private static final Map<String, Object> MAIN = database("main", "postgres");

    @TempDir
    Path folder;

    private final Map<String, String> variables = new HashMap<>(Map.of("VCAP_APPLICATION", "{}"));
    private final Map<String, String> properties = new HashMap<>(Map.of(URL, "local", SECRET, "local"));
    private final List<String> present =
            new ArrayList<>(List.of("quarkus/runtime/Application", "AgroalRecorder", "org/postgresql"));
    private final ClassLoader extensions = Configs.claiming(present);
    private final Logs logs = new Logs();

    @AfterEach
    void logsNoSecret() {
        logs.close();
        assertThat(logs.lines()).noneMatch(line -> line.contains(PASSWORD));
    }

    private static Map<String, Object> database(String name, String scheme) {
        return binding(
                name, Map.of("uri", scheme + "://" + name + ".example/d", "username", "u", "password", PASSWORD));
    }

    private SmallRyeConfigBuilder builder(Map<?, ?>... bindings) {
        variables.put("VCAP_SERVICES", services(bindings));

        return Configs.smallRyeBuilder(Configs.assembly(variables, folder, extensions), properties)
                .withSources(new EnvConfigSource(variables, 300));
    }

    private Map<String, String> served(Map<?, ?>... bindings) {
        return served(builder(bindings));
    }

    private static Map<String, String> served(SmallRyeConfigBuilder builder) {
        return Wired.served(builder);
    }

    @Test
    void theOnlyBindingBeatsTheApplicationsProperties() {
        assertThat(served(MAIN))
                .isEqualTo(Map.of(
                        URL, "jdbc:postgresql://main.example/d", "quarkus.datasource.username", "u", SECRET, PASSWORD));
        assertThat(logs.lines()).containsExactly("INFO quarkus.datasource.* is configured from binding 'main'");
    }

    @Test
    void aBindingWithNoPasswordUnsetsTheApplications() {
        assertThat(served(binding("db", Map.of("uri", "postgres://h/d")))).containsEntry(SECRET, "");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void severalMeanNoGuessAndOneWarning(boolean reversed) {
        Map<String, Object> other = database("other", "postgres");

        assertThat(reversed ? served(other, MAIN) : served(MAIN, other)).isEmpty();
        assertThat(logs.lines())
                .filteredOn(line -> line.startsWith("WARNING"))
                .singleElement()
                .asString()
                .contains("'main', 'other'", "cfenv.autoconfig.jdbc.service");
    }

    @Test
    void theSettingChoosesAndANamedDatasourceTakesItsOwn() {
        variables.put("CFENV_AUTOCONFIG_JDBC_SERVICE", "main");
        properties.put("quarkus.datasource.\"my.reports\".db-kind", "pg");

        assertThat(served(database("my.reports", "postgres"), MAIN))
                .containsEntry(URL, "jdbc:postgresql://main.example/d")
                .containsEntry("quarkus.datasource.\"my.reports\".jdbc.url", "jdbc:postgresql://my.reports.example/d");
        assertThat(logs.lines()).hasSize(2).allMatch(line -> line.startsWith("INFO"));
    }

    @Test
    void aBindingThatANamedDatasourceTookIsNotAlsoTheDefault() {
        properties.put("quarkus.datasource.main.db-kind", "postgresql");

        assertThat(served(MAIN)).containsKey("quarkus.datasource.main.jdbc.url").doesNotContainKeys(URL, SECRET);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            quarkus.datasource.jdbc.url             | jdbc:x://${vcap.services.main.name} | refers to a vcap key
            quarkus.datasource.jdbc.url             | ${indirect}                         | refers to a vcap key
            quarkus.datasource.jdbc.url             | ${DB_URL:local}                     | DB_URL is set higher up
            QUARKUS_DATASOURCE_JDBC_URL             | elsewhere                           | higher up, in EnvConfigSource
            QUARKUS_DATASOURCE_REACTIVE_URL         | elsewhere                           | higher up, in EnvConfigSource
            quarkus.datasource.reactive.url         | mssql://localhost                   | would get its password
            quarkus.datasource.credentials-provider | vault                               | credentials-provider
            quarkus.datasource.db-kind              | h2                                  | driver is h2
            quarkus.datasource.db-kind              | mysql                               | binding is postgresql
            cfenv.ordinal                           | 100                                 | application.properties
            cfenv.autoconfig.enabled                | false                               | cfenv.autoconfig.enabled=false
            CFENV_AUTOCONFIG_JDBC_ENABLED           | false                               | cfenv.autoconfig.jdbc.enabled=false
            cfenv.autoconfig.jdbc.service           | absent                              | no binding is chosen
            """)
    void stepsAsideForTheWholeConnection(String key, String value, String reason) {
        variables.put("DB_URL", "elsewhere");
        properties.put("indirect", "${vcap.jdbc.url}");
        (key.contains("_") ? variables : properties).put(key, value);

        assertThat(served(MAIN)).isEmpty();
        assertThat(logs.lines())
                .filteredOn(line -> line.startsWith(key.matches(".*(db-kind|reactive.url)") ? "WARNING" : "INFO"))
                .filteredOn(line -> !(value.equals("absent") && line.contains("Nothing is configured")))
                .singleElement()
                .asString()
                .contains(reason);
    }

    @Test
    void stepsAsideForASourceThatLoadsLate() {
        ConfigSourceFactory late =
                context -> List.of(new PropertiesConfigSource(Map.of(URL, "elsewhere"), "late", 400));

        assertThat(served(builder(MAIN).withSources(late))).isEmpty();
    }

    @Test
    void cloudFoundryJsonTurnsItAllOff() {
        present.add("VertxHttpRecorder");
        variables.put("PORT", "1");
        assertThat(served(MAIN)).containsKeys(URL, "quarkus.http.port");

        Fixtures.write(folder.resolve("cloudfoundry.json"), "\uFEFF{\"cfAutoconfig\": false}\r\n");

        assertThat(served(MAIN)).isEmpty();
    }

    @Test
    void aSwitchThatIsNeitherOnNorOffIsAnError() {
        properties.put("cfenv.autoconfig.enabled", "flase");

        assertThatThrownBy(() -> served(MAIN)).hasMessage("cfenv.autoconfig.enabled must be true or false");
    }

    @Test
    void aDefaultServiceIsUsedOnlyLocally() {
        properties.put("cfenv.default-services.db.uri", "postgres://default.example/d");
        assertThat(served()).isEmpty();

        variables.remove("VCAP_APPLICATION");

        assertThat(served()).containsEntry(URL, "jdbc:postgresql://default.example/d");
    }

    @Test
    void anAbsentExtensionOrDriverGetsNoKeys() {
        assertThat(served(database("db", "mysql"), database("cache", "redis"))).isEmpty();
        assertThat(logs.lines().toString()).contains("no driver for that", "no Redis extension");
    }

    @Test
    void theOtherMySqlDriverGetsItsOwnSchemeAndNoLessTls() {
        present.add("org/mariadb");

        assertThat(served(binding(
                        "db", Map.of("jdbcUrl", "jdbc:mysql://h/d?user=u&password=a%40b&sslMode=VERIFY_IDENTITY&x=1"))))
                .containsEntry(URL, "jdbc:mariadb://h/d?x=1&sslMode=verify-full&useSsl=true")
                .containsEntry(SECRET, "a@b");
    }

    @Test
    void aChannelWithItsOwnHostGetsNoPassword() {
        present.add("RabbitMQRecorder");
        List.of("ours", "theirs")
                .forEach(channel ->
                        properties.put("mp.messaging.incoming." + channel + ".connector", "smallrye-rabbitmq"));
        variables.put("MP_MESSAGING_INCOMING_THEIRS_HOST", "elsewhere");

        assertThat(served(database("queue", "amqp")))
                .containsEntry("mp.messaging.incoming.ours.password", PASSWORD)
                .allSatisfy((key, value) -> assertThat(key).startsWith("mp.messaging.incoming.ours."));
    }

    @Test
    void namedDatasourcesThatEachTakeTheirBindingGetNoWarning() {
        properties.put("quarkus.datasource.main.db-kind", "postgresql");
        properties.put("quarkus.datasource.other.db-kind", "postgresql");
        assertThat(served(MAIN, database("other", "postgres")))
                .containsKeys("quarkus.datasource.main.jdbc.url", "quarkus.datasource.other.jdbc.url");
        assertThat(logs.lines()).isNotEmpty().noneMatch(line -> line.startsWith("WARNING"));
    }

    @Test
    void aClientWithNoUsableBindingIsNamed() {
        assertThat(served()).isEmpty();
        assertThat(logs.lines())
                .containsExactly("INFO quarkus.datasource.* is left alone: no usable binding is of kind jdbc");
    }

    @Test
    void aSuspectGetsAWarningOnlyWhereAClientOfItsKindHasNoBinding() {
        Map<String, Object> suspect = binding("odd", Map.of("host", "h", "port", 5432));
        served(MAIN, suspect, binding("mail", Map.of("host", "smtp.example")));
        variables.put("CFENV_CONNECTIONS_ODD_KIND", "none");
        served(suspect);
        assertThat(logs.lines()).noneMatch(line -> line.startsWith("WARNING"));

        variables.remove("CFENV_CONNECTIONS_ODD_KIND");
        assertThat(served(suspect)).isEmpty();
        assertThat(logs.lines()).anyMatch(line -> line.startsWith("WARNING Binding 'odd' looks like postgresql"));
    }

    @Test
    void aKeyThatDoesNotTakeEffectIsNotReportedAsConfigured() {
        variables.put("QUARKUS_DATASOURCE_PASSWORD", Fixtures.SECRET);
        assertThat(served(MAIN)).containsEntry(SECRET, Fixtures.SECRET);
        assertThat(logs.lines())
                .singleElement()
                .asString()
                .startsWith("WARNING")
                .contains("only partly", SECRET, "EnvConfigSource")
                .doesNotContain("is configured", Fixtures.SECRET);
    }

    @Test
    void aSettingThatRefersToNothingIsAnError() {
        properties.put("cfenv.name", "${unset}");
        assertThatThrownBy(() -> served(MAIN)).hasMessage("cfenv.name refers to a property that is not set");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            amqp     | quarkus.messaging.incoming.in.host
            amqp     | QUARKUS_MESSAGING_INCOMING_IN_ADDRESSES
            amqp     | _PROD_MP_MESSAGING_INCOMING_IN_HOST
            amqp     | mp.messaging.incoming."in".host
            amqp     | RABBITMQ_HOST
            postgres | quarkus.datasource."s".jdbc.url
            postgres | QUARKUS_DATASOURCE__S__JDBC_URL
            postgres | %prod.quarkus.datasource.s.jdbc.url
            postgres | QUARKUS_DATASOURCE_S_REACTIVE_URL_1_
            redis    | QUARKUS_REDIS_HOSTS_1_
            redis    | quarkus.redis."<default>".hosts
            mongodb  | quarkus.mongodb.hosts[0]
            mongodb  | QUARKUS_MONGODB_CONNECTION_STRING
            s3       | QUARKUS_S3_ENDPOINT_OVERRIDE
            """)
    void anAddressUnderAnySpellingKeepsThePasswordAway(String scheme, String key) {
        present.addAll(List.of("RabbitMQ", "Redis", "Mongo", "S3"));
        properties.put("mp.messaging.incoming.in.connector", "smallrye-rabbitmq");
        properties.put("quarkus.datasource.s.db-kind", "postgresql");
        assertThat(served(builder(database("s", scheme)).withProfile("prod"))).isNotEmpty();
        Map<String, String> higher = new HashMap<>();
        (key.contains("_") ? variables : higher).put(key, "elsewhere");
        assertThat(served(builder(database("s", scheme))
                        .withProfile("prod")
                        .withSources(new PropertiesConfigSource(higher, "higher", 400))))
                .isEmpty();
    }

    @Test
    void aSettingGivesANamedClientItsBinding() {
        properties.put("quarkus.datasource.my-reports.db-kind", "postgresql");
        properties.put("quarkus.datasource.\"my-reports\".jdbc.url", "local");
        variables.put("CFENV_AUTOCONFIG_JDBC_CLIENTS_MY_REPORTS", "other");
        properties.put("cfenv.autoconfig.jdbc.service", "main");
        assertThat(served(MAIN, database("other", "postgres")))
                .containsEntry(URL, "jdbc:postgresql://main.example/d")
                .containsEntry("quarkus.datasource.my-reports.jdbc.url", "jdbc:postgresql://other.example/d")
                .containsEntry("quarkus.datasource.\"my-reports\".jdbc.url", "jdbc:postgresql://other.example/d");
        assertThat(logs.lines()).allMatch(line -> line.startsWith("INFO"));
    }

    @Test
    void theReactiveClientGetsOnlyThePrimaryAndSaysWhatItLacks() {
        present.add("PgPoolRecorder");
        assertThat(served(binding(
                        "db", Map.of("uri", "postgres://u@a,b/d?target_session_attrs=read-write&application_name=x"))))
                .containsEntry("quarkus.datasource.reactive.url", "postgresql://a/d?application_name=x");
        assertThat(logs.lines())
                .anyMatch(line -> line.startsWith("WARNING")
                        && line.contains("'targetServerType', and gets only its first host"));
    }
}
