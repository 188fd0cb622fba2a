package io.cfenv.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.AppEnv;
import io.cfenv.Fixtures;
import io.cfenv.Logs;
import io.smallrye.config.EnvConfigSource;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Keys, settings and stored files as released. The answers under {@code released/} came from the released jar: add to
 * them with a release, and never change them to make this pass.
 */
class ReleasedKeysTest {
    private static final Path RELEASED = Path.of("src/test/resources/released").toAbsolutePath();
    private static final Map<String, String> FILE =
            Map.of("cfenv.vcap-file", RELEASED.resolve("bindings.json").toString());

    private static final Map<String, String> EVERY_KIND =
            Map.of("cfenv.vcap-file", RELEASED.resolve("10056bf/bindings.json").toString());

    private static final Map<String, String> APIS =
            Map.of("cfenv.vcap-file", RELEASED.resolve("367701a/bindings.json").toString());

    @TempDir
    Path folder;

    private final ClassLoader extensions = Configs.claiming(List.of(
            "quarkus/runtime/Application",
            "VertxHttp",
            "Agroal",
            "org/postgresql",
            "Redis",
            "Mongo",
            "RabbitMQ",
            "S3",
            "OidcRecorder",
            "KafkaRecorder",
            "Elasticsearch",
            "Cassandra",
            "Mailer",
            "OpenTelemetry",
            "OpenAi",
            "RestClientsConfig"));

    private static void assertKeys(Config config, JsonValue expected) {
        assertThat(expected.asJsonObject()).isNotEmpty().allSatisfy((key, value) -> {
            assertThat(config.getValue(key, String.class)).as(key).isEqualTo(((JsonString) value).getString());
            assertThat(config.getPropertyNames()).contains(key);
        });
    }

    @Test
    void everyKeyKeepsItsNameAndValue() {
        Config config = Configs.smallRye(Map.of(), FILE);
        assertKeys(config, Fixtures.parse(Fixtures.resource("released/keys.json")));
        assertThat(List.of("vcap.by-tag.sql.name", "vcap.by-label.pg.name", "vcap.services.\"db\".name"))
                .allSatisfy(
                        key -> assertThat(config.getValue(key, String.class)).isEqualTo("db"));
        assertThat(config.getConfigValue("vcap.jdbc.url").getSourceOrdinal()).isEqualTo(275);
    }

    @TestFactory
    Stream<DynamicTest> aStoredFileOfEachFormOpensWhole() {
        return Fixtures.parse(Fixtures.resource("released/files.json")).asJsonObject().entrySet().stream()
                .map(file -> DynamicTest.dynamicTest(
                        file.getKey(),
                        () -> assertKeys(
                                Configs.smallRye(
                                        Map.of("CFENV_VCAP_FILE", RELEASED + "/files/" + file.getKey()), Map.of()),
                                file.getValue())));
    }

    @Test
    void aStoredPortRegistryOpensWholeAndLosesNothing() throws IOException {
        Path file = Files.copy(RELEASED.resolve("ports.json"), folder.resolve(".ports.json"));
        assertThat(Stream.of("npm-app", "shop é", "new")
                        .map(name -> Fixtures.builder(folder, Map.of())
                                .name(name)
                                .build()
                                .getPort()))
                .containsExactly(6001, 6002, 6003);
        assertThat(Fixtures.parse(Files.readString(file)).asJsonObject())
                .containsAllEntriesOf(
                        Fixtures.parse(Fixtures.resource("released/ports.json")).asJsonObject());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cfenv.default-services.x.a.b       | v     | vcap.services.x.credentials.a.b    | v
            cfenv.ordinal                      | 100   | quarkus.http.port                  | own
            cfenv.ordinal                      | 275   | quarkus.http.port                  | 7
            cfenv.autoconfig.enabled           | false | quarkus.datasource.password        |
            cfenv.autoconfig.http.enabled      | false | quarkus.http.port                  | own
            cfenv.autoconfig.jdbc.enabled      | false | quarkus.datasource.password        |
            cfenv.autoconfig.redis.enabled     | false | quarkus.redis.password             |
            cfenv.autoconfig.mongodb.enabled   | false | quarkus.mongodb.database           |
            cfenv.autoconfig.rabbitmq.enabled  | false | mp.messaging.incoming.in.password  |
            cfenv.autoconfig.s3.enabled        | false | quarkus.s3.aws.region              |
            cfenv.autoconfig.jdbc.service      | main  | quarkus.datasource.password        | a${x}
            cfenv.autoconfig.jdbc.service      | db    | quarkus.datasource.jdbc.url        | jdbc:postgresql://db.example:5432/d
            cfenv.autoconfig.jdbc.service      | cache | vcap.jdbc.url                      |
            cfenv.autoconfig.redis.service     | cache | quarkus.redis.hosts                | rediss://cache.example:6380/2?user=u
            cfenv.autoconfig.mongodb.service   | documents | quarkus.mongodb.connection-string | mongodb://u:p@documents.example/d
            cfenv.autoconfig.rabbitmq.service  | queue | mp.messaging.incoming.in.addresses | queue.example:5672
            cfenv.autoconfig.s3.service        | files | quarkus.s3.endpoint-override       | https://files.example
            """)
    void eachSettingWorksAsAPropertyAndAsAVariable(String setting, String value, String key, String expected) {
        assertSetting(FILE, setting, value, key, expected);
    }

    @Test
    void everyKeyOfEveryKindKeepsItsNameAndValue() {
        assertKeys(
                Configs.smallRye(Map.of(), EVERY_KIND),
                Fixtures.parse(Fixtures.resource("released/10056bf/keys.json")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cfenv.import                                | shared      | payments.key                        | v
            cfenv.connections.db.kind                   | mysql       | vcap.jdbc.url                       | jdbc:mysql://db.example:5432/d
            cfenv.connections.db.kind                   | none        | vcap.jdbc.url                       |
            cfenv.connections.db.address                | localhost:1 | vcap.jdbc.url                       | jdbc:postgresql://localhost:1/d
            cfenv.connections.db.tls                    | require     | vcap.jdbc.url                       | jdbc:postgresql://db.example:5432/d?sslmode=require
            cfenv.connections.db.options.password       | other       | quarkus.datasource.password         | other
            cfenv.connections.idp.options.audiences     | a           | quarkus.oidc.token.audience         | a
            cfenv.connections.idp.options.issuer        | https://i   | quarkus.oidc.token.issuer           | https://i
            cfenv.connections.store.options.datacenter  | other       | quarkus.cassandra.local-datacenter  | other
            cfenv.connections.llm.options.model         | other       | vcap.genai.model                    | other
            cfenv.autoconfig.rabbitmq.clients.in        | queue       | mp.messaging.incoming.in.addresses  | queue.example:5671
            cfenv.autoconfig.oidc.service               | idp         | quarkus.oidc.client-id              | sb-shop
            cfenv.autoconfig.opensearch.service         | search      | quarkus.elasticsearch.hosts         | search.example:9200
            cfenv.autoconfig.cassandra.service          | store       | quarkus.cassandra.contact-points    | c1.example:9042
            cfenv.autoconfig.smtp.service               | mail        | quarkus.mailer.host                 | mail.example
            cfenv.autoconfig.otlp.service               | traces      | quarkus.otel.exporter.otlp.endpoint | https://traces.example
            cfenv.autoconfig.genai.service              | llm         | quarkus.langchain4j.openai.base-url | https://llm.example/openai/v1/
            cfenv.autoconfig.kafka.service              | db          | vcap.kafka.bootstrap-servers        |
            cfenv.autoconfig.vault.service              | db          | vcap.vault.url                      |
            cfenv.autoconfig.oidc.enabled               | false       | quarkus.oidc.client-id              |
            cfenv.autoconfig.opensearch.enabled         | false       | quarkus.elasticsearch.hosts         |
            cfenv.autoconfig.cassandra.enabled          | false       | quarkus.cassandra.contact-points    |
            cfenv.autoconfig.smtp.enabled               | false       | quarkus.mailer.host                 |
            cfenv.autoconfig.otlp.enabled               | false       | quarkus.otel.exporter.otlp.endpoint |
            cfenv.autoconfig.genai.enabled              | false       | quarkus.langchain4j.openai.base-url |
            cfenv.autoconfig.kafka.enabled              | false       | vcap.kafka.username                 | u
            cfenv.autoconfig.vault.enabled              | false       | vcap.vault.token                    | t
            """)
    void eachSettingOfEveryKindWorksAsAPropertyAndAsAVariable(
            String setting, String value, String key, String expected) {
        assertSetting(EVERY_KIND, setting, value, key, expected);
    }

    @Test
    void everyKeyOfAnApiKeepsItsNameAndValue() {
        assertKeys(Configs.smallRye(Map.of(), APIS), Fixtures.parse(Fixtures.resource("released/367701a/keys.json")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cfenv.autoconfig.api.service              | prices      | vcap.api.password                | p@w
            cfenv.autoconfig.api.clients.other        | prices      | other/mp-rest/url                | https://prices.example
            cfenv.autoconfig.api.enabled              | false       | prices/mp-rest/url               |
            cfenv.connections.rules.options.token-uri | https://t/x | vcap.connections.rules.token-uri | https://t/x
            cfenv.check                               | off         | prices/mp-rest/url               | https://prices.example
            """)
    void eachSettingOfApisAndTheCheckWorksAsAPropertyAndAsAVariable(
            String setting, String value, String key, String expected) {
        assertSetting(APIS, setting, value, key, expected);
    }

    private void assertSetting(Map<String, String> file, String setting, String value, String key, String expected) {
        for (boolean asVariable : List.of(false, true)) {
            Map<String, String> variables = new HashMap<>(Map.of("PORT", "7"));
            Map<String, String> properties = new HashMap<>(file);
            properties.putAll(
                    Map.of("quarkus.http.port", "own", "mp.messaging.incoming.in.connector", "smallrye-rabbitmq"));
            properties.put(setting, asVariable ? "overridden" : value);
            if (asVariable) {
                variables.put(setting.toUpperCase(Locale.ROOT).replaceAll("\\W", "_"), value);
            }
            try (Logs logs = new Logs()) {
                Config config = Configs.smallRyeBuilder(Configs.assembly(variables, folder, extensions), properties)
                        .withSources(new EnvConfigSource(variables, 300))
                        .build();
                assertThat(config.getOptionalValue(key, String.class).orElse(null))
                        .isEqualTo(expected);
                assertThat(logs.lines()).noneMatch(line -> line.contains("Unknown setting"));
            }
        }
    }

    @Test
    void theNameAndTheProtocolAreSettings() {
        AppEnv env = Fixtures.builder(folder, Map.of("PORT", "7", "CFENV_NAME", "n", "CFENV_PROTOCOL", "ws"))
                .build();
        assertThat(List.of(env.getName().orElseThrow(), env.getUrl())).containsExactly("n", "ws://localhost:7");
    }
}
