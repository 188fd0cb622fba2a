package io.cfenv.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import io.cfenv.internal.data.Uri;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The faults that MySQL and MariaDB share. */
abstract class MySqlFamilyContract extends SqlAgreementContract {
    private static final String USERS = """
            create user busy identified by '<password>' with max_user_connections 1;
            create user stale identified by '<password>' password expire;
            create user shut identified by '<password>' account lock;
            create user cold identified by '<password>';
            grant all on shop.* to busy, stale, shut, cold;
            create user rare identified by '<password>' with max_connections_per_hour 1;
            grant all on shop.* to rare;
            create user maker identified by '<password>';
            grant all on `shop%`.* to maker;
            """;

    private String server;
    private String strict;
    private final List<java.sql.Connection> crowd = new ArrayList<>();

    MySqlFamilyContract(String scheme) {
        super(scheme);
    }

    abstract MySqlServer start(Path folder, String sql, String... options);

    /** @param strict demands TLS, and its certificate has expired. The user "busy" has a free place only there */
    abstract List<Trial> ownTrials(String server, String strict);

    @BeforeAll
    final void startServers() throws Exception {
        Path usual = folder();
        Path old = folder();
        Certificates.writeForServer(usual);
        ExpiredCertificate.writeForServer(old);
        CompletableFuture<MySqlServer> second =
                CompletableFuture.supplyAsync(() -> start(old, USERS, "--require-secure-transport=ON"));
        server = "127.0.0.1:"
                + closedLater(start(usual, USERS, "--max-connections=10")).port();
        strict = "127.0.0.1:" + closedLater(second.join()).port();
        occupy(server, "busy");
        occupy(server, "rare").close();
    }

    @Override
    final List<Trial> trials() throws Exception {
        List<Trial> trials = sharedTrials(server, strict, "connectTimeout=1000");
        trials.addAll(ownTrials(server, strict));
        if (scheme.equals("mysql")) {
            trials.addAll(hungTrials(server, "", 1000));
        }
        trials.addAll(List.of(
                trial("expired password", "failed at login: *password has expired", uri("stale", server)),
                trial(
                        "a database that the driver creates",
                        PLAIN + "; database not opened: *",
                        uri("maker", server) + "_new?createDatabaseIfNotExist=true"),
                trial(
                        "a database that the driver may not create",
                        "failed at login: *closed to this user",
                        uri("app", server) + "_other?createDatabaseIfNotExist=true"),
                trial("hourly quota spent", "failed at login: *quota for this hour", uri("rare", server)),
                trial("locked account", "failed at login: *account is locked", uri("shut", server)),
                trial(
                        "replication with its source dead",
                        "failed at connect: *refused",
                        replication(DEAD + "," + server)),
                trial("descriptors with the first dead", PLAIN + "; warning: *", described("", DEAD, server)),
                trial(
                        "replication with descriptors",
                        PLAIN + "*",
                        described("replication:", server + ")(type=replica", server + ")(type=master")),
                // Its client fills the server for the last trial.
                trial("healthy after all those faults", PLAIN, uri("app", server))
                        .judgedBy(connection -> {
                            use(connection);
                            fill();
                        }),
                trial("server has too many clients", "failed at *too many clients", uri("app", server))));
        return trials;
    }

    final String replication(String hosts) {
        return uri("app", hosts).replaceFirst("^(\\w+):", "jdbc:$1:replication:") + "?retriesAllDown=1";
    }

    private Map<String, String> described(String way, String first, String second) {
        String hosts =
                "address=(host=%s),address=(host=%s)".formatted(first, second).replace(":", ")(port=");
        return Map.of(
                "jdbcUrl",
                "jdbc:" + scheme + ":" + way + "//" + hosts + "/shop",
                "username",
                "app",
                "password",
                Postgres.PASSWORD);
    }

    /** One connection to each address is only greeted. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRefusedPasswordGoesToOneServer(boolean asDescriptors) throws Exception {
        OddServer first = relayTo(server);
        OddServer second = relayTo(server);
        Map<String, String> credentials = new HashMap<>(
                asDescriptors
                        ? described("", first.address(), second.address())
                        : Map.of("uri", uri("app", first.address() + "," + second.address())));
        credentials.put("password", Fixtures.SECRET);

        assertThat(check(credentials, Map.of()).line()).contains("error 1045");
        assertThat(List.of(first.connections.get(), second.connections.get())).containsExactly(2, 1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"_made?createDatabaseIfNotExist=true", "?initSql=create database shop_made"})
    void noOptionMakesTheCheckWrite(String rest) throws SQLException {
        String line =
                check(Map.of("uri", uri("maker", server) + rest), Map.of()).line();

        try (java.sql.Connection session = occupy(server, "maker");
                Statement sql = session.createStatement()) {
            assertThat(sql.executeQuery("show databases like 'shop_made'").next())
                    .isFalse();
        }
        assertThat(line).startsWith("b: " + PLAIN);
    }

    private OddServer relayTo(String address) throws IOException {
        return closedLater(new OddServer(near -> {
            Socket far = new Socket(near.getInetAddress(), Uri.portOf(address));
            PortForward.inBackground(() -> PortForward.copy(far, near));
            PortForward.copy(near, far);
        }));
    }

    @AfterEach
    final void makeRoom() throws SQLException {
        for (java.sql.Connection session : crowd) {
            session.close();
        }
    }

    private java.sql.Connection occupy(String address, String user) throws SQLException {
        return closedLater(DriverManager.getConnection(
                "jdbc:mysql://" + address + "/shop?sslMode=REQUIRED", user, Postgres.PASSWORD));
    }

    /** A place that a closed connection still held comes free a moment later, so one refusal is not enough. */
    private void fill() throws SQLException {
        for (int i = 0; i < 20; i++) {
            try {
                crowd.add(occupy(server, "app"));
            } catch (SQLException e) {
                if (e.getErrorCode() != 1040) {
                    throw e;
                }
            }
        }
    }
}
