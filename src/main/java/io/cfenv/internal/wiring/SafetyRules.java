package io.cfenv.internal.wiring;

import io.cfenv.CfEnvException;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.report.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The rules that hold for every client that takes a binding. What was only guessed never replaces what the application
 * set. The application's own secrets do not go to the binding's hosts. And a client that names the instance's
 * certificate keeps it.
 */
final class SafetyRules<C extends BasicConnection> {
    private final AutoConfiguration app;
    private final Clients<C> clients;
    private final Client client;
    private final String binding;

    /** The keys by which the client names the instance's certificate. */
    private final List<String> namingTheInstance = new ArrayList<>();

    SafetyRules(AutoConfiguration app, Clients<C> clients, Client client, String binding) {
        this.app = app;
        this.clients = clients;
        this.client = client;
        this.binding = binding;
        if (app.runtime() == RuntimeFamily.QUARKUS && app.hasClass(QuarkusTls.REGISTRY)) {
            findNamingKeys();
        }
    }

    private void findNamingKeys() {
        for (String key : clients.tlsNameKeys(client)) {
            if (InstanceCertificate.NAME.equals(app.view().value(key))) {
                namingTheInstance.add(key);
            } else if (namingTheInstance.isEmpty() && app.view().value(key) != null) {
                return;
            }
        }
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
        if (!namingTheInstance.isEmpty() && given.tls().hasOperators() && QuarkusTls.namedIn(keys) == null) {
            // Kafka takes CAs in keys of its own, which it ignores beside a TLS configuration.
            given = clients.type.cast(app.catalog().readAgain(binding, given.mode(), false));
            keys = clients.keys(client, given);
        }
        boolean asInstance =
                !namingTheInstance.isEmpty() && InstanceCertificate.keep(keys, client, binding, given, app);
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
        Taken taken = app.settings().asksForCheck() ? clients.forCheck(client, binding, given) : null;
        return clients.configured(client, binding, withOtherSpellings(keys))
                .checkedAs(
                        taken != null && asInstance
                                ? taken.withOwn("TLS configuration " + InstanceCertificate.NAME)
                                : taken);
    }

    /** A trust store of the application's own stays the only one. */
    private boolean takesOperators(C connection) {
        for (String key : namingTheInstance) {
            if (app.own().isBeyondUs(key) || InstanceCertificate.hasOwnTrust(app)) {
                return false;
            }
        }
        return clients.takesAuthorities()
                && new OwnTls(app.view(), clients.readsUnder(client, connection)).trustBesides(namingTheInstance)
                        == null;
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
