package io.cfenv.internal.kind.jdbc;

import io.cfenv.internal.data.Parse;
import io.cfenv.internal.recognition.TlsFiles;
import io.cfenv.internal.recognition.TlsMode;
import java.util.List;

/** MariaDB, through its own Connector/J. */
public final class MariaDb extends SqlDialect {
    private static final List<String> MODES = List.of("disable", "trust", "verify-ca", "verify-full");

    public MariaDb() {
        super("mariadb", "mariadb", "org.mariadb.jdbc.Driver", UrlSyntax.RAW_QUERY);
    }

    @Override
    TlsMode driverMode(JdbcUrl url) {
        String word = url.exactly("sslMode");
        if (word != null) {
            return JdbcTls.ifOneOf(MODES, word);
        }
        return "true".equals(url.exactly("useSSL", "useSsl")) ? switchedOn(url) : TlsMode.UNSET;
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
        url.remove(JdbcTls.MODE_OPTIONS);
        url.add("sslMode", tls.mode.in(MODES));
        if (tls.material.isPresent()) {
            url.add("serverSslCert", tls.file(TlsFiles.Form.CA_PEM));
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
}
