package io.cfenv.it;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import io.cfenv.internal.data.JsonWriter;
import jakarta.json.JsonObject;
import java.net.http.HttpClient;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Vault on loopback, in memory. It has a plain port, a TLS port, and one that demands the client certificate. */
final class VaultServer implements AutoCloseable {
    /** As a broker mounts it. Its secrets "probe" and "config" hold from-vault=kept. */
    static final String MOUNT = "cf/a/secret";

    final int plain = Running.freePort();
    final int secure = Running.freePort();
    final int mutual = Running.freePort();

    private final HttpClient http = Web.client(null, false);
    private final Running server;
    private final Path audit;
    private final String key;
    private final String root;

    /** It is sealed until {@link #open()}. */
    VaultServer(Path folder) throws Exception {
        Certificates.writeForServer(folder);
        audit = folder.resolve("audit.log");
        String tls = "tls_cert_file = \"server.pem\"\ntls_key_file = \"server.key\"";
        Path config = Fixtures.write(
                folder.resolve("vault.hcl"),
                "storage \"inmem\" {}\ndisable_mlock = true\ndisable_clustering = true\n"
                        + listener(plain, "tls_disable = true")
                        + listener(secure, tls + "\ntls_disable_client_certs = true")
                        + listener(
                                mutual,
                                tls + "\ntls_require_and_verify_client_cert = true\ntls_client_ca_file = \"ca.pem\""));
        server = new Command(Conda.program("vault"), "server", "-config=" + config)
                .in(folder)
                .with(Map.of("HOME", folder.toString()))
                .start(plain)
                .awaitLog("Vault server started");
        JsonObject made = Web.json(http, url("sys/init"), "{\"secret_shares\":1,\"secret_threshold\":1}");
        key = made.getJsonArray("keys").getString(0);
        root = made.getString("root_token");
    }

    private static String listener(int port, String more) {
        return "listener \"tcp\" {\naddress = \"127.0.0.1:%d\"\n%s\n}\n".formatted(port, more);
    }

    private String url(String path) {
        return "http://127.0.0.1:" + plain + "/v1/" + path;
    }

    String post(String path, Map<String, ?> body) throws Exception {
        return Web.call(http, url(path), JsonWriter.write(body), "X-Vault-Token", root);
    }

    VaultServer open() throws Exception {
        post("sys/unseal", Map.of("key", key));
        post("sys/mounts/" + MOUNT, Map.of("type", "kv"));
        post(MOUNT + "/probe", Map.of("from-vault", "kept"));
        post(MOUNT + "/config", Map.of("from-vault", "kept"));
        post("sys/policies/acl/app", Map.of("policy", "path \"" + MOUNT + "/*\" { capabilities = [\"read\"] }"));
        post("sys/audit/file", Map.of("type", "file", "options", Map.of("file_path", audit.toString())));
        post("sys/config/auditing/request-headers/X-Vault-Namespace", Map.of("hmac", false));
        return this;
    }

    /** Its audit log. Only that shows a namespace, which this edition ignores. */
    String requests() {
        return Command.read(audit);
    }

    /** Makes a token that may read the mount. Vault's default policy is what lets a token look itself up. */
    String token(String id, boolean withDefaultPolicy) throws Exception {
        post(
                "auth/token/create",
                Map.of("id", id, "policies", List.of("app"), "no_default_policy", !withDefaultPolicy));
        return id;
    }

    /** Makes an AppRole login that may read the mount, and works once. */
    VaultServer role(String roleId, String secretId) throws Exception {
        post("sys/auth/approle", Map.of("type", "approle"));
        post("auth/approle/role/app", Map.of("role_id", roleId, "token_policies", "app", "secret_id_num_uses", 1));
        post("auth/approle/role/app/custom-secret-id", Map.of("secret_id", secretId));
        return this;
    }

    @Override
    public void close() {
        server.close();
    }
}
