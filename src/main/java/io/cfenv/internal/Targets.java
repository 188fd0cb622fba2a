package io.cfenv.internal;

import io.cfenv.internal.check.NoLogin;
import io.cfenv.internal.check.Probe;
import io.cfenv.internal.check.Result;
import io.cfenv.internal.check.Route;
import io.cfenv.internal.check.Subject;
import io.cfenv.internal.check.Target;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.recognition.Recognition;
import io.cfenv.internal.recognition.identify.Trait;
import io.cfenv.internal.wiring.ConfigView;
import io.cfenv.internal.wiring.Outcome;
import io.cfenv.internal.wiring.OwnTls;
import io.cfenv.internal.wiring.Taken;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Puts together what a check needs to know of a binding, and of the client that takes it. */
public final class Targets {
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
        OwnTls own = new OwnTls(config, taken.prefixes());
        String proxy = own.proxy();
        if (proxy == null && has(connection, Trait.OVER_HTTP)) {
            proxy = new OwnTls(config, List.of("quarkus.proxy.host")).proxy();
        }
        return new Target(
                taken.binding(),
                connection,
                probeOf(connection),
                route(connection, proxy, app),
                taken.ownCertificates() == null ? ownCertificates(connection, own) : taken.ownCertificates(),
                taken.issuerKey() == null ? null : config.value(taken.issuerKey()),
                client.keys());
    }

    /** What the binding lacks, the application may have given the client in a form that we cannot load. */
    private static @Nullable String ownCertificates(BasicConnection connection, OwnTls own) {
        String key = connection.tls().ca() != null ? null : own.trust();
        key = key != null || connection.tls().hasClientCertificate() ? key : own.keyStore();
        return key != null ? key : jvmKeyStore(connection);
    }

    private static @Nullable String jvmKeyStore(BasicConnection connection) {
        String property = "javax.net.ssl.keyStore";
        return connection.tls().isPresent() || System.getProperty(property) == null ? null : property;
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
