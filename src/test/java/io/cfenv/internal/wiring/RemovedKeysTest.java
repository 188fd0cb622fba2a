package io.cfenv.internal.wiring;

import static io.cfenv.Fixtures.binding;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import io.cfenv.internal.runtime.Configs;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys that Quarkus 4 removes are set only where nothing else does their job. */
class RemovedKeysTest {
    private static final Map<String, String> MEMBERS = Map.of(
            "3.8", "ssl trustAll tlsInsecure",
            "3.33", "ssl trustAll tlsInsecure tlsConfigurationName",
            "4", "tlsConfigurationName");

    /** An application whose extensions' config classes have the members of one line. */
    private static Wired on(String line, String own) {
        List<String> classes = List.of("quarkus/runtime/Application", "Mailer", "Mongo", "CertificateRecorder");
        Wired app = new Wired(new ClassLoader(Configs.claiming(classes)) {
            @Override
            public InputStream getResourceAsStream(String name) {
                return name.endsWith("Config.class")
                        ? new ByteArrayInputStream((name + MEMBERS.get(line)).getBytes(UTF_8))
                        : null;
            }
        });
        if (own != null) {
            app.properties.put(own.split("=")[0], own.split("=")[1]);
        }
        return app;
    }

    /** The switches for TLS, with a configuration of the registry as "registry". */
    private static String switches(Map<String, String> served) {
        Map<String, String> found = new TreeMap<>();
        served.forEach((key, value) -> {
            if (key.matches(".*\\.(ssl|tls|trust-all|tls-insecure|hostname-verification-algorithm)")) {
                found.put(key.replaceFirst("quarkus.tls.[^.]+", "registry").replaceFirst("quarkus.\\w+.", ""), value);
            }
        });
        return found.toString();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3.8  |                                   | {ssl=true, trust-all=false}
            3.33 |                                   | {tls=true}
            4    |                                   | {tls=true}
            3.33 | cfenv.connections.s.tls=require   | {registry.trust-all=true, tls=true}
            3.33 | quarkus.mailer.trust-all=true     | {tls=true, trust-all=false}
            3.33 | quarkus.tls.trust-all=true        | {tls=true, trust-all=false}
            4    | quarkus.tls.trust-all=true        | {registry.trust-all=false, tls=true}
            3.33 | quarkus.mailer.ssl=true           | {ssl=true, tls=true}
            """)
    void mail(String line, String own, String expected) {
        assertThat(switches(on(line, own).served(binding("s", Map.of("uri", "smtps://u:p@h")))))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3.33 |                                   | {registry.hostname-verification-algorithm=HTTPS}
            4    |                                   | {registry.hostname-verification-algorithm=HTTPS}
            3.33 | quarkus.mongodb.tls-insecure=true | {registry.hostname-verification-algorithm=HTTPS, tls-insecure=false}
            3.33 | cfenv.connections.s.tls=verify-ca | {tls-insecure=true}
            4    | cfenv.connections.s.tls=verify-ca | {registry.hostname-verification-algorithm=NONE}
            """)
    void mongoDbWithACa(String line, String own, String expected) {
        Map<String, ?> credentials = Map.of("uri", "mongodb://h/d", "ca", Certificates.CA);

        assertThat(switches(on(line, own).served(binding("s", credentials)))).isEqualTo(expected);
    }
}
