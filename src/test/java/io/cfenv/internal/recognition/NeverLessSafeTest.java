package io.cfenv.internal.recognition;

import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.services;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import io.cfenv.internal.connection.BasicConnection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Wherever a broker puts a CA, the outcome is verified TLS or a warning that names the field. */
class NeverLessSafeTest {
    private static final List<String> WORDS = List.of(
            "ca",
            "CA",
            "cert",
            "certs",
            "certificate",
            "crt",
            "pem",
            "root",
            "ssl",
            "tls",
            "server",
            "trust",
            "bundle",
            "x",
            "db",
            "data",
            "config",
            "key",
            "options");

    private static final List<String> URIS = List.of(
            "postgres://h/d",
            "mysql://h/d",
            "mariadb://h/d",
            "sqlserver://h",
            "oracle://h:1/d",
            "db2://h:1/d",
            "hana://h:1",
            "redis://h",
            "amqp://h",
            "mongodb://h/d");

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }

    private static String name(Random random) {
        return random.ints(1 + random.nextInt(3), 0, WORDS.size())
                .mapToObj(WORDS::get)
                .collect(Collectors.joining(List.of("", "_", "-", ".").get(random.nextInt(4))));
    }

    @Property(seed = "11", tries = 2000)
    void aCaUnderAnyNameIsUsedOrNamed(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        Object value = List.of(
                        Certificates.CA,
                        Certificates.CA.replace("\n", "\\n"),
                        Base64.getEncoder().encodeToString(Certificates.CA.getBytes(UTF_8)))
                .get(random.nextInt(3));
        String field = name(random);
        Map<String, Object> credentials = new HashMap<>(Map.of(field, random.nextInt(5) == 0 ? List.of(value) : value));
        for (int depth = random.nextInt(4); depth > 0; depth--) {
            credentials =
                    new HashMap<>(Map.of(name(random), random.nextInt(5) == 0 ? List.of(credentials) : credentials));
        }
        credentials.put("uri", URIS.get(random.nextInt(URIS.size())));
        List<String> warnings = new ArrayList<>();
        Optional<BasicConnection> connection = Fixtures.builder(
                        Path.of("target"), Map.of("VCAP_SERVICES", services(binding("s", credentials))))
                .onWarning(warnings::add)
                .build()
                .getService("s")
                .flatMap(service -> service.getConnection(BasicConnection.class));

        if (connection.isPresent() && connection.get().getCaCertificate().isPresent()) {
            assertThat(connection.get().getCaCertificate()).hasValue(Certificates.CA);
            assertThat(connection.get().asMap().values().toString())
                    .containsPattern(
                            "sslmode=verify-full|sslMode=(VERIFY_IDENTITY|verify-full)|[tT]rustStore|rediss:|amqps:|tls=true");
        } else {
            assertThat(warnings)
                    .as("%s", credentials.keySet())
                    .anyMatch(line -> line.contains("cfenv.connections.s.")
                            && (line.contains(field) || line.contains("cannot be used")))
                    .noneMatch(line -> line.contains("BEGIN"));
        }
    }
}
