package io.cfenv.internal.kind.jdbc;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.TlsFiles;
import io.cfenv.internal.recognition.TlsFiles.Form;
import io.cfenv.internal.recognition.TlsMode;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Client;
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
        this.agroal = app.hasClass(SqlDialect.AGROAL);
    }

    @Override
    protected @Nullable String missing() {
        return agroal ? null : unless(SqlDialect.REACTIVE, "datasource");
    }

    @Override
    protected List<String> addressKeys(Client client) {
        return client.keys("jdbc.url", "reactive.url", "reactive.url[0]");
    }

    @Override
    protected List<String> ownWiringKeys(Client client) {
        return client.keys("credentials-provider");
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
        SqlDialect.ReactiveClient reactive = database.dialect.reactiveClient();
        if (reactive != null && app.hasClass(reactive.marker()) && isOn(prefix + "reactive")) {
            reactive(keys, prefix + "reactive.", database, reactive);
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
        return keys;
    }

    private boolean isOn(String key) {
        return !Parse.isNo(app.view().value(key));
    }

    private void jdbc(Map<String, String> keys, String prefix, JdbcConnection database, SqlDialect driver) {
        String url = database.url(driver, TlsFiles.TEMPORARY, true);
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

    private void reactive(
            Map<String, String> keys, String prefix, JdbcConnection database, SqlDialect.ReactiveClient client) {
        Uri location = database.location();
        String schema = database.parsed(database.dialect, database.getUrl()).exactly("currentSchema");
        String tail = location.path().replace(",", "%2C")
                + (schema == null ? "" : "?search_path=" + Percent.encode(schema, ""));
        List<String> urls = new ArrayList<>();
        for (String host : location.hosts().split(",", -1)) {
            urls.add(client.scheme() + "://" + host + tail);
        }
        app.putList(keys, prefix + "url", urls);
        TlsMode mode = database.mode;
        if (mode != TlsMode.UNSET) {
            keys.put(prefix + client.scheme() + ".ssl-mode", mode.in(client.modes()));
        }
        if (mode == TlsMode.VERIFY_CA || mode == TlsMode.VERIFY_FULL) {
            keys.put(prefix + "trust-all", "false");
            keys.put(prefix + "hostname-verification-algorithm", mode == TlsMode.VERIFY_FULL ? "HTTPS" : "NONE");
            store(keys, prefix + "trust-certificate-pfx", database, Form.TRUST_STORE);
        }
        if (database.tls().hasClientCertificate()) {
            store(keys, prefix + "key-certificate-pfx", database, Form.KEY_STORE);
        }
    }

    private static void store(Map<String, String> keys, String key, JdbcConnection database, Form form) {
        keys.put(key, "true");
        putStore(keys, key, database.tls(), form);
    }
}
