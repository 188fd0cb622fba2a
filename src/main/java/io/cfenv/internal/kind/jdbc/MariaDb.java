package io.cfenv.internal.kind.jdbc;

import io.cfenv.CfEnvException;
import io.cfenv.internal.connection.TlsFiles;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.report.Statement;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** MariaDB, through its own Connector/J. */
final class MariaDb extends SqlDialect {
    private static final List<String> MODES = List.of("disable", "disable", "trust", "verify-ca", "verify-full");

    MariaDb() {
        super("mariadb", "mariadb", "org.mariadb.jdbc.Driver", UrlSyntax.RAW_QUERY, 3306);
    }

    /** Only what both version 2 and version 3 read. */
    @Override
    TlsMode driverMode(JdbcUrl url) {
        return "true".equals(url.exactly("useSSL", "useSsl")) ? switchedOn(url) : TlsMode.UNSET;
    }

    @Override
    TlsMode baseMode(JdbcUrl url) {
        return MySql.hostMode(url);
    }

    @Override
    boolean hasMode(JdbcUrl url, TlsMode mode) {
        return super.hasMode(url, mode) && !(mode.isOn() && (MySql.hasHostMode(url) || url.get("sslmode") != null));
    }

    /** It has no "TLS if offered", and refuses MySQL's word for that. */
    @Override
    void translate(JdbcUrl url, BindingFields fields) {
        String word = Objects.toString(url.get("sslmode"), "").toLowerCase(Locale.ROOT);
        if (word.startsWith("prefer")) {
            url.remove("sslmode");
            if (!fields.tls().asked().mode().isOn() && !fields.tls().setting().isPresent()) {
                fields.problems()
                        .add(
                                Statement.of(
                                        "tls-only-preferred",
                                        "it prefers TLS, which MariaDB's driver cannot do, so the connection is in plain text"),
                                "tls");
            }
        }
        nameIgnored(url, fields, true);
    }

    /** The driver does not decode it. */
    @Override
    String writeDatabase(String name) {
        if (name.contains("?")) {
            throw new CfEnvException("its database's name holds a ?, which MariaDB's URLs cannot carry");
        }
        return name;
    }

    @Override
    String readDatabase(String path) {
        return path;
    }

    @Override
    TlsMode switchedOn(JdbcUrl url) {
        if (Parse.isYes(url.get("usessl")) && !Parse.isYes(url.get("trustservercertificate"))) {
            return Parse.isYes(url.get("disablesslhostnameverification")) ? TlsMode.VERIFY_CA : TlsMode.VERIFY_FULL;
        }
        return new MySql().switchedOn(url);
    }

    @Override
    void secure(JdbcUrl url, JdbcTls tls) {
        MySql.dropModes(url);
        url.add("sslMode", tls.mode.in(MODES));
        // Version 2 ignores sslMode, and reads only these.
        if (tls.mode.isOn()) {
            url.add("useSsl", "true");
        }
        if (tls.mode.isOn() && tls.mode != TlsMode.VERIFY_FULL) {
            url.add(tls.mode == TlsMode.ENCRYPT ? "trustServerCertificate" : "disableSslHostnameVerification", "true");
        }
        if (tls.hasAuthorities()) {
            trust(url, tls);
        }
        tls.keyStore(url, "keyStore", "keyStore");
    }

    @Override
    List<SqlDialect> drivers() {
        return List.of(this, new MySql());
    }

    @Override
    ReactiveClient reactiveClient() {
        return new MySql().reactiveClient();
    }

    @Override
    Map<String, String> timeouts(int seconds) {
        return Map.of("connectTimeout", seconds + "000", "socketTimeout", seconds + "000");
    }

    @Override
    void trust(JdbcUrl url, JdbcTls tls) {
        if (tls.mode.verifies()) {
            url.remove("truststore", "truststorepassword", "truststoretype", "tlssockettype");
            url.add("serverSslCert", tls.file(TlsFiles.Form.CA_PEM));
        }
    }
}
