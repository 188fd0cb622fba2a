package io.cfenv.internal.kind.jdbc;

import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.TlsMode;

/** SAP HANA. */
public final class Hana extends SqlDialect {
    public Hana() {
        super("hana", "sap", "com.sap.db.jdbc.Driver", UrlSyntax.RAW_QUERY);
    }

    @Override
    JdbcUrl build(Location location) {
        return location.urlWithDatabaseName("jdbc:sap://" + location.hosts().replace(',', ';') + "/");
    }

    @Override
    boolean callsItsDatabaseName() {
        return false;
    }

    @Override
    TlsMode driverMode(JdbcUrl url) {
        return "true".equalsIgnoreCase(url.get("encrypt")) ? TlsMode.ENCRYPT : TlsMode.UNSET;
    }

    @Override
    TlsMode fieldMode(BindingFields fields) {
        return TlsMode.of(fields.text("encrypt"));
    }

    @Override
    void secure(JdbcUrl url, JdbcTls tls) {
        url.add("encrypt", "true");
        if (tls.material.isPresent()) {
            url.add("validateCertificate", "true");
            tls.trustStore(url, "trustStore", "trustStore");
        }
        tls.keyStore(url, "keyStore", "keyStore");
    }

    @Override
    boolean dataSourceTakesUrl() {
        return false;
    }
}
