package io.cfenv.internal.kind.kafka;

import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.services;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.kafka.common.config.types.Password;
import org.apache.kafka.common.security.JaasContext;
import org.junit.jupiter.api.Test;

/** Kafka's own parser judges the JAAS lines that we read and write. */
class SaslLoginTest {
    private static Optional<KafkaConnection> connect(Map<String, ?> more) {
        Map<String, Object> credentials = new HashMap<>(more);
        credentials.put("bootstrap.servers", "k.example:9093");
        return Fixtures.withServices(services(binding("s", credentials, "kafka")))
                .getService("s")
                .orElseThrow()
                .getConnection(KafkaConnection.class);
    }

    private static Object passwordIn(String line) {
        return JaasContext.loadClientContext(Map.of("sasl.jaas.config", new Password(line)))
                .configurationEntries()
                .get(0)
                .getOptions()
                .get("password");
    }

    private static String text(Random random, List<String> pieces) {
        return random.ints(1 + random.nextInt(6), 0, pieces.size())
                .mapToObj(pieces::get)
                .collect(Collectors.joining());
    }

    @Test
    void anyPasswordSurvivesOurLine() {
        Random random = new Random(5);
        List<String> pieces = new ArrayList<>(Fixtures.AWKWARD);
        pieces.addAll(List.of(
                "\t", "\r", "\b", "\f", "\u0001", "\u001b", "\u007f", "\u009b", "'", ";", "//", "/*", "7", "t"));
        for (int i = 0; i < 500; i++) {
            String password = text(random, pieces);
            String line = connect(Map.of("username", "u", "password", password))
                    .orElseThrow()
                    .sasl
                    .line("SCRAM-SHA-512");

            assertThat(passwordIn(line)).isEqualTo(password);
            assertThat(line).doesNotContainPattern("\\p{Cc}");
        }
    }

    @Test
    void theBindingsOwnLineGivesThePasswordThatKafkaReadsInIt() {
        Random random = new Random(6);
        for (int i = 0; i < 500; i++) {
            String line =
                    "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"u\" password=\"%s\";"
                            .formatted(text(
                                    random,
                                    List.of(
                                            "\\t", "\\n", "\\b", "\\101", "\\1", "\\\\", "\\\"", "\\x", "\t", "'", "a",
                                            "8", " ", "é")));

            assertThat(connect(Map.of("sasl.jaas.config", line)).orElseThrow().getPassword())
                    .hasValue((String) passwordIn(line));
        }
    }

    @Test
    void aNulCannotTravelByPlain() {
        assertThat(connect(Map.of("username", "u", "password", "a\0b", "sasl.mechanism", "PLAIN")))
                .isEmpty();
    }

    @Test
    void aMechanismBesideAClientCertificateMeansBoth() {
        KafkaConnection kafka = connect(Certificates.with(
                        Certificates.CA, Map.of("username", "u", "password", "p", "sasl_mechanism", "SCRAM-SHA-512")))
                .orElseThrow();

        assertThat(kafka.getSecurityProtocol()).isEqualTo("SASL_SSL");
        assertThat(kafka.getPassword()).hasValue("p");
        assertThat(kafka.getClientCertificate()).isPresent();
    }
}
