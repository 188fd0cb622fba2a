package io.cfenv.internal.kind.api;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.recognition.read.UserAndPassword;
import io.cfenv.internal.report.Statement;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Client;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.InstanceCertificate;
import io.cfenv.internal.wiring.Outcome;
import io.cfenv.internal.wiring.QuarkusTls;
import io.cfenv.internal.wiring.RuntimeFamily;
import io.cfenv.internal.wiring.Taken;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * MicroProfile's REST clients, by their configKey. Quarkus tells which there are. Elsewhere a URL is served under each
 * binding's name, and no secret is, since we cannot see all that gives such a client its address.
 */
final class RestClients extends Clients<ApiConnection> {
    private static final String ROOT = "quarkus.rest-client.";

    private final @Nullable List<Registered> registered;

    RestClients(AutoConfiguration app) {
        super(app, ApiConnection.class);
        this.registered =
                app.runtime() == RuntimeFamily.QUARKUS && missing() == null ? Registered.all(app.loader()) : null;
    }

    @Override
    protected @Nullable String missing() {
        if (app.runtime() == RuntimeFamily.QUARKUS) {
            return unless(ApiKind.QUARKUS, "REST client");
        }
        return app.canLoad("org.eclipse.microprofile.rest.client.RestClientBuilder")
                        || app.hasClass("org.eclipse.microprofile.rest.client.RestClientBuilder")
                ? null
                : "the application has no REST client";
    }

    @Override
    protected List<Client> find(Collection<String> names) {
        List<Client> clients = new ArrayList<>();
        for (String name : names) {
            if (registered == null) {
                clients.add(new Client(name, List.of(name + "/mp-rest/"), false));
            } else if (!interfacesOf(name).isEmpty()) {
                clients.add(new Client(name, List.of(ROOT + '"' + name + "\".", ROOT + name + "."), false));
            }
        }
        return clients;
    }

    private List<Registered> interfacesOf(String configKey) {
        return registered == null
                ? List.of()
                : registered.stream()
                        .filter(one -> one.configKey().equals(configKey))
                        .toList();
    }

    /** The keys under an interface's own names beat those under its configKey. */
    private List<String> everywhere(Client client, String... attributes) {
        Set<String> prefixes = new LinkedHashSet<>(client.prefixes());
        prefixes.add(client.name() + "/mp-rest/");
        for (Registered one : interfacesOf(client.name())) {
            prefixes.addAll(List.of(
                    ROOT + '"' + one.fullName() + "\".",
                    ROOT + one.simpleName() + ".",
                    ROOT + '"' + one.simpleName() + "\".",
                    one.fullName() + "/mp-rest/"));
        }
        return new Client(client.name(), List.copyOf(prefixes), false).keys(attributes);
    }

    @Override
    protected List<String> addressKeys(Client client) {
        return everywhere(client, "url", "uri", "override-uri");
    }

    @Override
    protected Map<String, String> addressesElsewhere(Client client) {
        Map<String, String> addresses = new LinkedHashMap<>();
        interfacesOf(client.name())
                .forEach(one -> addresses.put("the baseUri of " + one.simpleName(), one.baseUri(app.loader())));
        return addresses;
    }

    @Override
    protected List<String> secretMaps(Client client) {
        return both(
                everywhere(client, "headers.Authorization", "headers.authorization"),
                List.of(ROOT + "headers.Authorization"));
    }

    @Override
    protected Outcome configured(Client client, String binding, Map<String, String> keys) {
        return registered != null
                ? super.configured(client, binding, keys)
                : Outcome.configured(
                        "",
                        Statement.of(
                                "url-offered",
                                "{}url is set from binding '{}', for any REST client with that configKey. It gets no login or certificate.",
                                client.prefix(),
                                binding),
                        keys);
    }

    /** A URL that is only on offer may have no client. */
    @Override
    protected @Nullable Taken forCheck(Client client, String binding, ApiConnection api) {
        return registered == null ? null : super.forCheck(client, binding, api);
    }

    @Override
    protected Map<String, String> keys(Client client, ApiConnection api) {
        Map<String, String> keys = new LinkedHashMap<>(Map.of(client.prefix() + "url", api.getUrl()));
        for (String key : addressKeys(client)) {
            if (app.view().value(key) != null) {
                keys.put(key, api.getUrl());
            }
        }
        if (registered == null) {
            return keys;
        }
        // With an OAuth client the header is the token's.
        if (api.getPassword().isPresent() && api.getTokenUri().isEmpty()) {
            keys.put(
                    client.prefix() + "headers.Authorization",
                    UserAndPassword.basic(
                            api.getUsername().orElse(""), api.getPassword().get()));
            followNoRedirect(keys, client);
        }
        String tls = client.prefix() + "tls-configuration-name";
        QuarkusTls.register(keys, tls, api);
        for (String key : everywhere(client, "tls-configuration-name")) {
            if (keys.containsKey(tls) && InstanceCertificate.isNamedBy(key, app)) {
                keys.put(key, keys.get(tls));
            }
        }
        app.warnOfNameCheck("Quarkus' REST client", api);
        return keys;
    }

    /** Quarkus sends a configured header to whichever host a redirect names. */
    private void followNoRedirect(Map<String, String> keys, Client client) {
        List<String> own = everywhere(client, "follow-redirects", "followRedirects");
        for (String key : app.own().key(own) == null ? List.of(ROOT + "follow-redirects") : own) {
            if (!Parse.isYes(app.view().value(key))) {
                continue;
            }
            Statement problem = Statement.of(
                    "login-follows-redirect", "{} would send the binding's login to wherever a redirect leads", key);
            boolean shared = key.equals(ROOT + "follow-redirects");
            if (!shared && app.own().isBeyondUs(key)) {
                throw new CfEnvException(problem + "; remove that");
            }
            keys.put(shared ? client.prefix() + "follow-redirects" : key, "false");
            app.warn(Statement.of(
                    "redirects-turned-off",
                    "{}, so the client '{}' follows none. Remove the property, or give the client its URL and login yourself.",
                    problem,
                    client.name()));
        }
    }

    @Override
    protected List<String> tlsNameKeys(Client client) {
        return both(everywhere(client, "tls-configuration-name"), List.of(ROOT + "tls-configuration-name"));
    }

    @Override
    protected boolean knowsItsClients() {
        return registered != null;
    }

    @Override
    protected List<String> prefixes(Client client) {
        return both(everywhere(client, ""), List.of(ROOT + "trust", ROOT + "tls", ROOT + "key-store", ROOT + "proxy"));
    }
}
