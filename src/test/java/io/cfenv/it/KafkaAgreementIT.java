package io.cfenv.it;

import static io.cfenv.it.Kafka.PASSWORD;

import io.cfenv.Certificates;
import io.cfenv.connection.Connection;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Beside a producer, against a broker. */
class KafkaAgreementIT extends LibraryAgreement {
    private Kafka broker;

    KafkaAgreementIT() {
        super("kafka", "kafka-clients");
    }

    @BeforeAll
    void startBroker(@TempDir Path folder) throws Exception {
        broker = new Kafka(folder);
        started.add(broker);
    }

    @Override
    int plainPort() {
        return broker.plainSaslPort;
    }

    @Override
    Map<String, Object> plain(String... addresses) {
        return Map.of("bootstrap.servers", String.join(",", addresses), "username", "app", "password", PASSWORD);
    }

    @Override
    Map<String, Object> secure(String host) {
        return Certificates.with(Certificates.CA, anonymous(host, broker.certificatePort));
    }

    private static Map<String, Object> anonymous(String host, int port) {
        return Map.of("bootstrap.servers", host + ":" + port);
    }

    @Override
    List<Trial> ownTrials() {
        Map<String, Object> sasl = with(plain("127.0.0.1:" + broker.saslPort), "ca", Certificates.CA);
        Map<String, Object> scram = with(sasl, "sasl.mechanism", "SCRAM-SHA-512");
        Map<String, Object> unknown = with(sasl, "sasl.mechanism", "SCRAM-SHA-256");
        String mechanism = "failed at login: *UNSUPPORTED_SASL_MECHANISM";
        return List.of(
                of("PLAIN over TLS", OK_TLS, sasl),
                of("SCRAM over TLS", OK_TLS, scram),
                of("a wrong password for SCRAM", REFUSED, with(scram, "password", WRONG)),
                of("a mechanism that is off", mechanism, unknown),
                of("no library, a mechanism that is off", mechanism, unknown).withNoLibrary(),
                of("a port that needs no login", OK, anonymous("127.0.0.1", broker.openPort)),
                of("no login", "failed at login: *demands a SASL login", anonymous("127.0.0.1", plainPort())),
                of("a login where none is taken", "failed at login: *no SASL", plain("127.0.0.1:" + broker.openPort)),
                of("a wrong name", "failed at tls: *another name*checks it even under", secure("localhost")),
                of("a wrong name under verify-ca", "failed at tls: *another name", secure("localhost"))
                        .set("tls", "verify-ca"),
                of(
                                "a dead advertised address",
                                "failed at login: *advertised.listeners",
                                anonymous("127.0.0.1", broker.misleadingPort))
                        .within(4));
    }

    @Override
    void use(Connection connection, int millis) throws Exception {
        Map<String, String> keys = connection.asMap();
        Map<String, Object> properties = new HashMap<>(Map.of(
                "bootstrap.servers",
                keys.get("bootstrap-servers"),
                "security.protocol",
                keys.get("security-protocol"),
                "max.block.ms",
                millis,
                "request.timeout.ms",
                millis,
                "delivery.timeout.ms",
                millis,
                "linger.ms",
                0,
                "enable.idempotence",
                false));
        String mechanism = keys.get("sasl-mechanism");
        if (mechanism != null) {
            properties.put("sasl.mechanism", mechanism);
            properties.put(
                    "sasl.jaas.config",
                    "org.apache.kafka.common.security.%sLoginModule required username='%s' password='%s';"
                            .formatted(
                                    mechanism.equals("PLAIN") ? "plain.Plain" : "scram.Scram",
                                    keys.get("username"),
                                    keys.get("password").replace("\\", "\\\\")));
        }
        connection
                .getCaCertificate()
                .ifPresent(ca ->
                        properties.putAll(Map.of("ssl.truststore.type", "PEM", "ssl.truststore.certificates", ca)));
        connection
                .getClientCertificate()
                .ifPresent(certificate -> properties.putAll(Map.of(
                        "ssl.keystore.type",
                        "PEM",
                        "ssl.keystore.certificate.chain",
                        certificate,
                        "ssl.keystore.key",
                        connection.getClientKey().orElseThrow())));
        KafkaProducer<String, String> producer =
                new KafkaProducer<>(properties, new StringSerializer(), new StringSerializer());
        try {
            producer.send(new ProducerRecord<>("probe", "v")).get();
        } finally {
            producer.close(Duration.ZERO);
        }
    }
}
