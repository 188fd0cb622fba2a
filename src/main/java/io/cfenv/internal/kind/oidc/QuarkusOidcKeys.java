package io.cfenv.internal.kind.oidc;

import io.cfenv.internal.oauth.OAuthKeys;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Client;
import io.cfenv.internal.wiring.DevService;
import io.cfenv.internal.wiring.QuarkusClients;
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
        return OAuthKeys.ownLogins(client);
    }

    final Map<String, String> common(Client client, OidcConnection oidc) {
        Map<String, String> keys = OAuthKeys.login(client, oidc, app);
        keys.put(client.prefix() + "auth-server-url", oidc.getUrl());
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

    /** Turning a default tenant on would admit new callers. */
    @Override
    protected boolean takesWhatIsLeft() {
        return false;
    }
}
