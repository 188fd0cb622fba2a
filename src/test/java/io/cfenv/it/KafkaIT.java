package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static io.cfenv.it.Kafka.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Quarkus' and Liberty's connectors against a real broker. */
@Tag("full")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class KafkaIT {
    private Path folder;
    private Kafka broker;

    @BeforeAll
    void startBroker(@TempDir Path temporary) throws Exception {
        folder = temporary;
        broker = new Kafka(folder);
    }

    @AfterAll
    void stopBroker() {
        if (broker != null) {
            broker.close();
        }
    }

    private Map<String, Object> bound(String login, String host, String ca) {
        return binding(
                "events",
                login.equals("certificate")
                        ? Map.of(
                                "KAFKA_HOST",
                                host,
                                "KAFKA_PORT",
                                broker.certificatePort,
                                "KAFKA_CA_CERT",
                                ca,
                                "KAFKA_ACCESS_CERT",
                                Certificates.certificate("client"),
                                "KAFKA_ACCESS_KEY",
                                Certificates.rsaKey("client"))
                        : Map.of(
                                "bootstrap.servers",
                                host + ":" + broker.saslPort,
                                "security.protocol",
                                "SASL_SSL",
                                "sasl.mechanism",
                                login,
                                "username",
                                "app",
                                "password",
                                PASSWORD,
                                "ssl.truststore.crt",
                                ca),
                "kafka");
    }

    @ParameterizedTest
    @ValueSource(strings = {"SCRAM-SHA-512", "PLAIN", "certificate"})
    void quarkusProducesAndConsumes(String login) {
        try (Running app = ServicesIT.start(folder, bound(login, "127.0.0.1", Certificates.CA), ServicesIT.GATE)) {
            assertThat(app.get("/kafka?value=%s", login)).as(app.log()).isEqualTo(login);
            assertThat(app.log()).contains("events: ok (connect, tls, login)").doesNotContain(SECRET, "only partly");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"SCRAM-SHA-512", "PLAIN", "certificate"})
    void libertyProducesAndConsumes(String login) throws IOException {
        int port = Running.freePort();
        try (Running app = LibertyIT.launch(
                        LibertyIT.newServer("war-kafka", folder),
                        port,
                        Platform.variables(port, bound(login, "127.0.0.1", Certificates.CA)))
                .awaitLog("CWWKF0011I")) {
            assertThat(app.get("/kafka?value=%s", "liberty" + login))
                    .as(app.log())
                    .isEqualTo("liberty" + login);
            assertThat(app.log()).doesNotContain(SECRET, "only partly");
        }
    }

    @ParameterizedTest
    @CsvSource({"127.0.0.1, other, PKIX path", "localhost, ca, No name matching localhost"})
    void aWrongCaOrNameIsRefused(String host, String ca, String cause) {
        try (Running app = ServicesIT.start(folder, bound("PLAIN", host, Certificates.certificate(ca)))) {
            assertThat(app.awaitLog(cause).log()).doesNotContain(SECRET);
        }
    }

    @Test
    void aChannelWithItsOwnServersInheritsNoLogin() {
        try (Running app = ServicesIT.start(
                folder,
                bound("PLAIN", "127.0.0.1", Certificates.CA),
                "-Dmp.messaging.incoming.in.bootstrap.servers=127.0.0.1:2")) {
            assertThat(app.get("/trip/key?value=mp.messaging.outgoing.out.sasl.jaas.config"))
                    .contains(SECRET);
            assertThat(List.of("mp.messaging.incoming.in.", "mp.messaging.connector.smallrye-kafka.", "kafka."))
                    .allSatisfy(prefix -> assertThat(app.get("/trip/key?value=%s", prefix + "sasl.jaas.config"))
                            .isEqualTo("(absent)"));
        }
    }

    /** The broker takes this user only over TLS and by SCRAM. */
    @Test
    void theApplicationsProtocolAndMechanismBeatOurGuessesAndItsDeadLettersFollow(@TempDir Path own) {
        ServicesIT.ownProperties(
                own,
                "kafka.security.protocol=SASL_SSL",
                "kafka.sasl.mechanism=SCRAM-SHA-512",
                "kafka.ssl.truststore.location=" + folder.resolve("server.p12"),
                "kafka.ssl.truststore.password=changeit",
                "mp.messaging.incoming.in.failure-strategy=dead-letter-queue",
                "mp.messaging.incoming.in.dead-letter-queue.bootstrap.servers=127.0.0.1:2",
                "quarkus.log.category.\"org.apache.kafka\".level=INFO");
        try (Running app = ServicesIT.start(
                own,
                binding(
                        "events",
                        Map.of(
                                "bootstrap.servers",
                                "127.0.0.1:" + broker.saslPort,
                                "username",
                                "salted",
                                "password",
                                PASSWORD)))) {
            assertThat(app.get("/kafka?value=guessed")).as(app.log()).isEqualTo("guessed");
            assertThat(app.log())
                    .contains("kafka-dead-letter", "kafka.* is configured")
                    .doesNotContain(SECRET, "plain text", "127.0.0.1:2)");
        }
    }

    @Test
    void thePageOnMessaging(@TempDir Path own) throws IOException {
        Guide guide = new Guide(own, "getting-started", "messaging");
        try (Running shop = guide.startQuarkus(bound("PLAIN", "127.0.0.1", Certificates.CA))) {
            shop.awaitAnswer("/orders", "a kettle");
            guide.assertLogsWhatThePagesSay(shop.log());
        }
    }
}
