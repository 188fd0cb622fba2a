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
            "S3"));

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
        for (boolean asVariable : List.of(false, true)) {
            Map<String, String> variables = new HashMap<>(Map.of("PORT", "7"));
            Map<String, String> properties = new HashMap<>(FILE);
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
