package io.cfenv.internal.kind.oidc;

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

    static Map<String, String> common(String prefix, OidcConnection oidc) {
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put(prefix + "auth-server-url", oidc.getUrl());
        keys.put(prefix + "token-path", oidc.getTokenUri().orElse(""));
        keys.put(prefix + "client-id", oidc.getClientId());
        keys.put(prefix + "credentials.secret", "");
        keys.put(
                prefix + "credentials.client-secret.value",
                oidc.getClientSecret().orElse(""));
        // Quarkus does not encode a Basic header's secret, and a server that decodes it then sees another.
        keys.put(
                prefix + "credentials.client-secret.method",
                oidc.getClientSecret().isPresent() ? "post" : "");
        // What was meant for an issuer on localhost.
        keys.put(prefix + "tls.verification", "");
        keys.put(prefix + "revoke-path", "");
        QuarkusTls.register(keys, prefix + "tls.tls-configuration-name", oidc);
        return keys;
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
