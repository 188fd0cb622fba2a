package io.cfenv.runtime;

import io.cfenv.connection.Connection;
import io.cfenv.connection.builtin.Engine;
import io.cfenv.connection.builtin.JdbcConnection;
import io.cfenv.connection.builtin.TlsFiles;
import io.cfenv.connection.builtin.TlsMode;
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

/** Helidon MP's keys: its server, and its Hikari datasources. */
public final class Helidon implements Clients {
    static final String SERVER = "io.helidon.microprofile.server.ServerCdiExtension";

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

    private final Wiring wiring;

    private Helidon(Wiring wiring) {
        this.wiring = wiring;
    }

    public static void configure(Wiring wiring) {
        if (wiring.hasClass(SERVER)) {
            wiring.http("server.port", "server.host");
        }
        new ClientRules(wiring, "jdbc", new Helidon(wiring)).apply();
    }

    @Override
    public @Nullable String missing() {
        return wiring.hasClass("io.helidon.integrations.datasource.hikaricp.cdi.HikariCPBackedDataSourceExtension")
                ? null
                : "the application has no Hikari datasource extension";
    }

    /** Helidon has no default datasource, so an application's only one counts as that. */
    @Override
    public List<Client> find(Collection<String> bindingNames) {
        Pattern key = Pattern.compile("(?:javax\\.sql\\.|com\\.zaxxer\\.hikari\\.Hikari)DataSource\\.([^.]++)\\.");
        Map<String, String> namesByPrefix = new TreeMap<>();
        for (String name : wiring.names()) {
            Matcher match = key.matcher(name);
            if (match.lookingAt()) {
                namesByPrefix.put(match.group(), match.group(1));
            }
        }
        String chosen = wiring.catalog().chosen().get("jdbc");
        if (namesByPrefix.isEmpty() && chosen != null && !chosen.contains(".")) {
            namesByPrefix.put("javax.sql.DataSource." + chosen + ".", chosen);
        }
        List<Client> clients = new ArrayList<>();
        namesByPrefix.forEach((prefix, name) -> clients.add(new Client(name, prefix, namesByPrefix.size() == 1)));
        return clients;
    }

    @Override
    public List<String> addressKeys(Client client) {
        return ADDRESS.stream().map(client.prefix()::concat).toList();
    }

    @Override
    public Map<String, String> keys(Client client, Connection connection) {
        JdbcConnection database = (JdbcConnection) connection;
        String prefix = client.prefix();
        String sourceClass = wiring.view().value(prefix + "dataSourceClassName");
        String declared = sourceClass == null ? wiring.view().value(prefix + "driverClassName") : sourceClass;
        Engine driver = declared == null
                ? Drivers.onClassPath(database.engine(), wiring)
                : Drivers.named(declared, database.engine());
        if (driver == null) {
            throw Drivers.none(database.engine());
        }
        // Hikari applies properties in no fixed order, so every other way of naming a server or a user is unset.
        Map<String, String> keys = new LinkedHashMap<>();
        Stream.concat(ADDRESS.stream(), REST.stream()).forEach(key -> keys.put(prefix + key, ""));
        // DB2's and HANA's DataSource classes take no URL.
        boolean throughClass = sourceClass != null && driver != Engine.DB2 && driver != Engine.HANA;
        if (!throughClass) {
            keys.put(prefix + "dataSourceClassName", "");
        }
        String url = database.url(driver, TlsFiles.TEMPORARY, true);
        keys.put(prefix + (throughClass ? "dataSource.url" : "jdbcUrl"), url);
        keys.put(
                prefix + (throughClass ? "dataSource.user" : "username"),
                database.getUsername().orElse(""));
        keys.put(
                prefix + (throughClass ? "dataSource.password" : "password"),
                database.getPassword().orElse(""));
        // A property meant for localhost must not undo the URL's TLS options.
        for (String name : wiring.names()) {
            if (name.startsWith(prefix + "dataSource.")
                    && database.mode() != TlsMode.UNSET
                    && JdbcConnection.isTlsOption(name.substring(name.lastIndexOf('.') + 1))) {
                keys.put(name, "");
            }
        }
        return keys;
    }
}
