package io.cfenv.internal.wiring;

import io.cfenv.CfEnvException;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.report.Statement;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The two rules that hold for every client that takes a binding. What was only guessed never replaces what the
 * application set. And the application's own secrets do not go to the binding's hosts.
 */
final class SafetyRules<C extends BasicConnection> {
    private final AutoConfiguration app;
    private final Clients<C> clients;
    private final Client client;
    private final String binding;

    SafetyRules(AutoConfiguration app, Clients<C> clients, Client client, String binding) {
        this.app = app;
        this.clients = clients;
        this.client = client;
        this.binding = binding;
    }

    /**
     * The client configured, with the keys to serve.
     *
     * @param insisted whether the binding is to be taken even with a secret that we cannot unset
     */
    Outcome configure(C connection, boolean insisted) {
        C given = withOwnTls(connection);
        if (given.tls().hasOperators() && !takesOperators(given)) {
            given = clients.type.cast(app.catalog().readAgain(binding, null, false));
        }
        Map<String, String> keys = clients.keys(client, given);
        for (String secret : clients.secretKeys(client)) {
            for (String key : app.withItems(secret)) {
                if (!keys.containsKey(key) && app.view().value(key) != null) {
                    keepAway(key, keys, insisted);
                }
            }
        }
        for (String start : clients.secretMaps(client)) {
            for (String key : app.names()) {
                if (key.startsWith(start) && !keys.containsKey(key) && !refers(key)) {
                    cannotUnset(key, insisted);
                }
            }
        }
        QuarkusTls.warnIfNoRegistry(keys, client.prefix(), app);
        return clients.configured(client, binding, withOtherSpellings(keys))
                .checkedAs(app.settings().asksForCheck() ? clients.forCheck(client, binding, given) : null);
    }

    /** A trust store of the application's own stays the only one. */
    private boolean takesOperators(C connection) {
        return clients.takesAuthorities()
                && new OwnTls(app.view(), clients.readsUnder(client, connection)).trust() == null;
    }

    /** The application's localhost under another spelling would otherwise stay, and get the binding's password. */
    private Map<String, String> withOtherSpellings(Map<String, String> keys) {
        Map<String, String> all = new LinkedHashMap<>(keys);
        for (Map.Entry<String, String> key : keys.entrySet()) {
            if (key.getKey().startsWith(client.prefix())) {
                for (String spelling :
                        client.keys(key.getKey().substring(client.prefix().length()))) {
                    if (app.names().contains(spelling)) {
                        all.put(spelling, key.getValue());
                    }
                }
            }
        }
        return all;
    }

    /** The connection as it is where the application's demand for TLS stands in for a guess. */
    private C withOwnTls(C connection) {
        String key = null;
        TlsMode asked = connection.mode().orStronger(TlsMode.UNSET);
        for (String each : clients.tlsKeys(client)) {
            for (String item : app.withItems(each)) {
                String value = app.view().value(item);
                TlsMode mode = value == null || clients.namesNoServer(item, value)
                        ? TlsMode.UNSET
                        : clients.tlsIn(value, connection);
                key = mode.compareTo(asked) > 0 ? item : key;
                asked = asked.orStronger(mode);
            }
        }
        if (key == null) {
            return connection;
        }
        if (connection.security().isGuess()) {
            app.settle(binding);
            return clients.type.cast(app.catalog().readAgain(binding, asked, takesOperators(connection)));
        }
        app.warn(Statement.of(
                "own-tls-loses",
                "{} asks for {}, but binding '{}' states {} ({text}), and that wins. To demand more, set {text}.",
                key,
                connection.mode().isOn() ? asked.settingWord() : "TLS",
                binding,
                connection.mode().isOn() ? connection.mode().settingWord() : "plain text",
                connection.security(),
                connection.setting("tls")));
        return connection;
    }

    private void keepAway(String key, Map<String, String> keys, boolean insisted) {
        if (app.own().wiring(key) == null) {
            keys.put(key, "");
            app.record(Outcome.note(Statement.of(
                    "secret-unset", "{} is unset, as it would go to the server of binding '{}'", key, binding)));
        } else if (!refers(key)) {
            cannotUnset(key, insisted);
        }
    }

    private boolean refers(String key) {
        OwnWiring own = app.own().wiring(key);
        return own != null && own.refersToABinding();
    }

    private void cannotUnset(String key, boolean insisted) {
        if (!insisted) {
            throw new CfEnvException(
                    "the application's own " + Messages.show(key)
                            + " would go to the binding's server. Remove it, or name the binding in a cfenv.autoconfig setting if it is meant for that");
        }
    }
}
