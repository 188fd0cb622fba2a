package io.cfenv.internal.kind.jdbc;

import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.TlsFiles;
import io.cfenv.internal.recognition.TlsMode;

/** Microsoft SQL Server. */
public final class SqlServer extends SqlDialect {
    public SqlServer() {
        super("mssql", "sqlserver", "com.microsoft.sqlserver.jdbc.SQLServerDriver", UrlSyntax.SEMICOLONS);
    }

    @Override
    JdbcUrl build(Location location) {
        return location.urlWithDatabaseName("jdbc:sqlserver://" + location.hosts());
    }

    @Override
    TlsMode driverMode(JdbcUrl url) {
        return "true".equalsIgnoreCase(url.get("encrypt")) || isStrict(url) ? TlsMode.ENCRYPT : TlsMode.UNSET;
    }

    private static boolean isStrict(JdbcUrl url) {
        return "strict".equalsIgnoreCase(url.get("encrypt"));
    }

    @Override
    TlsMode fieldMode(BindingFields fields) {
        return TlsMode.of(fields.text("encrypt"));
    }

    @Override
    void secure(JdbcUrl url, JdbcTls tls) {
        if (!isStrict(url)) {
            url.add("encrypt", "true");
        }
        if (tls.material.isPresent()) {
            url.add("trustServerCertificate", "false");
            tls.trustStore(url, "trustStore", "trustStore");
        }
        if (tls.material.hasClientCertificate()) {
            url.add("clientCertificate", tls.file(TlsFiles.Form.CERTIFICATE_PEM));
            url.add("clientKey", tls.file(TlsFiles.Form.KEY_PEM));
        }
    }

    @Override
    boolean isNamedBy(String name) {
        return name.equals("sqlserver") || super.isNamedBy(name);
    }
}
