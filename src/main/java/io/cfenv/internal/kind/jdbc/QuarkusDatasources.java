package io.cfenv.internal.kind.jdbc;

import io.cfenv.CfEnvException;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Client;
import io.cfenv.internal.wiring.DevService;
import io.cfenv.internal.wiring.QuarkusClients;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The JDBC and the reactive side of a datasource. They share one password, so both are pointed at a binding or neither. */
final class QuarkusDatasources extends QuarkusClients<JdbcConnection> {
    private final boolean agroal;

    QuarkusDatasources(AutoConfiguration app) {
        super(app, JdbcConnection.class, "quarkus.datasource.", "db-kind");
        this.agroal = app.hasClass(JdbcKind.AGROAL);
    }

    @Override
    protected @Nullable String missing() {
        return agroal ? null : unless(JdbcKind.REACTIVE, "datasource");
    }

    @Override
    protected List<String> addressKeys(Client client) {
        return client.keys("jdbc.url", "reactive.url");
    }

    @Override
    protected List<String> ownWiringKeys(Client client) {
        return client.keys(
                "credentials-provider",
                "jdbc.additional-jdbc-properties.serverName",
                "jdbc.additional-jdbc-properties.accessToken");
    }

    @Override
    protected Map<String, String> keys(Client client, JdbcConnection database) {
        String prefix = client.prefix();
        String declared = app.view().value(prefix + "db-kind");
        declared = "other".equals(declared)
                ? Objects.toString(app.view().value(prefix + "jdbc.driver"), declared)
                : declared;
        SqlDialect driver = declared == null ? null : Drivers.named(declared, database.dialect);
        Map<String, String> keys = new LinkedHashMap<>();
        if (agroal && isOn(prefix + "jdbc")) {
            SqlDialect present = driver != null && app.hasClass(driver.driverClass)
                    ? driver
                    : Drivers.onClassPath(database.dialect, app);
            if (present != null) {
                jdbc(keys, prefix + "jdbc.", database, present);
            }
        }
        ReactiveClient reactive = database.dialect.reactiveClient();
        if (reactive != null && app.hasClass(reactive.marker()) && isOn(prefix + "reactive")) {
            reactive.putKeys(keys, prefix + "reactive.", database, app);
        }
        if (keys.isEmpty()) {
            throw Drivers.none(database.dialect);
        }
        for (String side : List.of("jdbc", "reactive")) {
            String url = prefix + side + ".url";
            if (!keys.containsKey(url) && app.view().written(url) != null && isOn(prefix + side)) {
                throw new CfEnvException(url + " cannot be set from the binding, and would get its password");
            }
        }
        keys.put(prefix + "username", database.getUsername().orElse(""));
        keys.put(prefix + "password", database.getPassword().orElse(""));
        // The driver would get these in place of the login.
        for (String part : List.of("user", "password")) {
            String key = prefix + "jdbc.additional-jdbc-properties." + part;
            if (app.view().written(key) != null) {
                keys.put(
                        key,
                        (part.equals("user") ? database.getUsername() : database.getPassword())
                                .orElseThrow(() -> new CfEnvException("it has no login to replace " + key)));
            }
        }
        return keys;
    }

    private boolean isOn(String key) {
        return !Parse.isNo(app.view().value(key));
    }

    private void jdbc(Map<String, String> keys, String prefix, JdbcConnection database, SqlDialect driver) {
        String url = database.url(driver);
        keys.put(prefix + "url", url);
        // Some drivers let a property meant for localhost beat the URL's TLS options.
        for (Map.Entry<String, String> option :
                database.parsed(driver, url).options().entrySet()) {
            String key = prefix + "additional-jdbc-properties." + option.getKey();
            if (!option.getValue().isEmpty() && app.view().written(key) != null) {
                keys.put(key, option.getValue());
            }
        }
    }

    @Override
    protected DevService devService(Client client) {
        return new DevService(
                client.keys("devservices.enabled"), client.keys("jdbc.url", "reactive.url", "username"), true);
    }

    @Override
    protected void protect(Client client, String binding) {
        SchemaSettings.review(app, client.name(), binding);
    }

    @Override
    protected List<String> tlsKeys(Client client) {
        return both(
                addressKeys(client),
                client.keys(
                        "jdbc.additional-jdbc-properties.sslmode",
                        "jdbc.additional-jdbc-properties.sslMode",
                        "jdbc.additional-jdbc-properties.ssl",
                        "jdbc.additional-jdbc-properties.encrypt",
                        "reactive.postgresql.ssl-mode",
                        "reactive.mysql.ssl-mode"));
    }

    @Override
    protected TlsMode tlsIn(String value, JdbcConnection database) {
        return database.tlsIn(value);
    }

    /** With no URL of their own, the migration tools use their login on the datasource's server. */
    @Override
    protected List<String> secretKeys(Client client) {
        List<String> keys = new ArrayList<>();
        for (String tool : List.of("quarkus.flyway.", "quarkus.liquibase.")) {
            String prefix = tool + client.prefix().substring("quarkus.datasource.".length());
            if (app.view().value(prefix + "jdbc-url") == null) {
                keys.addAll(List.of(prefix + "username", prefix + "password"));
            }
        }
        return keys;
    }

    @Override
    protected boolean takesDefaultTls() {
        return false;
    }

    @Override
    protected boolean takesAuthorities() {
        return true;
    }
}
