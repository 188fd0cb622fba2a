package io.cfenv.it;

import static io.cfenv.Certificates.CA;
import static io.cfenv.Certificates.OTHER_CA;
import static io.cfenv.Fixtures.SECRET;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import io.cfenv.connection.Connection;
import io.cfenv.internal.Assembly;
import io.cfenv.internal.Snapshot;
import io.cfenv.internal.Targets;
import io.cfenv.internal.check.Check;
import io.cfenv.internal.check.Result;
import io.cfenv.internal.check.Target;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.model.BuildOptions;
import io.cfenv.internal.settings.Settings;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;

/** The faults that all SQL databases share. Each server has the database "shop", and the users "app" and "client". */
abstract class SqlAgreementContract extends AgreementContract {
    static final String PLAIN = "ok (connect, login)";
    static final String ALL = "ok (connect, tls, login)";
    static final String DEAD = "127.0.0.1:1";

    private final List<AutoCloseable> open = new ArrayList<>();
    final String scheme;

    SqlAgreementContract(String scheme) {
        this.scheme = scheme;
    }

    @Override
    final void use(Connection connection) throws SQLException {
        Connection.Jdbc database = (Connection.Jdbc) connection;
        try (java.sql.Connection session = DriverManager.getConnection(
                        database.getUrl(),
                        database.getUsername().orElse(null),
                        database.getPassword().orElse(null));
                Statement sql = session.createStatement()) {
            sql.execute("select 1");
        }
    }

    final <T extends AutoCloseable> T closedLater(T resource) {
        open.add(0, resource);
        return resource;
    }

    @AfterAll
    final void stop() throws Exception {
        for (AutoCloseable resource : open) {
            resource.close();
        }
    }

    /** Its name is short, as a socket's path must be. */
    final Path folder() throws IOException {
        Path folder = Files.createTempDirectory("sql");
        closedLater(() -> new Command("rm", "-r", folder).succeed());
        return folder;
    }

    final String uri(String user, String hosts) {
        return scheme + "://" + user + ":" + Percent.encode(Postgres.PASSWORD, "") + "@" + hosts + "/shop";
    }

    static Trial trial(String fault, String says, String uri) {
        return trial(fault, says, Map.of("uri", uri));
    }

    /** A listener whose queue is full drops what comes, as a firewall does. */
    private String silentAddress() throws IOException {
        ServerSocket full = closedLater(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
        closedLater(new Socket(full.getInetAddress(), full.getLocalPort()));
        closedLater(new Socket(full.getInetAddress(), full.getLocalPort()));
        return "127.0.0.1:" + full.getLocalPort();
    }

    /**
     * For a driver that has no time-out of its own at a server that takes the connection and says nothing.
     *
     * @param options those of a URI with which it has none
     * @param oneSecond a value of socketTimeout
     */
    final List<Trial> hungTrials(String server, String options, int oneSecond) throws IOException {
        String hung = closedLater(new OddServer(socket -> {})).address();
        String first = uri("app", hung + "," + server) + options;
        return List.of(
                trial("first address hangs", "failed at connect: *the driver waits there*socketTimeout", first)
                        .within(4)
                        .judgedBy(
                                connection -> assertTimeoutPreemptively(Duration.ofSeconds(8), () -> use(connection))),
                trial("first address hangs, with the setting", PLAIN + "; warning: *", first)
                        .set("options.socketTimeout", Integer.toString(oneSecond))
                        .within(4),
                trial("last address hangs", PLAIN + "; warning: *", uri("app", server + "," + hung) + options)
                        .within(4));
    }

    /**
     * @param expired a server whose certificate has expired
     * @param oneSecond the option by which the driver gives an address up
     */
    final List<Trial> sharedTrials(String server, String expired, String oneSecond) throws IOException {
        String app = uri("app", server);
        String client = uri("client", server);
        String byName = uri("app", server.replace("127.0.0.1", "localhost"));
        String silent = silentAddress();
        String web = closedLater(new OddServer(socket -> {
                    socket.getOutputStream().write("HTTP/1.1 400 Bad Request\r\n\r\n".getBytes(UTF_8));
                    socket.shutdownOutput();
                }))
                .address();
        String warned = PLAIN + "; warning: *";
        return new ArrayList<>(List.of(
                trial("healthy", PLAIN, app),
                trial("TLS off", PLAIN, app).set("tls", "off"),
                trial("TLS required", ALL, app).set("tls", "require"),
                trial("CA verified", ALL, Map.of("uri", byName, "ca", CA)).set("tls", "verify-ca"),
                trial("name verified", ALL, Map.of("uri", app, "ca", CA)),
                trial("client certificate", ALL, Certificates.with(CA, Map.of("uri", client))),
                trial("needless client certificate", ALL + "*", Certificates.with(CA, Map.of("uri", app))),
                trial("client certificate missing", "failed at *client certificate", Map.of("uri", client, "ca", CA)),
                trial(
                        "client certificate of another CA",
                        "failed at *client certificate",
                        Map.of(
                                "uri",
                                client,
                                "ca",
                                CA,
                                "client_cert",
                                OTHER_CA,
                                "client_key",
                                Certificates.key("other"))),
                trial(
                        "wrong password",
                        "failed at login: *refuses the login*options.password",
                        Map.of("uri", app, "password", SECRET)),
                trial("wrong user", "failed at login: *refuses the login", uri("stranger", server))
                        .set("tls", "require"),
                trial("wrong database", "failed at login: *database does not exist*options.database", app + "2"),
                trial("wrong CA", "failed at tls: *not signed by the binding's CA", Map.of("uri", app, "ca", OTHER_CA)),
                trial("no CA", "failed at tls: *not signed by a CA that is trusted", app)
                        .set("tls", "verify-full"),
                trial("wrong name", "failed at tls: *for another name", Map.of("uri", byName, "ca", CA)),
                trial(
                        "expired certificate",
                        "failed at tls: *has expired",
                        Map.of("uri", uri("app", expired), "ca", CA)),
                trial("dead port", "failed at connect: *refused", uri("app", DEAD)),
                trial("another protocol", "failed at connect: *does not answer in this protocol", uri("app", web)),
                trial("first address refuses", warned, uri("app", DEAD + "," + server)),
                trial("last address refuses", warned, uri("app", server + "," + DEAD)),
                trial("first address silent", warned, uri("app", silent + "," + server) + "?" + oneSecond)
                        .within(4),
                trial("last address silent", warned, uri("app", server + "," + silent) + "?" + oneSecond)
                        .within(4),
                trial(
                        "all addresses dead",
                        "failed at connect: *refused",
                        uri("app", DEAD + ",127.0.0.1:2") + "?retriesAllDown=1"),
                trial("user has too many clients", "failed at login: *too many clients", uri("busy", server)),
                trial("no driver", "ok (connect, tls); login not tried: there is no *", Map.of("uri", app, "ca", CA))
                        .withNoLibrary(),
                trial("no driver, wrong CA", "failed at tls: *not signed by", Map.of("uri", app, "ca", OTHER_CA))
                        .withNoLibrary()));
    }

    final Result check(Map<String, ?> credentials, Map<String, String> client) {
        return check(new Check(false, getClass().getClassLoader(), Duration.ofSeconds(60)), credentials, client);
    }

    final Result check(Check check, Map<String, ?> credentials, Map<String, String> client) {
        ClassLoader loader = getClass().getClassLoader();
        Snapshot app = new Assembly(
                        Map.of("VCAP_SERVICES", Fixtures.services(Fixtures.binding("b", credentials))),
                        new BuildOptions(),
                        loader,
                        warning -> {})
                .snapshot(new Settings(Map.of()));
        Target bare = (Target) Targets.of(app.bindings().find("b"), app);
        List<Result> results = new ArrayList<>();
        check.run(
                List.of(new Target("b", bare.connection(), bare.probe(), bare.route(), null, null, client)),
                results::add);
        return results.get(0);
    }
}
