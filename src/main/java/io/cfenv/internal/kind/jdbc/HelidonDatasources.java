package io.cfenv.internal.kind.jdbc;

import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Client;
import io.cfenv.internal.wiring.Clients;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Helidon MP's Hikari datasources. */
final class HelidonDatasources extends Clients<JdbcConnection> {
    private static final List<String> ADDRESS =
            List.of("jdbcUrl", "dataSource.url", "dataSource.URL", "dataSource.serverName", "dataSource.serverNames");
    private static final List<String> REST = List.of(
            "username",
            "password",
            "dataSource.user",
            "dataSource.password",
            "dataSource.portNumber",
            "dataSource.portNumbers",
            "dataSource.port",
            "dataSource.databaseName");

    HelidonDatasources(AutoConfiguration app) {
        super(app, JdbcConnection.class);
    }

    @Override
    protected @Nullable String missing() {
        return unless(JdbcKind.HIKARI, "Hikari datasource");
    }

    /** Helidon has no default datasource, so an application's only one counts as that. */
    @Override
    protected List<Client> find(Collection<String> bindingNames) {
        Pattern key = Pattern.compile("(?:javax\\.sql\\.|com\\.zaxxer\\.hikari\\.Hikari)DataSource\\.([^.]++)\\.");
        Map<String, String> prefixes = new TreeMap<>();
        for (String name : app.names()) {
            Matcher match = key.matcher(name);
            if (match.lookingAt()) {
                prefixes.merge(match.group(1), match.group(), (a, b) -> a.startsWith("javax") ? a : b);
            }
        }
        String chosen = app.catalog().chosen().get("jdbc");
        if (prefixes.isEmpty() && chosen != null && !chosen.contains(".")) {
            prefixes.put(chosen, "javax.sql.DataSource." + chosen + ".");
        }
        List<Client> clients = new ArrayList<>();
        prefixes.forEach((name, prefix) -> clients.add(new Client(
                name,
                List.of(
                        prefix,
                        (prefix.startsWith("javax") ? "com.zaxxer.hikari.Hikari" : "javax.sql.") + "DataSource." + name
                                + "."),
                prefixes.size() == 1)));
        return clients;
    }

    @Override
    protected List<String> addressKeys(Client client) {
        return client.keys(ADDRESS.toArray(String[]::new));
    }

    @Override
    protected Map<String, String> keys(Client client, JdbcConnection database) {
        String prefix = client.prefix();
        String sourceClass = app.view().value(prefix + "dataSourceClassName");
        String declared = sourceClass == null ? app.view().value(prefix + "driverClassName") : sourceClass;
        SqlDialect driver = declared == null
                ? Drivers.onClassPath(database.dialect, app)
                : Drivers.named(declared, database.dialect);
        if (driver == null) {
            throw Drivers.none(database.dialect);
        }
        // Hikari applies properties in no fixed order, so every other way of naming a server or a user is unset.
        Map<String, String> keys = new LinkedHashMap<>();
        Stream.concat(ADDRESS.stream(), REST.stream()).forEach(key -> keys.put(prefix + key, ""));
        boolean throughClass = sourceClass != null && driver.dataSourceTakesUrl();
        if (!throughClass) {
            keys.put(prefix + "dataSourceClassName", "");
        }
        String url = database.url(driver);
        keys.put(prefix + (throughClass ? "dataSource.url" : "jdbcUrl"), url);
        keys.put(
                prefix + (throughClass ? "dataSource.user" : "username"),
                database.getUsername().orElse(""));
        keys.put(
                prefix + (throughClass ? "dataSource.password" : "password"),
                database.getPassword().orElse(""));
        // A property meant for localhost must not undo the URL's TLS options.
        for (String name : app.names()) {
            if (name.startsWith(prefix + "dataSource.")
                    && database.mode() != TlsMode.UNSET
                    && JdbcConnection.isTlsOption(name.substring(name.lastIndexOf('.') + 1))) {
                keys.put(name, "");
            }
        }
        return keys;
    }

    @Override
    protected List<String> tlsKeys(Client client) {
        return both(
                addressKeys(client),
                client.keys("dataSource.sslMode", "dataSource.sslmode", "dataSource.ssl", "dataSource.encrypt"));
    }

    @Override
    protected TlsMode tlsIn(String value, JdbcConnection database) {
        return database.tlsIn(value);
    }

    @Override
    protected boolean takesAuthorities() {
        return true;
    }
}
