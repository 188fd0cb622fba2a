package io.cfenv.internal.wiring;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.TlsFiles;
import io.cfenv.internal.recognition.TlsMaterial;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/** What Quarkus' extensions share: a default client, named ones beside it, and the TLS registry. */
public abstract class QuarkusClients<C extends BasicConnection> extends Clients<C> {

    private final String root;
    private final List<String> declaringKeys;

    /** A named client exists where the application has one of the declaring keys for it. */
    protected QuarkusClients(AutoConfiguration app, Class<C> type, String root, String... declaringKeys) {
        super(app, type);
        this.root = root;
        this.declaringKeys = List.of(declaringKeys);
    }

    @Override
    protected List<Client> find(Collection<String> bindingNames) {
        List<Client> clients = new ArrayList<>();
        for (String name : bindingNames) {
            String quoted = root + "\"" + name + "\".";
            if (isDeclared(quoted)) {
                clients.add(new Client(name, quoted, false));
            } else if (!name.contains(".") && isDeclared(root + name + ".")) {
                clients.add(new Client(name, root + name + ".", false));
            }
        }
        clients.add(new Client("", root, true));
        return clients;
    }

    private boolean isDeclared(String prefix) {
        for (String key : declaringKeys) {
            if (app.names().contains(prefix + key)) {
                return true;
            }
        }
        return false;
    }

    /** Where the binding carries certificates, registers them and points the client's key at them. */
    protected static void useCertificates(Map<String, String> keys, String prefix, BasicConnection connection) {
        TlsMaterial tls = connection.tls();
        if (!tls.isPresent()) {
            return;
        }
        String name = "cfenv-" + HexFormat.of().formatHex(prefix.getBytes(UTF_8));
        String registry = "quarkus.tls." + name + ".";
        keys.put(prefix + "tls-configuration-name", name);
        keys.put(registry + "hostname-verification-algorithm", "HTTPS");
        putStore(keys, registry + "trust-store.p12", tls, TlsFiles.Form.TRUST_STORE);
        if (tls.hasClientCertificate()) {
            putStore(keys, registry + "key-store.p12", tls, TlsFiles.Form.KEY_STORE);
        }
    }

    /** Every extension names a store by a path and a password under one key. */
    protected static void putStore(Map<String, String> keys, String key, TlsMaterial tls, TlsFiles.Form form) {
        keys.put(key + ".path", TlsFiles.TEMPORARY.path(tls, form));
        keys.put(key + ".password", TlsFiles.STORE_PASSWORD);
    }
}
