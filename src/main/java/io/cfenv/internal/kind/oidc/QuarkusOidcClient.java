package io.cfenv.internal.kind.oidc;

import io.cfenv.internal.oauth.OAuthKeys;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Client;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** quarkus-oidc-client, which fetches tokens for the application's own calls. */
final class QuarkusOidcClient extends QuarkusOidcKeys {
    QuarkusOidcClient(AutoConfiguration app) {
        super(app, "quarkus.oidc-client.", "auth-server-url", "token-path", "grant.type", "client-enabled");
    }

    @Override
    protected @Nullable String missing() {
        return unless(OAuthKeys.QUARKUS_CLIENT, "OIDC client");
    }

    @Override
    protected List<String> addressKeys(Client client) {
        return OAuthKeys.tokenAddresses(client);
    }

    @Override
    protected boolean namesNoServer(String key, String value) {
        return OAuthKeys.isPath(key, value);
    }

    @Override
    protected Map<String, String> keys(Client client, OidcConnection oidc) {
        Map<String, String> keys = common(client, oidc);
        OAuthKeys.request(keys, client, oidc, app);
        keys.put(
                client.prefix() + "discovery-enabled",
                Boolean.toString(oidc.getTokenUri().isEmpty()));
        return keys;
    }

    @Override
    protected List<String> secretMaps(Client client) {
        return OAuthKeys.secretMaps(client);
    }
}
