package io.cfenv.internal.wiring;

import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.report.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The certificate that the platform gives each instance, as a Quarkus TLS configuration for the clients that name it. */
public final class InstanceCertificate {
    static final String NAME = "cf-instance";
    static final String REGISTRY = "quarkus.tls.";
    static final String PREFIX = REGISTRY + NAME + ".";
    static final String CERTIFICATE = "key-store.pem.0.cert";

    private InstanceCertificate() {}

    public static boolean isNamedBy(String key, AutoConfiguration app) {
        return NAME.equals(app.view().value(key));
    }

    /** @param served the keys of the clients that took a binding */
    static void offer(AutoConfiguration app, Map<String, String> served) {
        boolean configured = false;
        List<String> naming = new ArrayList<>();
        for (String key : app.names()) {
            configured |= key.startsWith(PREFIX);
            // A name that still has its profile is of an inactive one.
            if ((key.endsWith("tls-configuration-name") || key.endsWith("TLS_CONFIGURATION_NAME"))
                    && !key.startsWith("%")
                    && !key.startsWith("_")
                    && isNamedBy(key, app)) {
                naming.add(key);
            }
        }
        if ((configured || !naming.isEmpty()) && serve(app)) {
            InstanceReload.warnOfClientsThatMissIt(naming, served, app);
            InstanceReload.quieten(app);
        }
    }

    private static boolean serve(AutoConfiguration app) {
        Statement obstacle = obstacle(app);
        Map<String, String> keys = platformFiles(PREFIX, app);
        if (obstacle != null) {
            app.record(Outcome.of(Outcome.Status.LEFT_ALONE, PREFIX + "*", obstacle));
            return false;
        }
        if (keys.isEmpty()) {
            app.warn(Statement.of(
                    "no-instance-certificate",
                    "The TLS configuration {} has no certificate, as CF_INSTANCE_CERT and CF_INSTANCE_KEY are not set. Off the platform, name it only under %prod.",
                    NAME));
            return false;
        }
        QuarkusTls.warnIfNoRegistry(keys, PREFIX, app);
        app.record(Outcome.configured(
                PREFIX + "*", Statement.of("from-instance", "from the instance's certificate"), keys));
        return app.hasClass(QuarkusTls.REGISTRY);
    }

    private static @Nullable Statement obstacle(AutoConfiguration app) {
        String off = app.catalog().offSwitch(NAME);
        if (off != null) {
            return Statement.of("turned-off", "{text}", off);
        }
        return app.names().stream().anyMatch(key -> key.startsWith(PREFIX + "key-store"))
                ? Statement.of("own-key-store", "the application gives it a key store")
                : null;
    }

    /** Whether the application gave it CAs of its own, or trusts all. */
    static boolean hasOwnTrust(AutoConfiguration app) {
        return new OwnTls(app.view(), List.of(PREFIX)).trust() != null;
    }

    /**
     * For a client that names it. Where the keys give that client a TLS configuration of ours, all that the binding
     * does not decide moves there.
     *
     * @return whether the client still has it
     */
    static boolean keep(
            Map<String, String> keys,
            Client client,
            String binding,
            BasicConnection connection,
            AutoConfiguration app) {
        String ours = QuarkusTls.namedIn(keys);
        if (ours == null) {
            return true;
        }
        if (connection.tls().hasClientCertificate()) {
            app.warn(Statement.of(
                    "binding-certificate-wins",
                    "{text} names the TLS configuration {}, but sends the client certificate of binding '{}' in place of the instance's. Remove that name, or give the client its address yourself.",
                    client.allKeys(),
                    NAME,
                    binding));
            return false;
        }
        if (ours.isEmpty()) {
            app.warn(Statement.of(
                    "instance-certificate-lost",
                    "{text} does not send the instance's certificate: with a TLS configuration such as {}, this client cannot check as little as binding '{}' asks. Set {text}=verify-full.",
                    client.allKeys(),
                    NAME,
                    binding,
                    connection.setting("tls")));
            return false;
        }
        moveTo(REGISTRY + ours + ".", keys, connection, app);
        return true;
    }

    private static void moveTo(
            String prefix, Map<String, String> keys, BasicConnection connection, AutoConfiguration app) {
        boolean ownTrust = connection.tls().ca() == null && connection.mode().verifies() && hasOwnTrust(app);
        if (ownTrust) {
            keys.keySet().removeIf(key -> key.startsWith(prefix + "trust-store"));
        }
        Map<String, String> moved = new LinkedHashMap<>(obstacle(app) == null ? platformFiles(prefix, app) : Map.of());
        for (String key : app.names()) {
            String rest = key.startsWith(PREFIX) ? key.substring(PREFIX.length()) : "";
            boolean bindingDecides = rest.startsWith("hostname")
                    || rest.equals("trust-all")
                    || (rest.startsWith("trust-store") && !ownTrust);
            String value = rest.isEmpty() || bindingDecides ? null : app.view().value(key);
            if (value != null) {
                moved.put(prefix + rest, value);
            }
        }
        keys.putAll(moved);
    }

    /** The platform replaces them one after the other, at least 20 minutes before they end. That is three tries or more. */
    private static Map<String, String> platformFiles(String prefix, AutoConfiguration app) {
        String certificate = app.catalog().deployment().variables().get("CF_INSTANCE_CERT");
        String key = app.catalog().deployment().variables().get("CF_INSTANCE_KEY");
        return certificate == null || key == null
                ? Map.of()
                : Map.of(
                        prefix + CERTIFICATE, certificate,
                        prefix + "key-store.pem.0.key", key,
                        prefix + "reload-period", Objects.toString(app.view().value(PREFIX + "reload-period"), "5m"));
    }
}
