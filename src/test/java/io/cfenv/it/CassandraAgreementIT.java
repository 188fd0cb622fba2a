package io.cfenv.it;

import com.datastax.oss.driver.api.core.CqlSession;
import com.datastax.oss.driver.api.core.CqlSessionBuilder;
import com.datastax.oss.driver.api.core.config.DriverConfigLoader;
import com.datastax.oss.driver.api.core.ssl.ProgrammaticSslEngineFactory;
import io.cfenv.Certificates;
import io.cfenv.connection.Connection;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** Beside java-driver-core, against two nodes of their own: one in plain text, and one that demands a certificate. */
class CassandraAgreementIT extends LibraryAgreement {
    private Running plain;
    private Running secure;

    CassandraAgreementIT() {
        super("cassandra", "java-driver-core");
    }

    @BeforeAll
    void startServers(@TempDir Path folder) throws Exception {
        plain = Cassandra.launch(folder.resolve("plain"), Cassandra.Tls.NONE);
        started.add(plain);
        secure = Cassandra.launch(folder.resolve("secure"), Cassandra.Tls.MUTUAL);
        started.add(secure);
        List.of(plain, secure).forEach(Cassandra::await);
    }

    @Override
    int plainPort() {
        return plain.port();
    }

    @Override
    Map<String, Object> plain(String... addresses) {
        return Map.of(
                "contact_points", List.of(addresses),
                "datacenter", "datacenter1",
                "username", "cassandra",
                "password", "cassandra");
    }

    @Override
    Map<String, Object> secure(String host) {
        return Certificates.with(Certificates.CA, plain(host + ":" + secure.port()));
    }

    @Override
    List<Trial> ownTrials() {
        Map<String, Object> good = plain(live());
        return List.of(
                of("its keyspace", OK, with(good, "keyspace", "system_auth")),
                of("no such keyspace", "failed at login: *keyspace does not exist", with(good, "keyspace", "none")),
                of("a wrong data centre", "failed at login: *data centre", with(good, "datacenter", "none")),
                of("a data centre that only the application names", OK, with(good, "datacenter", null)),
                of("no login", "failed at login: *demands a login", with(good, "username", null, "password", null)),
                of("a wrong name", "failed at tls: *another name", secure("localhost")),
                of("a wrong name under verify-ca", OK_TLS, secure("localhost"))
                        .set("tls", "verify-ca")
                        .judgedBy(connection -> use(connection, 60_000, false)));
    }

    @Override
    void use(Connection connection, int millis) throws Exception {
        use(connection, millis, true);
    }

    private static void use(Connection connection, int millis, boolean checksName) throws Exception {
        Connection.Cassandra cassandra = (Connection.Cassandra) connection;
        CqlSessionBuilder builder = CqlSession.builder()
                .withLocalDatacenter(cassandra.getDatacenter().orElse("datacenter1"))
                .withKeyspace(cassandra.getKeyspace().orElse(null))
                .withConfigLoader(DriverConfigLoader.fromString("""
                        datastax-java-driver {
                          basic.request.timeout = %d ms
                          advanced.connection.init-query-timeout = %1$d ms
                          advanced.metadata.schema.enabled = false
                          advanced.netty.io-group.shutdown.quiet-period = 0
                          advanced.netty.admin-group.shutdown.quiet-period = 0
                        }""".formatted(millis)));
        for (String point : cassandra.getContactPoints()) {
            String[] parts = point.split(":", -1);
            builder.addContactPoint(InetSocketAddress.createUnresolved(parts[0], Integer.parseInt(parts[1])));
        }
        cassandra
                .getUsername()
                .ifPresent(user -> builder.withAuthCredentials(
                        user, cassandra.getPassword().orElseThrow()));
        if (cassandra.isTls()) {
            builder.withSslEngineFactory(new ProgrammaticSslEngineFactory(tls(connection), null, checksName));
        }
        try (CqlSession session = builder.build()) {
            session.execute("select role from system_auth.roles");
        }
    }
}
