package io.cfenv.internal.kind.oidc;

import io.cfenv.internal.recognition.TlsFiles;
import io.cfenv.internal.recognition.TlsMaterial;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Client;
import io.cfenv.internal.wiring.DevService;
import io.cfenv.internal.wiring.QuarkusClients;
import io.cfenv.internal.wiring.QuarkusTls;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What quarkus-oidc and quarkus-oidc-client share: the server, the client and how it logs in. */
abstract class QuarkusOidcKeys extends QuarkusClients<OidcConnection> {
    QuarkusOidcKeys(AutoConfiguration app, String root, String... declaringKeys) {
        super(app, OidcConnection.class, root, declaringKeys);
    }

    @Override
    protected List<String> ownWiringKeys(Client client) {
        return client.keys(
                "credentials.client-secret.provider.key",
                "credentials.jwt.secret",
                "credentials.jwt.key",
                "credentials.jwt.key-file",
                "credentials.jwt.key-store-file",
                "credentials.jwt.token-path");
    }

    final Map<String, String> common(Client client, OidcConnection oidc) {
        String prefix = client.prefix();
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put(prefix + "auth-server-url", oidc.getUrl());
        keys.put(prefix + "token-path", oidc.getTokenUri().orElse(""));
        keys.put(prefix + "client-id", oidc.getClientId());
        keys.put(prefix + "credentials.secret", "");
        keys.put(
                prefix + "credentials.client-secret.value",
                oidc.getClientSecret().orElse(""));
        keys.put(
                prefix + "credentials.client-secret.method",
                app.own().choose(oidc.origin("secret-method"), client.keys("credentials.client-secret.method")));
        // What was meant for an issuer on localhost.
        keys.put(prefix + "tls.verification", "");
        keys.put(prefix + "revoke-path", "");
        if (app.hasClass("io.quarkus.oidc.common.runtime.OidcTlsSupport")) {
            QuarkusTls.register(keys, prefix + "tls.tls-configuration-name", oidc);
        } else {
            ownStores(keys, prefix + "tls.", oidc.tls());
        }
        return keys;
    }

    /** Up to 3.15 these extensions do not use the TLS registry. */
    private static void ownStores(Map<String, String> keys, String prefix, TlsMaterial tls) {
        if (tls.ca() != null) {
            store(keys, prefix + "trust-store-", tls, TlsFiles.Form.TRUST_STORE);
        }
        if (tls.hasClientCertificate()) {
            store(keys, prefix + "key-store-", tls, TlsFiles.Form.KEY_STORE);
        }
    }

    private static void store(Map<String, String> keys, String prefix, TlsMaterial tls, TlsFiles.Form form) {
        keys.put(prefix + "file", TlsFiles.TEMPORARY.path(tls, form));
        keys.put(prefix + "file-type", "PKCS12");
        keys.put(prefix + "password", TlsFiles.STORE_PASSWORD);
    }

    /** Only the default tenant and the default client have one. */
    @Override
    protected @Nullable DevService devService(Client client) {
        return client.name().isEmpty()
                ? new DevService(
                        List.of("quarkus.keycloak.devservices.enabled", "quarkus.oidc.devservices.enabled"),
                        List.of(client.prefix() + "auth-server-url"),
                        false)
                : null;
    }
}
