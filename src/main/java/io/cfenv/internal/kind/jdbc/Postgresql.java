package io.cfenv.internal.kind.jdbc;

import io.cfenv.internal.recognition.TlsFiles;
import io.cfenv.internal.recognition.TlsMode;
import java.util.List;
import java.util.Objects;

/** PostgreSQL, through pgjdbc. */
public final class Postgresql extends SqlDialect {
    private static final List<String> MODES = List.of("prefer", "require", "verify-ca", "verify-full");

    public Postgresql() {
        super("postgresql", "postgresql", "org.postgresql.Driver", UrlSyntax.ENCODED_QUERY);
    }

    @Override
    TlsMode driverMode(JdbcUrl url) {
        String word = url.exactly("sslmode");
        if (word != null) {
            return JdbcTls.ifOneOf(MODES, word);
        }
        return "true".equals(url.exactly("ssl")) || "".equals(url.exactly("ssl")) ? switchedOn(url) : TlsMode.UNSET;
    }

    @Override
    TlsMode switchedOn(JdbcUrl url) {
        boolean unverified = Objects.toString(url.exactly("sslfactory"), "").endsWith("NonValidatingFactory");
        return url.exactly("ssl") == null || unverified ? TlsMode.ENCRYPT : TlsMode.VERIFY_FULL;
    }

    @Override
    void secure(JdbcUrl url, JdbcTls tls) {
        url.remove("ssl");
        url.add("sslmode", tls.mode.in(MODES));
        if (tls.material.isPresent()) {
            url.remove("sslfactory", "sslfactoryarg", "sslhostnameverifier");
            url.add("sslrootcert", tls.file(TlsFiles.Form.CA_PEM));
        }
        if (tls.material.hasClientCertificate()) {
            url.add("sslcert", tls.file(TlsFiles.Form.CERTIFICATE_PEM));
            url.add("sslkey", tls.file(TlsFiles.Form.KEY_DER));
        }
    }

    @Override
    boolean isNamedBy(String name) {
        return name.equals("pg") || name.equals("pgsql") || super.isNamedBy(name);
    }

    @Override
    ReactiveClient reactiveClient() {
        return new ReactiveClient("postgresql", "io.quarkus.reactive.pg.client.runtime.PgPoolRecorder", MODES);
    }
}
