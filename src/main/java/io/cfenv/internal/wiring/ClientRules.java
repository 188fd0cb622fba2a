package io.cfenv.internal.wiring;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.Addresses;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.ServiceType;
import io.cfenv.internal.settings.Settings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which binding each client of one kind takes, if any, and logs one line for each decision. */
final class ClientRules<C extends BasicConnection> {

    private final AutoConfiguration app;
    private final String kind;
    private final boolean yields;
    private final Clients<C> clients;
    private final Map<String, C> candidates;
    /** The bindings that the clients so far took, and an empty name for one that took none. */
    private final Set<String> took = new HashSet<>();

    private final List<String> served = new ArrayList<>();

    /** The settings that give a client its binding, by the client's name in them. */
    private final Map<String, String> assigned = new LinkedHashMap<>();

    ClientRules(AutoConfiguration app, ServiceType type, Clients<C> clients) {
        this.app = app;
        this.kind = type.kind();
        this.yields = type.yields();
        this.clients = clients;
        this.candidates = app.catalog().candidates(kind, clients.type);
        String prefix = Settings.clientsPrefix(kind);
        for (String setting : app.settings().under(prefix).keySet()) {
            assigned.put(setting.substring(prefix.length()).replace("\"", ""), setting);
        }
    }

    void apply() {
        String obstacle = app.catalog().offSwitch(kind);
        obstacle = obstacle == null ? clients.missing() : obstacle;
        Set<String> names = app.catalog().namesAndAliases(kind);
        for (String name : assigned.keySet()) {
            // A variable cannot hold a dash.
            names.addAll(List.of(name, name.replace('_', '-')));
        }
        List<Client> found = obstacle == null ? clients.find(names) : List.of();
        if (found.isEmpty() && !candidates.isEmpty()) {
            app.unused().because(kind, Objects.toString(obstacle, "the application declares no client for it"));
        }
        String chosen = app.catalog().chosen().get(kind);
        boolean chosenIsTaken = false;
        for (Client client : found) {
            String setting = settingFor(client);
            String named = app.catalog()
                    .find(
                            kind,
                            setting == null
                                    ? client.name()
                                    : Objects.toString(app.settings().get(setting)));
            boolean bound = false;
            if (clients.isInherited(client) && !took.isEmpty()) {
                bound = inherit(client);
            } else if (named != null) {
                chosenIsTaken |= named.equals(chosen) && app.settings().get(Settings.serviceKey(kind)) == null;
                app.take(named);
                bound = configure(client, named);
            } else if (setting != null) {
                app.warn(Messages.show(client.prefix()) + "* is left alone: " + setting
                        + " names no usable binding of that kind. Candidates: " + Messages.show(candidates.keySet())
                        + ".");
            } else if (!client.takesChosen()) {
                leave(client, "no binding has its name");
            } else if (chosen == null) {
                leave(client, candidates.isEmpty() ? "no usable binding is of kind " + kind : "no binding is chosen");
                app.warnAll(app.catalog().suspects(kind));
            } else if (chosenIsTaken && client.name().isEmpty()) {
                // Two datasources on one database would each run its own migrations there.
                leave(client, "the only binding, '" + Messages.show(chosen) + "', belongs to a named client");
            } else {
                bound = configure(client, chosen);
            }
            app.devServices().note(clients, client, bound);
            took.add(served.remove(client.prefix()) ? Objects.toString(named, chosen) : "");
        }
    }

    private boolean inherit(Client shared) {
        if (took.size() == 1 && !took.contains("")) {
            return configure(shared, took.iterator().next());
        }
        if (took.size() > 1) {
            clients.leftBehind(
                    Messages.show(shared.prefix())
                            + "* is left alone, as the channels do not all take one binding. Give other clients the keys under vcap.connections.<name>.");
        }
        return false;
    }

    private @Nullable String settingFor(Client client) {
        for (Map.Entry<String, String> setting : assigned.entrySet()) {
            if (Settings.matchesAny(setting.getKey(), List.of(client.name()))) {
                app.use(setting.getValue());
                return setting.getValue();
            }
        }
        return null;
    }

    /** Whether the client reaches a binding's server, by our keys or by its own references. */
    private boolean configure(Client client, String binding) {
        app.unused().mention(binding);
        String reason = ownWiring(client);
        if (reason != null && reason.endsWith(OwnSettings.REFERS)) {
            leave(client, "it does not take binding '" + Messages.show(binding) + "', as " + reason);
            clients.protect(client, binding);
            return true;
        }
        String container = app.devServices().obstacle(clients, client);
        if (container != null) {
            refuse(client, binding, container);
            return false;
        }
        boolean named = settingFor(client) != null
                || (app.isNamedInASetting(kind)
                        && binding.equals(app.catalog().chosen().get(kind)));
        reason = reason == null && yields && !named ? otherServer(client) : reason;
        if (reason == null) {
            try {
                Map<String, String> keys = new SafetyRules<>(app, clients, client, binding)
                        .keys(Objects.requireNonNull(candidates.get(binding)), named || !yields);
                QuarkusTls.warnIfNoRegistry(keys, client.prefix(), app);
                app.warnAll(app.catalog().problems(binding));
                app.configure(clients.decision(client, binding), withOtherSpellings(client, keys));
                clients.protect(client, binding);
                served.add(client.prefix());
                return true;
            } catch (CfEnvException misfit) {
                refuse(client, binding, misfit.getMessage());
                return false;
            }
        }
        leave(client, "it does not take binding '" + Messages.show(binding) + "', as " + reason);
        return false;
    }

    private void refuse(Client client, String binding, @Nullable String reason) {
        app.warn(Messages.show(client.prefix()) + "* is left alone, and does not take binding '"
                + Messages.show(binding) + "': " + reason);
    }

    /** The application's localhost under another spelling would otherwise stay, and get the binding's password. */
    private Map<String, String> withOtherSpellings(Client client, Map<String, String> keys) {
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

    private void leave(Client client, String reason) {
        app.info(Messages.show(client.prefix()) + "* is left alone: " + reason);
    }

    private @Nullable String ownWiring(Client client) {
        for (String key : clients.ownWiringKeys(client)) {
            String value = app.view().value(key);
            if (value != null && !clients.namesNoServer(key, value)) {
                return "the application sets " + key;
            }
        }
        for (String address : clients.addressKeys(client)) {
            for (String key : app.withItems(address)) {
                String reason = app.own().wiring(key);
                if (reason != null) {
                    return reason;
                }
            }
        }
        return null;
    }

    /** An upgrade of this library must never move an application to another issuer or broker. */
    private @Nullable String otherServer(Client client) {
        Map<String, String> addresses = new LinkedHashMap<>(clients.addressesElsewhere(client));
        for (String address : clients.addressKeys(client)) {
            for (String key : app.withItems(address)) {
                addresses.put(key, Objects.toString(app.view().value(key), ""));
            }
        }
        for (Map.Entry<String, String> own : addresses.entrySet()) {
            if (!own.getValue().isBlank()
                    && !clients.namesNoServer(own.getKey(), own.getValue())
                    && !isLoopback(own.getValue())) {
                return Messages.show(own.getKey()) + " names another server; to replace that, set "
                        + (client.takesChosen()
                                ? Settings.serviceKey(kind)
                                : Settings.clientsPrefix(kind) + Messages.show(client.name()));
            }
        }
        return null;
    }

    private static boolean isLoopback(String addresses) {
        for (String address : addresses.split(",", -1)) {
            Uri uri = Uri.parse(address.strip(), null);
            if (!Addresses.isLoopback(uri == null ? address.strip() : uri.hosts())) {
                return false;
            }
        }
        return true;
    }
}
