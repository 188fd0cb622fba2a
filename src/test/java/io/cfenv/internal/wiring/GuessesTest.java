package io.cfenv.internal.wiring;

import static io.cfenv.Fixtures.binding;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import io.cfenv.internal.data.Json;
import io.cfenv.internal.data.NamedText;
import io.cfenv.internal.runtime.Configs;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What single clients guess, and how that gives way. */
class GuessesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            KafkaRecorder | kafka  | {'host':'h','user':'u','password':'p'}                | kafka.sasl.mechanism       | SCRAM-SHA-256 | SCRAM-SHA-256
            KafkaRecorder | kafka  | {'host':'h','user':'u','pass':'p','mechanism':'PLAIN'} | kafka.sasl.mechanism      | SCRAM-SHA-256 | PLAIN
            Mailer        | smtp   | {'host':'h','port':25}                                | quarkus.mailer.start-tls   |               | OPTIONAL
            Mailer        | smtp   | {'host':'h','port':25,'ssl':false}                    | quarkus.mailer.start-tls   | REQUIRED      | REQUIRED
            Mailer        | smtp   | {'host':'h','port':25,'starttls':false}               | quarkus.mailer.start-tls   |               | DISABLED
            Mailer        | smtp   | {'host':'h','port':1,'user':'u','password':'p'}       | quarkus.mailer.tls         | true          | true
            Redis         | redis  | {'host':'h'}                                          | quarkus.redis.client-type  | cluster       | cluster
            OidcRecorder  | xsuaa  | {'url':'https://t','clientid':'c','secret':'s'}       | quarkus.oidc.credentials.client-secret.method | basic | basic
            OidcRecorder  | oauth2 | {'issuer':'https://t','clientid':'c','secret':'s','client-authentication-method':'client_secret_basic'} | quarkus.oidc.credentials.client-secret.method | post | basic
            OidcRecorder  | xsuaa  | {'url':'https://t','clientid':'c'} | quarkus.oidc.token.issuer | http://acme.localhost:8080/uaa/oauth/token | http://acme.localhost:8080/uaa/oauth/token
            OidcRecorder  | xsuaa  | {'url':'https://t','clientid':'c'} | quarkus.oidc.token.issuer | http://localhost:8080/uaa/oauth/token      | https://t/oauth/token
            OidcRecorder  | xsuaa  | {'url':'https://t','clientid':'c'} | quarkus.oidc.token.issuer | http://keycloak.localhost/realms/dev       | https://t/oauth/token
            OidcRecorder  | identity | {'url':'https://t','clientid':'c','issuer':'t.example'} | quarkus.oidc.token.issuer |            | t.example
            OpenAi        | genai  | {'api_base':'https://h/v1beta/openai'}                | quarkus.langchain4j.openai.base-url |      | https://h/v1beta/openai/
            OpenTelemetry | otlp   | {'url':'https://h/x/v1/traces'}                       | quarkus.otel.exporter.otlp.traces.endpoint | | https://h/x
            OpenTelemetry | otlp   | {'url':'https://h','headers':{'a':'b,c'}}             | quarkus.otel.exporter.otlp.logs.headers |  | a=b\\,c
            OpenTelemetry | otlp   | {'url':'https://u:p@h'}                               | quarkus.otel.exporter.otlp.logs.headers |  | Authorization=Basic dTpw
            """)
    void theKeyEndsAs(String extension, String tag, String credentials, String key, String own, String expected) {
        Wired app = new Wired(extension);
        if (own != null) {
            app.properties.put(key, own);
        }

        assertThat(app.served(binding(
                        "s",
                        Json.parse(new NamedText("", Fixtures.json(credentials)))
                                .object(""),
                        tag)))
                .containsEntry(key, expected);
    }

    @Test
    void streamsAndPlainClientsGetTheBindingOnlyWhereEveryChannelTookIt() {
        Wired app = new Wired("KafkaRecorder", "KafkaStreamsRecorder");
        Map<String, Object> events = binding("events", Map.of("uri", "kafka://h:1"));
        app.properties.put("mp.messaging.incoming.events.connector", "smallrye-kafka");
        assertThat(app.served(events)).containsEntry("kafka.bootstrap.servers", "h:1");

        app.properties.putAll(Map.of(
                "mp.messaging.incoming.b.connector",
                "smallrye-kafka",
                "mp.messaging.incoming.b.bootstrap.servers",
                "own.example:1"));
        assertThat(app.served(events)).isNotEmpty().doesNotContainKey("kafka.bootstrap.servers");
        assertThat(app.logs).anyMatch(line -> line.startsWith("WARNING kafka.* is left alone"));
    }

    @ParameterizedTest
    @CsvSource({"127.0.0.1:9042, true", "own.example:9042, false"})
    void cassandrasOwnFileCountsForItsAddressAndItsTls(String point, boolean taken, @TempDir Path folder)
            throws IOException {
        Fixtures.write(folder.resolve("application.conf"), """
                # basic.contact-points = ["old.example:9042"]
                datastax-java-driver {
                  basic.contact-points = [
                    "localhost:9042",
                    "%s"
                  ]
                  advanced.ssl-engine-factory.class = DefaultSslEngineFactory
                }""".formatted(point));
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()},
                Configs.claiming(List.of("quarkus/runtime/Application", "Cassandra")))) {
            assertThat(new Wired(loader)
                            .served(binding("s", Map.of("host", "h", "datacenter", "d", "ssl", true), "cassandra"))
                            .isEmpty())
                    .isEqualTo(!taken);
        }
    }

    @Test
    void aBindingThatConfiguresNoClientGetsOneLineWithItsKeys() {
        Wired app = new Wired();
        app.served(binding("cache", Map.of("uri", "redis://h")));

        assertThat(app.logs)
                .singleElement()
                .asString()
                .contains("'cache'", "no Redis extension", "vcap.redis.{uri,host,port,");
    }

    @Test
    void aBindingDoesNotTurnTelemetryOn() {
        System.setProperty("wlp.install.dir", "here");
        try {
            Wired app = new Wired(Configs.claiming(List.of()));

            assertThat(app.served(binding("traces", Map.of("url", "https://h"), "otlp")))
                    .isEmpty();
            assertThat(app.logs).singleElement().asString().contains("telemetry is off", "otel.sdk.disabled=false");
        } finally {
            System.clearProperty("wlp.install.dir");
        }
    }
}
