package io.cfenv.internal.kind.mongodb;

import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.report.Statement;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Client;
import io.cfenv.internal.wiring.DevService;
import io.cfenv.internal.wiring.QuarkusClients;
import io.cfenv.internal.wiring.QuarkusTls;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** quarkus-mongodb-client. */
final class QuarkusMongo extends QuarkusClients<MongoConnection> {
    private static final String CONFIG = "io.quarkus.mongodb.runtime.MongoClientConfig";

    QuarkusMongo(AutoConfiguration app) {
        super(app, MongoConnection.class, "quarkus.mongodb.", "connection-string", "hosts", "database");
    }

    @Override
    protected @Nullable String missing() {
        return unless(MongoKind.QUARKUS, "MongoDB");
    }

    @Override
    protected List<String> addressKeys(Client client) {
        return client.keys("connection-string", "hosts");
    }

    @Override
    protected List<String> ownWiringKeys(Client client) {
        return client.keys("credentials.credentials-provider");
    }

    @Override
    protected Map<String, String> keys(Client client, MongoConnection mongo) {
        String prefix = client.prefix();
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put(prefix + "connection-string", mongo.getUri());
        // These would beat what the connection string says.
        for (String key : List.of(
                "credentials.username", "credentials.password", "credentials.auth-mechanism", "replica-set-name")) {
            keys.put(prefix + key, "");
        }
        if (mongo.getDatabase().isPresent()) {
            keys.put(prefix + "database", mongo.getDatabase().get());
        }
        if (mongo.tls().isPresent() && app.lacksKey(CONFIG, "tlsConfigurationName")) {
            app.warn(
                    Statement.of(
                            "certificates-not-given",
                            "This Quarkus' MongoDB client has no key for the binding's certificates, and uses only the JVM's stores. Add them there, or upgrade to 3.27."));
        } else {
            QuarkusTls.register(keys, prefix + "tls-configuration-name", mongo);
        }
        if (mongo.mode().isOn()) {
            checkName(keys, client, mongo);
        }
        return keys;
    }

    /** Quarkus 3 takes the name check from tls-insecure alone, and warns when that is set. Quarkus 4 has no such key. */
    private void checkName(Map<String, String> keys, Client client, MongoConnection mongo) {
        String insecure = client.prefix() + "tls-insecure";
        String registered = keys.get(client.prefix() + "tls-configuration-name");
        if (mongo.mode() == TlsMode.VERIFY_FULL) {
            if (mongo.getCaCertificate().isPresent() && app.own().key(client.keys("tls-insecure"), "false") != null) {
                keys.put(insecure, "false");
            }
        } else if (!app.lacksKey(CONFIG, "tlsInsecure")) {
            keys.put(insecure, "true");
        } else if (registered != null) {
            keys.put("quarkus.tls." + registered + ".hostname-verification-algorithm", "NONE");
        }
    }

    @Override
    protected DevService devService(Client client) {
        return new DevService(List.of("quarkus.mongodb.devservices.enabled"), client.keys("connection-string"), true);
    }

    @Override
    protected List<String> tlsKeys(Client client) {
        return both(addressKeys(client), client.keys("tls"));
    }

    @Override
    protected boolean takesAuthorities() {
        return super.takesAuthorities() && !app.lacksKey(CONFIG, "tlsConfigurationName");
    }
}
