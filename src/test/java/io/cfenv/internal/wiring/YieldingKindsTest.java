package io.cfenv.internal.wiring;

import static io.cfenv.Fixtures.binding;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An upgrade of the library never moves an application to another server. */
class YieldingKindsTest {
    private static final Map<String, Object> CREDENTIALS = Map.of(
            "host",
            "bound.example",
            "endpoint",
            "bound.example",
            "address",
            "bound.example",
            "api_base",
            "https://bound.example",
            "datacenter",
            "d");

    @ParameterizedTest
    @CsvSource({
        "kafka, KafkaRecorder, kafka.bootstrap.servers, ''",
        "opensearch, Elasticsearch, quarkus.elasticsearch.hosts, ''",
        "cassandra, Cassandra, quarkus.cassandra.contact-points, ''",
        "smtp, Mailer, quarkus.mailer.host, ''",
        "otlp, OpenTelemetry, quarkus.otel.exporter.otlp.logs.endpoint, http://",
        "genai, OpenAi, quarkus.langchain4j.openai.base-url, http://"
    })
    void onlyLoopbackIsReplacedUnasked(String kind, String extension, String key, String scheme) {
        Wired app = new Wired(extension);
        app.properties.put(key, scheme + "localhost");
        assertThat(app.served(binding("s", CREDENTIALS, kind)).get(key)).contains("bound.example");
        app.properties.put(key, scheme + "localhost," + scheme + "own.example");
        assertThat(app.served(binding("s", CREDENTIALS, kind))).isEmpty();
        assertThat(app.logs).singleElement().asString().contains("cfenv.autoconfig." + kind + ".service");
        app.properties.put("cfenv.autoconfig." + kind + ".service", "s");
        assertThat(app.served(binding("s", CREDENTIALS, kind)).get(key)).contains("bound.example");
    }

    @Test
    void anApplicationWithAKeyForOpenAiStaysThere() {
        Wired app = new Wired("OpenAi");
        app.properties.put("quarkus.langchain4j.openai.base-url", "https://api.openai.com/v1/");
        assertThat(app.served(binding("s", CREDENTIALS, "genai"))).isNotEmpty();
        app.properties.put("quarkus.langchain4j.openai.api-key", "own");
        assertThat(app.served(binding("s", CREDENTIALS, "genai"))).isEmpty();
    }

    @Test
    void aSettingGivesEachKafkaChannelItsBinding() {
        Wired app = new Wired("KafkaRecorder");
        app.properties.putAll(Map.of(
                "mp.messaging.incoming.a.connector", "smallrye-kafka",
                "mp.messaging.incoming.a.bootstrap.servers", "own.example:1",
                "cfenv.autoconfig.kafka.clients.a", "two",
                "quarkus.messaging.outgoing.one.connector", "smallrye-kafka"));
        assertThat(app.served(
                        binding("one", Map.of("uri", "kafka://one")), binding("two", Map.of("uri", "kafka://two"))))
                .containsEntry("mp.messaging.incoming.a.bootstrap.servers", "two:9092")
                .containsEntry("mp.messaging.outgoing.one.bootstrap.servers", "one:9092");
        assertThat(app.logs).allMatch(line -> line.startsWith("INFO"));
    }

    @Test
    void cassandraIsNotConnectedInPlainTextWhereItsBindingAsksForTls() {
        Wired app = new Wired("Cassandra");
        assertThat(app.served(binding("s", Map.of("host", "h", "datacenter", "d", "ssl", true), "cassandra")))
                .isEmpty();
        assertThat(app.logs).singleElement().asString().startsWith("WARNING").contains("ssl-engine-factory");
    }

    @ParameterizedTest
    @CsvSource({"CertificateRecorder, false", "Mailer, true"})
    void certificatesForAQuarkusWithNoRegistryGetAWarning(String present, boolean warned) {
        Wired app = new Wired("Mailer", present);
        app.served(binding("s", Map.of("uri", "smtps://h", "ca", Certificates.CA)));

        assertThat(app.logs.stream().anyMatch(line -> line.contains("has no TLS registry")))
                .isEqualTo(warned);
    }
}
