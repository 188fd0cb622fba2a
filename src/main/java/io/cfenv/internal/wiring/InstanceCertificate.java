package io.cfenv.internal.wiring;

import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.report.Statement;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The certificate that the platform gives each instance, as a Quarkus TLS configuration for the clients that name it. */
public final class InstanceCertificate {
    private static final String NAME = "cf-instance";
    private static final String REGISTRY = "quarkus.tls.";

    private InstanceCertificate() {}

    static void offer(AutoConfiguration app) {
        for (String key : app.names()) {
            if (key.startsWith(REGISTRY + NAME + ".")
                    || ((key.endsWith("tls-configuration-name") || key.endsWith("TLS_CONFIGURATION_NAME"))
                            && NAME.equals(app.view().value(key)))) {
                serve(app);
                return;
            }
        }
    }

    private static void serve(AutoConfiguration app) {
        String prefix = REGISTRY + NAME + ".";
        Map<String, String> keys = keys(prefix, app);
        String off = app.catalog().offSwitch(NAME);
        if (off != null || app.names().stream().anyMatch(key -> key.startsWith(prefix + "key-store"))) {
            app.record(Outcome.of(
                    Outcome.Status.LEFT_ALONE,
                    prefix + "*",
                    off != null
                            ? Statement.of("turned-off", "{text}", off)
                            : Statement.of("own-key-store", "the application gives it a key store")));
        } else if (keys.isEmpty()) {
            app.warn(Statement.of(
                    "no-instance-certificate",
                    "The TLS configuration {} has no certificate, as CF_INSTANCE_CERT and CF_INSTANCE_KEY are not set. Off the platform, name it only under %prod.",
                    NAME));
        } else {
            QuarkusTls.warnIfNoRegistry(keys, prefix, app);
            app.record(Outcome.configured(
                    prefix + "*", Statement.of("from-instance", "from the instance's certificate"), keys));
        }
    }

    /** A client that names it keeps it where a binding's CA gives that client a configuration of ours. */
    public static void keepWhereNamed(
            Map<String, String> keys,
            String key,
            List<String> ownKeys,
            BasicConnection connection,
            AutoConfiguration app) {
        String own = app.own().key(ownKeys);
        if (keys.containsKey(key)
                && own != null
                && NAME.equals(app.view().value(own))
                && !connection.tls().hasClientCertificate()) {
            keys.putAll(keys(REGISTRY + keys.get(key) + ".", app));
        }
    }

    /** The platform's own files, which it replaces one after the other, at least 20 minutes before they end. */
    private static Map<String, String> keys(String prefix, AutoConfiguration app) {
        String certificate = app.catalog().deployment().variables().get("CF_INSTANCE_CERT");
        String key = app.catalog().deployment().variables().get("CF_INSTANCE_KEY");
        return certificate == null || key == null
                ? Map.of()
                : Map.of(
                        prefix + "key-store.pem.0.cert", certificate,
                        prefix + "key-store.pem.0.key", key,
                        prefix + "reload-period",
                                Objects.toString(app.view().value(REGISTRY + NAME + ".reload-period"), "1m"));
    }
}
