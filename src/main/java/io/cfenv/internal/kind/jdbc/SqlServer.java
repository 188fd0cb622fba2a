package io.cfenv.internal.kind.jdbc;

import static io.cfenv.internal.kind.jdbc.JdbcKind.ENCRYPT;

import io.cfenv.internal.connection.Addresses;
import io.cfenv.internal.connection.TlsFiles;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.report.Statement;
import java.util.List;

/** Microsoft SQL Server. */
final class SqlServer extends SqlDialect {
    SqlServer() {
        super("mssql", "sqlserver", "com.microsoft.sqlserver.jdbc.SQLServerDriver", UrlSyntax.SEMICOLONS, 1433);
    }

    @Override
    JdbcUrl build(Location location) {
        String base = "jdbc:sqlserver://" + location.hosts();
        // With the database among the options, the path is a named instance.
        String option = location.url(base).get("database", "databasename");
        JdbcUrl url = location.urlWithOption(base, location.database());
        withoutBrackets(url);
        if (option != null && location.path != null && !location.path.equals(option)) {
            url.add("instanceName", location.path);
        }
        return url;
    }

    @Override
    void moveTo(JdbcUrl url, BindingFields fields) {
        super.moveTo(url, fields);
        withoutBrackets(url);
    }

    /** The driver takes an IPv6 address only as an option. */
    private static void withoutBrackets(JdbcUrl url) {
        String address = url.base().substring(url.base().indexOf("//") + 2);
        if (address.startsWith("[")) {
            url.base("jdbc:sqlserver://");
            url.add("serverName", Addresses.bareHost(address));
            if (Uri.portOf(address) >= 0) {
                url.add("portNumber", Integer.toString(Uri.portOf(address)));
            }
        }
    }

    @Override
    void translate(JdbcUrl url, BindingFields fields) {
        if ("strict".equalsIgnoreCase(fields.text(ENCRYPT))) {
            url.add("encrypt", "strict");
        }
        nameIgnored(url, fields, true);
    }

    @Override
    void check(TlsMode mode, JdbcUrl url, BindingFields fields) {
        if (mode == TlsMode.VERIFY_CA && url.get("hostnameincertificate") == null) {
            fields.problems()
                    .add(
                            Statement.of(
                                    "name-checked-anyway",
                                    "SQL Server's driver checks the server's name under verify-ca too"),
                            "options.hostNameInCertificate");
        }
    }

    @Override
    TlsMode driverMode(JdbcUrl url) {
        return "true".equalsIgnoreCase(url.get("encrypt")) || isStrict(url) ? TlsMode.ENCRYPT : TlsMode.UNSET;
    }

    private static boolean isStrict(JdbcUrl url) {
        return "strict".equalsIgnoreCase(url.get("encrypt"));
    }

    @Override
    Value fieldMode(BindingFields fields) {
        Value encrypt = fields.find(ENCRYPT);
        return encrypt.as(TlsMode.of(encrypt.text()));
    }

    @Override
    void secure(JdbcUrl url, JdbcTls tls) {
        if (!isStrict(url) || !tls.mode.isOn()) {
            url.add("encrypt", Boolean.toString(tls.mode.isOn()));
        }
        if (tls.mode.verifies() || tls.unverified) {
            url.remove("trustmanagerclass", "trustmanagerconstructorarg");
            url.add("trustServerCertificate", Boolean.toString(tls.unverified));
        }
        if (tls.hasAuthorities()) {
            trust(url, tls);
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

    @Override
    List<String> servers(JdbcUrl url) {
        String host = url.get("servername", "server");
        List<String> named = host == null ? super.servers(url) : List.of(host.contains(":") ? "[" + host + "]" : host);
        return Addresses.withPort(named, Parse.digits(url.get("portnumber", "port")));
    }

    @Override
    int defaultPort(JdbcUrl url) {
        return url.base().contains("\\") || url.get("instancename") != null ? -1 : super.defaultPort(url);
    }

    @Override
    List<String> hostOptions() {
        return List.of("servername", "server");
    }

    @Override
    void trust(JdbcUrl url, JdbcTls tls) {
        tls.trustStore(url, "trustStore", "trustStore");
    }
}
