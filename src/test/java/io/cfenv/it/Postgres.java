package io.cfenv.it;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import io.cfenv.internal.data.Percent;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Map;

/**
 * One embedded PostgreSQL for all tests. The user "app" needs its password, and "client" needs TLS, the client
 * certificate and the password. The databases are "shop", "reports" and "app".
 */
final class Postgres {
    static final String PASSWORD = Fixtures.PASSWORD + Fixtures.SECRET;

    /** The password of the user "odd", and a database, with the characters that end a part of a URI or a property. */
    static final String ODD = "p@" + Fixtures.SECRET + "?a=${x}";

    static final String ODD_DATABASE = "shop@prod?${x}";

    static final int PORT = start();

    private Postgres() {}

    /** The embedded server stops itself when the JVM exits. */
    private static int start() {
        try {
            Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "postgres");
            Certificates.writeForServer(folder);
            EmbeddedPostgres server = withTls(folder, """
                    host quarkus quarkus all trust
                    host all app,odd all scram-sha-256
                    hostssl all client all scram-sha-256 clientcert=verify-full
                    """).start();
            try (java.sql.Connection admin = server.getPostgresDatabase().getConnection();
                    Statement sql = admin.createStatement()) {
                sql.execute("create user app superuser password '" + PASSWORD + "'");
                sql.execute("create user client superuser password '" + PASSWORD + "'");
                sql.execute("create database shop");
                sql.execute("create database reports");
                sql.execute("create database app");
                sql.execute("create user odd superuser password '" + ODD + "'");
                sql.execute("create database \"" + ODD_DATABASE + "\"");
                // What a Dev Service expects of its container.
                sql.execute("create user quarkus superuser");
                sql.execute("create database quarkus");
            }
            return server.getPort();
        } catch (IOException | SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Another server, with the certificates in a folder, and these lines of pg_hba.conf after the administrator's. */
    static EmbeddedPostgres.Builder withTls(Path folder, String rules) {
        return EmbeddedPostgres.builder()
                .setPGStartupWait(Duration.ofSeconds(120))
                .setServerConfig(
                        "hba_file",
                        Fixtures.write(folder.resolve("hba.conf"), "host all postgres all trust\n" + rules)
                                .toString())
                .setServerConfig("ssl", "on")
                .setServerConfig("ssl_ca_file", folder.resolve("ca.pem").toString())
                .setServerConfig("ssl_cert_file", folder.resolve("server.pem").toString())
                .setServerConfig("ssl_key_file", folder.resolve("server.key").toString());
    }

    static String uri(String user, String host, String database) {
        return "postgres://" + user + ":" + Percent.encode(PASSWORD, "") + "@" + host + ":" + PORT + "/" + database;
    }

    /** A binding with the database's name. */
    static Map<String, Object> binding(String database) {
        return Fixtures.binding(database, Map.of("uri", uri("app", "127.0.0.1", database)));
    }

    static Map<String, Object> tlsBinding(String host, String ca) {
        return Fixtures.binding("shop", Certificates.with(ca, Map.of("uri", uri("client", host, "shop"))));
    }

    /** Runs SQL as the administrator, and gives the first value of its result, if any. */
    static String run(String database, String sql) throws SQLException {
        try (java.sql.Connection admin = DriverManager.getConnection(
                        "jdbc:postgresql://127.0.0.1:" + PORT + "/" + database, "postgres", "");
                Statement statement = admin.createStatement()) {
            return statement.execute(sql) && statement.getResultSet().next()
                    ? statement.getResultSet().getString(1)
                    : "";
        }
    }
}
