package io.cfenv.internal.kind.jdbc;

import io.cfenv.CfEnvException;
import io.cfenv.internal.connection.TlsMode;

/** IBM Db2. */
final class Db2 extends SqlDialect {
    Db2() {
        super("db2", "db2", "com.ibm.db2.jcc.DB2Driver", UrlSyntax.AFTER_COLON, 50000);
    }

    @Override
    TlsMode driverMode(JdbcUrl url) {
        return "true".equals(url.exactly("sslConnection")) ? TlsMode.ENCRYPT : TlsMode.UNSET;
    }

    @Override
    void secure(JdbcUrl url, JdbcTls tls) {
        url.remove("security");
        url.add("sslConnection", Boolean.toString(tls.mode.isOn()));
        if (tls.mode.verifies() || tls.unverified) {
            url.add("sslClientHostnameValidation", tls.mode == TlsMode.VERIFY_FULL ? "BASIC" : "OFF");
        }
        if (tls.material.isPresent()) {
            trust(url, tls);
        }
        tls.keyStore(url, "sslKeyStoreLocation", "sslKeyStore");
    }

    @Override
    boolean dataSourceTakesUrl() {
        return false;
    }

    /** The driver decodes nothing. */
    @Override
    String writeDatabase(String name) {
        if (!name.matches("[^/:=;\"\\s]*+")) {
            throw new CfEnvException("its database's name holds a character that Db2's URLs cannot carry");
        }
        return name;
    }

    @Override
    void trust(JdbcUrl url, JdbcTls tls) {
        tls.trustStore(url, "sslTrustStoreLocation", "sslTrustStore");
    }
}
