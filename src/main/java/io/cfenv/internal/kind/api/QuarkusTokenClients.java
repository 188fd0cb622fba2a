package io.cfenv.internal.kind.api;

import static io.cfenv.internal.kind.api.ApiKind.TOKEN_URI;

import io.cfenv.CfEnvException;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.oauth.OAuthKeys;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Client;
import io.cfenv.internal.wiring.Clients;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A named client of quarkus-oidc-client for each binding with an OAuth client. It asks for nothing until it is used. */
final class QuarkusTokenClients extends Clients<ApiConnection> {
    private static final String ROOT = "quarkus.oidc-client.";

    /** Under these the default client has keys of its own, which a client of that name would share. */
    private static final List<String> RESERVED =
            List.of("proxy", "credentials", "tls", "grant", "grant-options", "headers");

    QuarkusTokenClients(AutoConfiguration app) {
        super(app, ApiConnection.class);
    }

    @Override
    protected @Nullable String missing() {
        return unless(OAuthKeys.QUARKUS_CLIENT, "OIDC client");
    }

    @Override
    protected List<Client> find(Collection<String> names) {
        List<Client> clients = new ArrayList<>();
        for (String name : names) {
            BasicConnection api = app.connectionOfClient("api", name);
            String quoted = ROOT + '"' + name + "\".";
            if (api != null && !RESERVED.contains(name) && api.origin(TOKEN_URI).isPresent()) {
                clients.add(new Client(
                        name, name.contains(".") ? List.of(quoted) : List.of(ROOT + name + ".", quoted), false));
            }
        }
        return clients;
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
    protected List<String> ownWiringKeys(Client client) {
        return OAuthKeys.ownLogins(client);
    }

    @Override
    protected List<String> secretMaps(Client client) {
        return OAuthKeys.secretMaps(client);
    }

    @Override
    protected Map<String, String> keys(Client client, ApiConnection api) {
        if (api.getTokenUri().isEmpty()) {
            throw new CfEnvException(
                    ApiConnection.PLAIN_TOKENS + "; give an https URL in " + api.setting("options.token-uri"));
        }
        Map<String, String> keys = OAuthKeys.login(client, api, app);
        OAuthKeys.request(keys, client, api, app);
        keys.put(client.prefix() + "auth-server-url", "");
        keys.put(client.prefix() + "discovery-enabled", "false");
        return keys;
    }
}
