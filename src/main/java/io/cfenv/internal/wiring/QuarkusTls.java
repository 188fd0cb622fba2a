package io.cfenv.internal.wiring;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.TlsFiles;
import io.cfenv.internal.connection.TlsMaterial;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.report.Statement;
import java.util.HexFormat;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keys for Quarkus' TLS registry, and for the stores that extensions name themselves. */
public final class QuarkusTls {
    static final String REGISTRY = "io.quarkus.tls.runtime.CertificateRecorder";

    private QuarkusTls() {}

    /** Where the connection has certificates or checks less than all, registers that and names it under a key. */
    public static void register(Map<String, String> keys, String key, BasicConnection connection) {
        TlsMaterial tls = connection.tls();
        TlsMode mode = connection.mode();
        if (!mode.isOn() || (!tls.isPresent() && !tls.hasOperators() && mode == TlsMode.VERIFY_FULL)) {
            return;
        }
        String registry = name(keys, key);
        // Not NONE for the other modes: some clients hand that word to the JDK, which refuses it.
        if (mode == TlsMode.VERIFY_FULL) {
            keys.put(registry + "hostname-verification-algorithm", "HTTPS");
        }
        if (mode.verifies()) {
            putStore(keys, registry + "trust-store.p12", tls, TlsFiles.Form.TRUST_STORE);
        } else {
            keys.put(registry + "trust-all", "true");
        }
        if (tls.hasClientCertificate()) {
            putStore(keys, registry + "key-store.p12", tls, TlsFiles.Form.KEY_STORE);
        }
    }

    /** Names a TLS configuration of the client's own under a key, and gives the prefix of its keys. */
    public static String name(Map<String, String> keys, String key) {
        String name = "cfenv-"
                + HexFormat.of()
                        .formatHex(key.substring(0, key.lastIndexOf('.') + 1).getBytes(UTF_8));
        keys.put(key, name);
        return "quarkus.tls." + name + ".";
    }

    /** The TLS configuration that a client's keys name; empty where they unset the name, and null where they leave it. */
    static @Nullable String namedIn(Map<String, String> keys) {
        for (Map.Entry<String, String> key : keys.entrySet()) {
            if (key.getKey().endsWith("tls-configuration-name")) {
                return key.getValue();
            }
        }
        return null;
    }

    /** Quarkus 3.8 has no registry. Its clients then trust the JVM's CAs, and send no certificate. */
    static void warnIfNoRegistry(Map<String, String> keys, String prefix, AutoConfiguration app) {
        for (String key : keys.keySet()) {
            if (key.startsWith("quarkus.tls.") && !app.hasClass(REGISTRY)) {
                app.warn(Statement.of(
                        "no-tls-registry",
                        "{}* does not get the binding's certificates or TLS mode: this Quarkus has no TLS registry. Upgrade it, or give them to the client in the extension's own keys.",
                        prefix));
                return;
            }
        }
    }

    /** Every extension names a store by a path and a password under one key. */
    public static void putStore(Map<String, String> keys, String key, TlsMaterial tls, TlsFiles.Form form) {
        keys.put(key + ".path", TlsFiles.TEMPORARY.path(tls, form));
        keys.put(key + ".password", TlsFiles.STORE_PASSWORD);
    }

    /** Vert.x's clients also need such a store switched on, under the key itself. */
    public static void putPfx(Map<String, String> keys, String key, TlsMaterial tls, TlsFiles.Form form) {
        keys.put(key, "true");
        putStore(keys, key, tls, form);
    }
}
