package io.cfenv.it;

import static io.cfenv.it.Postgres.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import com.rabbitmq.client.Address;
import com.rabbitmq.client.ConnectionFactory;
import io.cfenv.Certificates;
import io.cfenv.connection.Connection;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Beside amqp-client, against RabbitMQ. */
class RabbitAgreementIT extends LibraryAgreement {
    private final int securePort = Running.freePort();
    private int plainPort;

    RabbitAgreementIT() {
        super("rabbitmq", "amqp-client");
    }

    @BeforeAll
    void startServer(@TempDir Path folder) throws Exception {
        Servers servers = new Servers(folder);
        started.add(servers);
        plainPort = servers.rabbitmq(securePort);
    }

    @Override
    int plainPort() {
        return plainPort;
    }

    @Override
    Map<String, Object> plain(String... addresses) {
        return Map.of("hosts", List.of(addresses), "vhost", "a/b", "username", "app", "password", PASSWORD);
    }

    @Override
    Map<String, Object> secure(String host) {
        return Certificates.with(Certificates.CA, plain(host + ":" + securePort));
    }

    @Override
    List<Trial> ownTrials() {
        Map<String, Object> good = plain(live());
        String vhost = "failed at login: *virtual host does not exist, or the user may not";
        return List.of(
                of("no such virtual host", vhost, with(good, "vhost", "none")),
                of("another's virtual host", vhost, with(good, "vhost", "closed")),
                of("a full virtual host", "failed at login: *too many connections", with(good, "vhost", "full"))
                        .within(3),
                of("no login", REFUSED, with(good, "username", null, "password", null)),
                of("a wrong name", "failed at tls: *another name", secure("localhost")),
                of("a wrong name under verify-ca", "failed at tls: *another name", secure("localhost"))
                        .set("tls", "verify-ca"),
                of(
                                "a wrong CA under require",
                                OK_TLS,
                                with(secure("127.0.0.1"), "ca_certificate", Certificates.OTHER_CA))
                        .set("tls", "require")
                        .judgedBy(connection -> use(connection, 60_000, Certificates.CA)));
    }

    /** {@link QuarkusClientsIT} shows that Quarkus' client, which is this version, gets through. */
    @Test
    void aNameThatAnOlderClientDoesNotCheckIsAWarning() throws Exception {
        ClassLoader jdk = ClassLoader.getPlatformClassLoader();
        URL[] jars = {
            Downloads.file("com.rabbitmq:amqp-client:5.20.0:jar").toUri().toURL(),
            Downloads.file("org.slf4j:slf4j-api:2.0.16:jar").toUri().toURL()
        };
        try (URLClassLoader older = new URLClassLoader(jars, jdk)) {
            assertThat(check(app(secure("127.0.0.1")), older)).isEqualTo("b: " + OK_TLS);
            assertThat(List.of(older, jdk))
                    .allSatisfy(libraries -> assertThat(check(app(secure("localhost")), libraries))
                            .startsWith("b: ok")
                            .contains("warning: the server's certificate is for another name"));
        }
    }

    @Override
    void use(Connection connection, int millis) throws Exception {
        use(connection, millis, connection.getCaCertificate().orElse(null));
    }

    private static void use(Connection connection, int millis, String ca) throws Exception {
        Connection.RabbitMq rabbit = (Connection.RabbitMq) connection;
        ConnectionFactory factory = new ConnectionFactory();
        rabbit.getUsername().ifPresent(factory::setUsername);
        rabbit.getPassword().ifPresent(factory::setPassword);
        factory.setVirtualHost(rabbit.getVirtualHost());
        factory.setHandshakeTimeout(2 * millis);
        factory.setConnectionTimeout(millis);
        if (rabbit.isTls()) {
            factory.useSslProtocol(tls(
                    ca,
                    rabbit.getClientCertificate().orElse(null),
                    rabbit.getClientKey().orElse(null)));
        }
        try (com.rabbitmq.client.Connection open =
                factory.newConnection(Stream.of(Address.parseAddresses(String.join(",", rabbit.getAddresses())))
                        .toList())) {
            open.createChannel().queueDeclare();
        }
    }
}
