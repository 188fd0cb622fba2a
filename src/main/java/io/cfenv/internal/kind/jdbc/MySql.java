package io.cfenv.internal.kind.jdbc;

import io.cfenv.internal.data.Parse;
import io.cfenv.internal.recognition.TlsFiles;
import io.cfenv.internal.recognition.TlsMode;
import java.nio.file.Path;
import java.util.List;

/** MySQL, through Connector/J. */
public final class MySql extends SqlDialect {
    private static final List<String> MODES = List.of("PREFERRED", "REQUIRED", "VERIFY_CA", "VERIFY_IDENTITY");

    public MySql() {
        super("mysql", "mysql", "com.mysql.cj.jdbc.Driver", UrlSyntax.ENCODED_QUERY);
    }

    @Override
    TlsMode driverMode(JdbcUrl url) {
        String word = url.exactly("sslMode");
        if (word != null) {
            return JdbcTls.ifOneOf(MODES, word);
        }
        return "true".equals(url.exactly("useSSL", "requireSSL")) ? switchedOn(url) : TlsMode.UNSET;
    }

    @Override
    TlsMode switchedOn(JdbcUrl url) {
        return Parse.isYes(url.get("verifyservercertificate")) ? TlsMode.VERIFY_CA : TlsMode.ENCRYPT;
    }

    @Override
    void secure(JdbcUrl url, JdbcTls tls) {
        url.remove(JdbcTls.MODE_OPTIONS);
        url.add("sslMode", tls.mode.in(MODES));
        if (tls.material.isPresent()) {
            store(url, "trustCertificateKeyStore", tls.file(TlsFiles.Form.TRUST_STORE));
        }
        if (tls.material.hasClientCertificate()) {
            store(url, "clientCertificateKeyStore", tls.file(TlsFiles.Form.KEY_STORE));
        }
    }

    private static void store(JdbcUrl url, String prefix, String file) {
        JdbcTls.store(url, prefix + "Url", prefix, Path.of(file).toUri().toString());
    }

    @Override
    List<SqlDialect> drivers() {
        return List.of(this, new MariaDb());
    }

    @Override
    ReactiveClient reactiveClient() {
        return new ReactiveClient(
                "mysql",
                "io.quarkus.reactive.mysql.client.runtime.MySQLPoolRecorder",
                List.of("preferred", "required", "verify-ca", "verify-identity"));
    }
}
