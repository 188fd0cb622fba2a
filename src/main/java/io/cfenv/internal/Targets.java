package io.cfenv.internal;

import io.cfenv.internal.check.NoLogin;
import io.cfenv.internal.check.Probe;
import io.cfenv.internal.check.Result;
import io.cfenv.internal.check.Route;
import io.cfenv.internal.check.Subject;
import io.cfenv.internal.check.Target;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.TlsMaterial;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.recognition.Recognition;
import io.cfenv.internal.recognition.identify.Trait;
import io.cfenv.internal.wiring.ConfigView;
import io.cfenv.internal.wiring.Outcome;
import io.cfenv.internal.wiring.Taken;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts together what a check needs to know of a binding, and of the client that takes it. */
public final class Targets {
    private static final String TRUST = "(?i).*(trust|tls-configuration-name|ca-cert|rootcert).*";
    private static final String KEY = "(?i).*(key[-.]?store|key-certificate|sslcert).*";
    private static final String PROXY = "(?i).*proxy[.-]?(options\\.)?(host|address|endpoint|configuration-name)";

    private Targets() {}

    /** Where we see no client. */
    public static Subject of(Binding binding, Snapshot app) {
        Recognition recognition = app.catalog().recognitionOf(binding);
        BasicConnection connection = recognition.connection();
        if (connection == null) {
            return recognition.broken()
                    ? Result.unusable(binding.name(), "the binding is unusable: " + recognition.why() + "; see explain")
                    : Result.notChecked(binding.name(), recognition.reason() + "; see explain");
        }
        return new Target(
                binding.name(),
                connection,
                probeOf(connection),
                route(connection, null, app),
                jvmKeyStore(connection),
                null,
                Map.of());
    }

    /** For a client that was configured. */
    public static Target of(Outcome client, ConfigView config, Snapshot app) {
        Taken taken = Objects.requireNonNull(client.taken());
        BasicConnection connection = taken.connection();
        List<String> own = taken.prefixes();
        String proxy = ownKey(config, own, PROXY);
        if (proxy == null && has(connection, Trait.OVER_HTTP)) {
            proxy = ownKey(
                    config,
                    List.of("quarkus.proxy.host", "quarkus.rest-client.proxy", "quarkus.rest-client-reactive.proxy"),
                    PROXY);
        }
        return new Target(
                taken.binding(),
                connection,
                probeOf(connection),
                route(connection, proxy, app),
                ownCertificates(taken, config),
                taken.issuerKey() == null ? null : config.value(taken.issuerKey()),
                client.keys());
    }

    /** What the binding lacks, the application may have given the client in a form that we cannot load. */
    private static @Nullable String ownCertificates(Taken taken, ConfigView config) {
        TlsMaterial bound = taken.connection().tls();
        String key = bound.ca() != null ? null : ownKey(config, taken.prefixes(), TRUST);
        key = key != null || bound.isPresent()
                ? key
                : ownKey(config, List.of("quarkus.tls.trust", "quarkus.tls.key-store"), ".*");
        key = key != null || bound.hasClientCertificate() ? key : ownKey(config, taken.prefixes(), KEY);
        return key != null ? key : jvmKeyStore(taken.connection());
    }

    private static @Nullable String jvmKeyStore(BasicConnection connection) {
        String property = "javax.net.ssl.keyStore";
        return connection.tls().isPresent() || System.getProperty(property) == null ? null : property;
    }

    private static @Nullable String ownKey(ConfigView config, List<String> prefixes, String regex) {
        for (String key : config.names()) {
            if (prefixes.stream().anyMatch(key::startsWith) && key.matches(regex)) {
                String value = config.value(key);
                ConfigView.Written own = config.written(key);
                if (value != null
                        && !Parse.isNo(value)
                        && !value.equals("none")
                        && own != null
                        && !own.isDefault()
                        && !own.source().startsWith("cfenv ")) {
                    return key;
                }
            }
        }
        return null;
    }

    private static Route route(BasicConnection connection, @Nullable String proxyKey, Snapshot app) {
        return new Route(
                has(connection, Trait.OVER_HTTP),
                proxyKey,
                has(connection, Trait.PROXY_VARIABLES) ? app.deployment().variables() : Map.of());
    }

    private static boolean has(BasicConnection connection, Trait trait) {
        Kind kind = Kinds.named(connection.getKind());
        return kind != null && kind.has(trait);
    }

    /** A recognizer's kind has no address to dial, and so no probe of its own. */
    private static Probe probeOf(BasicConnection connection) {
        Kind kind = Kinds.named(connection.getKind());
        return kind == null ? new NoLogin(/* alwaysVerifies= */ false) : kind.probe();
    }
}
