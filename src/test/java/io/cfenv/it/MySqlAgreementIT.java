package io.cfenv.it;

import java.nio.file.Path;
import java.util.List;

/** MySQL, with Connector/J. */
class MySqlAgreementIT extends MySqlFamilyContract {
    MySqlAgreementIT() {
        super("mysql");
    }

    @Override
    MySqlServer start(Path folder, String sql, String... options) {
        return MySqlServer.mysql(folder, sql, options);
    }

    /** The user "cold" has never logged in, so the server has no password of it in its cache. */
    @Override
    List<Trial> ownTrials(String server, String strict) {
        String cold = uri("cold", server);
        return List.of(
                trial(
                        "replication with its replica dead",
                        "failed at connect: *refused",
                        replication(server + "," + DEAD)),
                trial(
                        "replication that allows a dead replica",
                        PLAIN + "; warning: *",
                        replication(server + "," + DEAD) + "&allowReplicaDownConnections=true"),
                trial(
                                "TLS demanded",
                                "failed at login: *in plain text*tls=require",
                                uri("app", strict) + "?allowPublicKeyRetrieval=true")
                        .set("tls", "off"),
                // Connector/J checks the dates even where it checks nothing else.
                trial("expired certificate, not verified", "failed at tls: *has expired", uri("app", strict))
                        .set("tls", "require"),
                trial("expired certificate, TLS preferred", "failed at tls: *has expired", uri("app", strict)),
                trial(
                        "first address has an expired certificate",
                        PLAIN + "; warning: *has expired*",
                        uri("app", strict + "," + server)),
                trial("cold cache in plain text", "failed at login: *public key*tls=require", cold)
                        .set("tls", "off"),
                trial("cold cache with the key retrieved", PLAIN, cold + "?allowPublicKeyRetrieval=true")
                        .set("tls", "off"));
    }
}
