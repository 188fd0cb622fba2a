package io.cfenv.it;

import java.nio.file.Path;
import java.util.List;

/** MariaDB, with its own driver. */
class MariaDbAgreementIT extends MySqlFamilyContract {
    MariaDbAgreementIT() {
        super("mariadb");
    }

    @Override
    MySqlServer start(Path folder, String sql, String... options) {
        return MySqlServer.mariadb(folder, sql, options);
    }

    @Override
    List<Trial> ownTrials(String server, String strict) {
        return List.of(
                trial("replication with its replica dead", PLAIN + "; warning: *", replication(server + "," + DEAD)),
                trial("TLS demanded", "failed at login: *demands TLS", uri("app", strict)),
                trial("expired certificate, not verified", ALL + "; warning: *ended on*", uri("app", strict))
                        .set("tls", "require"),
                trial(
                                "first address has too many clients",
                                ALL + "*warning: *too many clients*",
                                uri("busy", server + "," + strict))
                        .set("tls", "require"),
                trial(
                        "sequential with its first address dead",
                        PLAIN + "; warning: *",
                        uri("app", DEAD + "," + server).replace("mariadb:", "jdbc:mariadb:sequential:")));
    }
}
