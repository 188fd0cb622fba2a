package io.cfenv.it;

import io.cfenv.Certificates;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** The faults that MySQL and MariaDB share. */
abstract class MySqlFamilyContract extends SqlAgreementContract {
    private static final String USERS = """
            create user busy identified by '<password>' with max_user_connections 1;
            create user stale identified by '<password>' password expire;
            create user shut identified by '<password>' account lock;
            create user cold identified by '<password>';
            grant all on shop.* to busy, stale, shut, cold;
            """;

    MySqlFamilyContract(String scheme) {
        super(scheme);
    }

    abstract MySqlServer start(Path folder, String sql, String... options);

    /** @param strict demands TLS, and its certificate has expired. The user "busy" has a free place only there */
    abstract List<Trial> ownTrials(String server, String strict);

    @Override
    final List<Trial> trials() throws Exception {
        Path usual = folder();
        Path old = folder();
        Certificates.writeForServer(usual);
        ExpiredCertificate.writeForServer(old);
        CompletableFuture<MySqlServer> second =
                CompletableFuture.supplyAsync(() -> start(old, USERS, "--require-secure-transport=ON"));
        String server = "127.0.0.1:"
                + closedLater(start(usual, USERS, "--max-connections=10")).port();
        String strict = "127.0.0.1:" + closedLater(second.join()).port();
        occupy(server, "busy");

        List<Trial> trials = sharedTrials(server, strict, "connectTimeout=1000");
        trials.addAll(ownTrials(server, strict));
        trials.addAll(List.of(
                trial("expired password", "failed at login: *password has expired", uri("stale", server)),
                trial("locked account", "failed at login: *account is locked", uri("shut", server)),
                trial(
                        "replication with its source dead",
                        "failed at connect: *refused",
                        replication(DEAD + "," + server)),
                // Its client fills the server for the last trial.
                trial("healthy after all those faults", PLAIN, uri("app", server))
                        .judgedBy(connection -> {
                            use(connection);
                            fill(server);
                        }),
                trial("server has too many clients", "failed at *too many clients", uri("app", server))));
        return trials;
    }

    private String replication(String hosts) {
        return uri("app", hosts).replaceFirst("^(\\w+):", "jdbc:$1:replication:") + "?retriesAllDown=1";
    }

    private void occupy(String server, String user) throws SQLException {
        closedLater(DriverManager.getConnection(
                "jdbc:mysql://" + server + "/shop?sslMode=REQUIRED", user, Postgres.PASSWORD));
    }

    /** A place that a closed connection still held comes free a moment later, so one refusal is not enough. */
    private void fill(String server) throws SQLException {
        for (int i = 0; i < 20; i++) {
            try {
                occupy(server, "app");
            } catch (SQLException e) {
                if (e.getErrorCode() != 1040) {
                    throw e;
                }
            }
        }
    }
}
