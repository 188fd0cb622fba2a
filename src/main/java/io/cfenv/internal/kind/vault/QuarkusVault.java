package io.cfenv.internal.kind.vault;

import io.cfenv.CfEnvException;
import io.cfenv.internal.connection.TlsFiles;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.report.Statement;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Client;
import io.cfenv.internal.wiring.DevService;
import io.cfenv.internal.wiring.SoleClient;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** quarkus-vault. */
final class QuarkusVault extends SoleClient<VaultConnection> {
    QuarkusVault(AutoConfiguration app) {
        super(app, VaultConnection.class, "quarkus.vault.", VaultKind.QUARKUS, "Vault", "url");
    }

    @Override
    protected List<String> ownWiringKeys(Client client) {
        return client.keys(
                "authentication.kubernetes.role",
                "authentication.app-role.role-id",
                "authentication.userpass.username",
                "authentication.client-token-wrapping-token");
    }

    @Override
    protected Map<String, String> keys(Client client, VaultConnection vault) {
        // The extension copies its keys into a config of its own, which expands them again. Vault issues no such token.
        if ((vault.getToken() + vault.roleId + vault.secretId).contains("$")) {
            throw new CfEnvException(
                    "its token holds a $, which the extension would change; use vcap.vault.token in a client of your own");
        }
        String prefix = client.prefix();
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put(prefix + "url", vault.getUrl());
        keys.put(prefix + "authentication.client-token", vault.getToken());
        if (vault.roleId != null && vault.secretId != null) {
            keys.put(prefix + "authentication.app-role.role-id", vault.roleId);
            keys.put(prefix + "authentication.app-role.secret-id", vault.secretId);
        }
        if (vault.namespace != null) {
            keys.put(prefix + "enterprise.namespace", vault.namespace);
        }
        // The token reaches only the broker's own mounts, which are of the engine's first version.
        if (vault.mount != null
                && Objects.toString(app.view().value(prefix + "kv-secret-engine-mount-path"), "secret")
                        .equals("secret")) {
            keys.put(prefix + "kv-secret-engine-mount-path", vault.mount);
            keys.put(
                    prefix + "kv-secret-engine-version",
                    app.own()
                            .choose(
                                    Value.guess(1, "the broker mounts that"),
                                    client.keys("kv-secret-engine-version"),
                                    "2"));
        }
        if (vault.mode().isOn()) {
            keys.put(prefix + "tls.skip-verify", Boolean.toString(!vault.mode().verifies()));
        }
        if (vault.tls().hasAuthorities()) {
            keys.put(prefix + "tls.ca-cert", TlsFiles.TEMPORARY.path(vault.tls(), TlsFiles.Form.CA_PEM));
        }
        if (vault.tls().hasClientCertificate()) {
            app.warn(Statement.of(
                    "certificates-not-given",
                    "Quarkus' Vault client has no key for the binding's client certificate, which is not sent."));
        }
        app.warnOfNameCheck("Quarkus' Vault client", vault);
        return keys;
    }

    @Override
    protected DevService devService(Client client) {
        return DevService.switchedBy("quarkus.vault.devservices.enabled", client.prefix() + "url");
    }

    @Override
    protected boolean takesAuthorities() {
        return true;
    }
}
