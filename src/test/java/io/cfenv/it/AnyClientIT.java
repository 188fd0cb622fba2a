package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static io.cfenv.it.Postgres.PASSWORD;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import io.cfenv.internal.data.Percent;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** Builds docs/any-client.md into the applications of Helidon and Liberty, and runs its clients against real servers. */
@Tag("full")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AnyClientIT {
    private static final List<String> KINDS = List.of("redis", "mongodb", "rabbitmq", "kafka", "s3", "smtp", "api");
    private static final String LOGIN = "app:" + Percent.encode(PASSWORD, "") + "@";
    private static final String CLOSED = "A client is closed";

    private enum Way {
        TLS,
        PLAIN,
        WRONG_CA,
        WRONG_NAME,
        /** Only for mail, whose server takes a message with no login too. */
        WRONG_PASSWORD,
        /** Only for mail. */
        STARTTLS
    }

    private record Trip(String kind, Way way) {
        String binding() {
            return kind.equals("api") && way == Way.TLS ? "payments" : kind + way.ordinal();
        }
    }

    private final Deque<AutoCloseable> started = new ArrayDeque<>();
    private final Map<String, Integer> plain = new HashMap<>();
    private final Map<String, Integer> secure = new HashMap<>();
    private MailServer mail;

    @BeforeAll
    void startServers(@TempDir Path folder) throws Exception {
        Servers servers = keep(new Servers(folder));
        List.of("redis", "rabbitmq", "s3").forEach(kind -> secure.put(kind, Running.freePort()));
        plain.put("redis", servers.redis(secure.get("redis")));
        plain.put("rabbitmq", servers.rabbitmq(secure.get("rabbitmq")));
        plain.put("s3", servers.s3(secure.get("s3")));
        plain.put("mongodb", keep(Mongo.plain(folder)).port());
        secure.put("mongodb", keep(Mongo.secure(folder)).port());
        Kafka kafka = keep(new Kafka(folder.resolve("kafka")));
        plain.put("kafka", kafka.plainSaslPort);
        secure.put("kafka", kafka.saslPort);
        mail = keep(new MailServer());
        plain.put("smtp", mail.mail.getSmtp().getPort());
        secure.put("smtp", mail.implicit.getLocalPort());
        secure.put("api", keep(ServicesIT.standIn(folder, Running.freePort())).port());
    }

    private <T extends AutoCloseable> T keep(T server) {
        started.push(server);
        return server;
    }

    @AfterAll
    void stopServers() throws Exception {
        for (AutoCloseable server : started) {
            server.close();
        }
    }

    @Test
    void helidon(@TempDir Path folder) throws Exception {
        build(folder, "helidon");
        Command command = Command.java("-jar", "target/shop.jar").in(folder);

        int port = Running.freePort();
        assertThat(command.with(Guide.variables(port)).start(port).awaitFailure())
                .contains("shop.Clients.redis needs a Connection.Redis");

        assertEveryTrip("helidon", command, "Server started");
    }

    @Test
    void liberty(@TempDir Path folder) throws Exception {
        Guide guide = build(folder, "liberty");
        guide.edit("server.xml", "host=\"*\"", "host=\"127.0.0.1\"");
        Files.createSymbolicLink(folder.resolve("wlp"), LibertyIT.install());

        assertEveryTrip(
                "liberty",
                guide.script(Guide.commands("liberty#make-a-server") + "\nexec wlp/bin/server run shop"),
                "CWWKF0011I");
    }

    private static Guide build(Path folder, String runtime) throws IOException {
        Guide guide = new Guide(folder, runtime, "any-client");
        Fixtures.write(folder.resolve("src/main/java/shop/Trips.java"), Fixtures.resource("adopter/Trips.txt"));
        guide.edit(
                "src/main/java/shop/Clients.java",
                "client.close();",
                "client.close(); System.out.println(\"" + CLOSED + "\");");
        guide.build();
        return guide;
    }

    private void assertEveryTrip(String runtime, Command command, String ready) throws Exception {
        List<Trip> trips = new ArrayList<>();
        for (String kind : KINDS) {
            for (Way way : Way.values()) {
                if (kind.equals("smtp") || way != Way.WRONG_PASSWORD && way != Way.STARTTLS) {
                    trips.add(new Trip(kind, way));
                }
            }
        }
        int port = Running.freePort();
        // The application is its own API in plain text.
        plain.put("api", port);
        Map<String, String> variables =
                Guide.variables(port, trips.stream().map(this::bound).toArray(Map[]::new));
        KINDS.forEach(kind -> variables.put(
                "CFENV_AUTOCONFIG_" + kind.toUpperCase(Locale.ROOT) + "_SERVICE", new Trip(kind, Way.TLS).binding()));
        mail.mail.purgeEmailFromAllMailboxes();

        try (Running shop = command.with(variables).start(port).awaitLog(ready)) {
            Map<Trip, CompletableFuture<String>> answers = new HashMap<>();
            for (Trip trip : trips) {
                String path = "/trip?binding=%s&injected=%s&value=%s"
                        .formatted(trip.binding(), trip.way == Way.TLS, runtime + trip.binding());
                answers.put(
                        trip, CompletableFuture.supplyAsync(() -> shop.get(path), work -> new Thread(work).start()));
            }
            SoftAssertions softly = new SoftAssertions();
            for (Trip trip : trips) {
                softly.assertThat(answers.get(trip).join())
                        .as("%s", trip)
                        .matches(expected(trip, runtime + trip.binding()))
                        .doesNotContain(SECRET);
            }
            softly.assertAll();
            assertThat(mail.mail.getReceivedMessages())
                    .extracting(MimeMessage::getSubject)
                    .containsExactlyInAnyOrder(
                            runtime + new Trip("smtp", Way.TLS).binding(),
                            runtime + new Trip("smtp", Way.PLAIN).binding(),
                            runtime + new Trip("smtp", Way.STARTTLS).binding());

            shop.terminate().join();
            assertThat(shop.log()).doesNotContain(SECRET);
            // All but mail and HTTP.
            assertThat(shop.log().lines().filter(line -> line.contains(CLOSED))).hasSize(5);
        }
    }

    private static String expected(Trip trip, String value) {
        return switch (trip.way) {
            case WRONG_CA -> "(?s)failed.*PKIX path.*";
            case WRONG_NAME -> "(?s)failed.*No name matching.*";
            case WRONG_PASSWORD -> "(?s)failed.*AuthenticationFailedException.*535.*";
            default ->
                !trip.kind.equals("api")
                        ? value
                        : Pattern.quote("/echo %s Basic %s"
                                .formatted(
                                        trip.way == Way.TLS ? "client" : "anonymous",
                                        Base64.getEncoder().encodeToString(("app:" + PASSWORD).getBytes(UTF_8))));
        };
    }

    /** Most schemes here are plain, so that only the certificates ask for TLS. A client that missed that would fail. */
    private Map<String, Object> bound(Trip trip) {
        boolean tls = trip.way != Way.PLAIN;
        String host = trip.way == Way.WRONG_NAME ? "localhost" : "127.0.0.1";
        String address = host + ":" + (tls ? secure : plain).get(trip.kind);
        Map<String, Object> credentials = new HashMap<>(
                switch (trip.kind) {
                    case "redis" -> Map.of("uri", "redis://" + LOGIN + address);
                    case "mongodb" -> Map.of("uri", "mongodb://" + LOGIN + address + mongoPath(trip.way));
                    case "rabbitmq" -> Map.of("uri", "amqp://" + LOGIN + address + "/a%2Fb");
                    case "kafka" ->
                        Map.of(
                                "bootstrap.servers",
                                address,
                                "security.protocol",
                                tls ? "SASL_SSL" : "SASL_PLAINTEXT",
                                "sasl.mechanism",
                                tls ? "SCRAM-SHA-512" : "PLAIN",
                                "username",
                                "app",
                                "password",
                                Kafka.PASSWORD);
                    case "s3" ->
                        Map.of(
                                "endpoint",
                                (tls ? "https://" : "http://") + address,
                                "region",
                                "us-east-1",
                                "access_key_id",
                                "app",
                                "secret_access_key",
                                PASSWORD);
                    case "smtp" -> smtp(trip.way, address);
                    default -> Map.of("url", (tls ? "https://" : "http://") + LOGIN + address + (tls ? "" : "/trip"));
                });
        if (tls) {
            credentials.put("ca_certificate", trip.way == Way.WRONG_CA ? Certificates.OTHER_CA : Certificates.CA);
            credentials.put("client_cert", Certificates.certificate("client"));
            credentials.put("client_key", Certificates.rsaKey("client"));
        }
        return binding(trip.binding(), credentials, trip.kind);
    }

    /** The driver keeps trying a server that it refuses, for 30 seconds unless told otherwise. */
    private static String mongoPath(Way way) {
        return "/shop?authSource=admin"
                + (way == Way.WRONG_CA || way == Way.WRONG_NAME ? "&serverSelectionTimeoutMS=12000" : "");
    }

    private Map<String, String> smtp(Way way, String address) {
        return switch (way) {
            case PLAIN -> Map.of("uri", "smtp://" + LOGIN + address, "starttls", "false");
            case STARTTLS -> Map.of("uri", "smtp://" + LOGIN + "127.0.0.1:" + mail.upgrading.getLocalPort());
            case WRONG_PASSWORD -> Map.of("uri", "smtps://app:wrong@" + address);
            default -> Map.of("uri", "smtps://" + LOGIN + address);
        };
    }
}
