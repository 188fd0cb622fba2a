package io.cfenv.connection;

import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.services;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Credentials;
import io.cfenv.Fixtures;
import io.cfenv.Logs;
import io.cfenv.Service;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.recognition.Catalog;
import io.cfenv.internal.runtime.Configs;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.eclipse.microprofile.config.Config;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConnectionTest {
    private static Service service(Map<String, ?> credentials) {
        return Fixtures.withServices(services(binding("s", credentials)))
                .getService("s")
                .orElseThrow();
    }

    @Test
    void eachKindHasItsType() {
        Connection.Jdbc jdbc = service(Map.of("uri", "postgres://u:p@h/d"))
                .getConnection(Connection.Jdbc.class)
                .orElseThrow();
        Connection.Redis redis = service(Map.of("uri", "rediss://h"))
                .getConnection(Connection.Redis.class)
                .orElseThrow();
        Connection.RabbitMq rabbit = service(Map.of("uri", "amqp://h"))
                .getConnection(Connection.RabbitMq.class)
                .orElseThrow();
        Connection.MongoDb mongo = service(Map.of("uri", "mongodb://h/d"))
                .getConnection(Connection.MongoDb.class)
                .orElseThrow();
        Connection.S3 s3 = service(Map.of("uri", "s3://id:k@h/b"))
                .getConnection(Connection.S3.class)
                .orElseThrow();

        assertThat(List.of(
                        jdbc.getKind(),
                        jdbc.getEngine(),
                        jdbc.getUrl(),
                        jdbc.getUsername().get(),
                        jdbc.getPassword().get()))
                .containsExactly("jdbc", "postgresql", "jdbc:postgresql://h/d", "u", "p");
        assertThat(List.of(redis.getUri(), redis.getHost(), redis.getPort(), redis.isTls(), redis.getMode()))
                .containsExactly("rediss://h:6379", "h", 6379, true, "standalone");
        assertThat(List.of(
                        rabbit.getVirtualHost(),
                        mongo.getUri(),
                        mongo.getDatabase().get()))
                .containsExactly("/", "mongodb://h/d", "d");
        assertThat(List.of(s3.getEndpoint().get(), s3.getBucket().get(), s3.getAccessKey(), s3.getSecretKey()))
                .containsExactly("https://h", "b", "id", "k");
        assertThat(service(Map.of("uri", "amqp://h")).getConnection(Connection.Jdbc.class))
                .isEmpty();
    }

    @Provide
    Arbitrary<String> passwords() {
        return Arbitraries.strings()
                .withChars("a1%@:/?#;&=+ ,.\\${}[]é")
                .ofMinLength(1)
                .ofMaxLength(10);
    }

    @Property(seed = "7", tries = 1000)
    void aPasswordArrivesEncodedOrWithItsOwnField(@ForAll("passwords") String password) {
        for (Map<String, String> credentials : List.of(
                Map.of("uri", "postgres://u:" + Percent.encode(password, "") + "@h.example:1/d?x=a@b"),
                Map.of(
                        "uri",
                        "postgres://u:" + Percent.encode(password, "") + "@h.example:1/d?x=a@b",
                        "password",
                        password),
                Map.of("uri", "postgres://u:" + password + "@h.example:1/d?x=a@b", "password", password))) {
            Connection.Jdbc jdbc =
                    service(credentials).getConnection(Connection.Jdbc.class).orElseThrow();

            assertThat(jdbc.getUrl()).isEqualTo("jdbc:postgresql://h.example:1/d?x=a@b");
            assertThat(jdbc.getPassword()).hasValue(password);
        }
    }

    @Test
    void aThirdPartyAddsAKindAndOneThatFailsIsSkipped(@TempDir Path folder) throws IOException {
        Fixtures.write(
                folder.resolve("META-INF/services/" + Recognizer.class.getName()), "no.Such\n" + Smtp.class.getName());
        String services = services(
                binding("odd", Map.of("password", Fixtures.SECRET), "smtp"),
                binding("mail", Map.of("host", "h"), "smtp"));

        try (URLClassLoader loader = new URLClassLoader(
                        new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
                Logs logs = new Logs()) {
            Catalog catalog = Configs.assembly(Map.of("VCAP_SERVICES", services), folder, loader)
                    .current()
                    .catalog();

            assertThat(catalog.chosen()).isEqualTo(Map.of("smtp", "mail"));
            assertThat(catalog.candidates("smtp").get("mail").asMap()).isEqualTo(Map.of("host", "h"));
            assertThat(logs.lines())
                    .hasSize(2)
                    .asString()
                    .contains("no.Such", "failed on 'odd'")
                    .doesNotContain(Fixtures.SECRET);
        }
    }

    public static final class Smtp implements Recognizer {
        @Override
        public String kind() {
            return "smtp";
        }

        @Override
        public Optional<Map<String, String>> recognize(Service service) {
            Credentials credentials = service.getCredentials();
            return Optional.of(Map.of(
                    "host",
                    credentials
                            .getHost()
                            .orElseThrow(() -> new IllegalStateException(
                                    credentials.getPassword().get()))));
        }
    }

    @Test
    void aRecognizerKeepsAKindThatHasSinceBeenBuiltIn(@TempDir Path folder) throws IOException {
        Fixtures.write(folder.resolve("META-INF/services/" + Recognizer.class.getName()), OwnKafka.class.getName());
        String services =
                services(binding("ours", Map.of("servers", "own")), binding("declined", Map.of("uri", "kafka://h:1")));
        try (URLClassLoader loader = new URLClassLoader(
                        new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
                Logs logs = new Logs()) {
            Config config = Configs.smallRyeBuilder(
                            Configs.assembly(Map.of("VCAP_SERVICES", services), folder, loader), Map.of())
                    .build();
            assertThat(config.getPropertyNames())
                    .filteredOn(name -> name.startsWith("vcap.kafka") || name.startsWith("vcap.connections"))
                    .containsExactlyInAnyOrder("vcap.kafka.servers", "vcap.connections.ours.servers");
            assertThat(logs.lines()).isEmpty();
        }
    }

    public static final class OwnKafka implements Recognizer {
        @Override
        public String kind() {
            return "kafka";
        }

        @Override
        public Optional<Map<String, String>> recognize(Service service) {
            return service.getCredentials().get("servers").map(servers -> Map.of("servers", servers));
        }
    }

    private static <C extends Connection> C typed(Class<C> type, String tag, Map<String, ?> credentials) {
        return Fixtures.withServices(services(binding("s", credentials, tag)))
                .getService("s")
                .flatMap(service -> service.getConnection(type))
                .orElseThrow();
    }

    @Test
    void eachYieldingKindHasItsType() {
        Connection.Smtp smtp = typed(Connection.Smtp.class, "smtp", Map.of("uri", "smtps://h"));
        Connection.Cassandra cassandra =
                typed(Connection.Cassandra.class, "cassandra", Map.of("hosts", List.of("a", "b")));
        assertThat(List.of(
                        typed(Connection.Kafka.class, "kafka", Map.of("uri", "kafka://a:1,b:2"))
                                .getBootstrapServers(),
                        typed(Connection.OpenSearch.class, "opensearch", Map.of("uri", "https://u:p@h"))
                                .getUris(),
                        List.of(cassandra.getContactPoints(), cassandra.isTls()),
                        List.of(smtp.getHost(), smtp.getPort(), smtp.isTls(), smtp.isStartTls()),
                        typed(Connection.Otlp.class, "otlp", Map.of("endpoint", "h:1"))
                                .getEndpoint(),
                        typed(Connection.Vault.class, "vault", Map.of("url", "https://h", "token", "t"))
                                .getToken(),
                        typed(Connection.GenAi.class, "genai", Map.of("api_base", "https://h/v1"))
                                .getBaseUrl()))
                .containsExactly(
                        List.of("a:1", "b:2"),
                        List.of("https://h"),
                        List.of(List.of("a:9042", "b:9042"), false),
                        List.of("h", 465, true, false),
                        "https://h:1",
                        "t",
                        "https://h/v1");
    }
}
