package io.cfenv.internal.kind.jdbc;

import static io.cfenv.internal.kind.jdbc.JdbcKind.ENCRYPT;

import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.recognition.read.BindingFields;
import java.util.Map;

/** SAP HANA. */
final class Hana extends SqlDialect {
    Hana() {
        super("hana", "sap", "com.sap.db.jdbc.Driver", UrlSyntax.RAW_QUERY, 30015);
    }

    @Override
    JdbcUrl build(Location location) {
        JdbcUrl url = location.urlWithOption(
                "jdbc:sap://" + location.hosts().replace(',', ';') + "/", location.namedDatabase());
        String schema = location.fields.text(JdbcKind.SCHEMA);
        if (schema != null
                && (url.get("currentschema") == null
                        || location.fields.override(JdbcKind.SCHEMA).isPresent())) {
            url.add("currentschema", schema);
        }
        return url;
    }

    @Override
    void moveTo(JdbcUrl url, BindingFields fields) {
        url.base(url.base().replace(';', ','));
        super.moveTo(url, fields);
        url.base(url.base().replace(',', ';'));
    }

    @Override
    TlsMode driverMode(JdbcUrl url) {
        return "true".equalsIgnoreCase(url.get("encrypt")) ? TlsMode.ENCRYPT : TlsMode.UNSET;
    }

    @Override
    Value fieldMode(BindingFields fields) {
        Value encrypt = fields.find(ENCRYPT);
        return encrypt.as(TlsMode.of(encrypt.text()));
    }

    @Override
    void secure(JdbcUrl url, JdbcTls tls) {
        url.add("encrypt", Boolean.toString(tls.mode.isOn()));
        if (tls.mode.verifies() || tls.unverified) {
            url.add("validateCertificate", Boolean.toString(!tls.unverified));
        }
        // An asterisk turns the check of the name off.
        if (tls.mode == TlsMode.VERIFY_CA) {
            url.add("hostNameInCertificate", "*");
        } else if (tls.mode == TlsMode.VERIFY_FULL && "*".equals(url.get("hostnameincertificate"))) {
            url.remove("hostnameincertificate");
        }
        if (tls.hasAuthorities()) {
            trust(url, tls);
        }
        tls.keyStore(url, "keyStore", "keyStore");
    }

    @Override
    boolean dataSourceTakesUrl() {
        return false;
    }

    /** The driver encrypts on this port unless it is told not to. */
    @Override
    TlsMode baseMode(JdbcUrl url) {
        return url.get("encrypt") == null && url.base().matches(".*:443([/;].*)?") ? TlsMode.ENCRYPT : TlsMode.UNSET;
    }

    @Override
    void trust(JdbcUrl url, JdbcTls tls) {
        tls.trustStore(url, "trustStore", "trustStore");
    }

    @Override
    Map<String, String> loginTimeouts(int seconds) {
        return Map.of("connectTimeout", seconds + "000");
    }
}
