package io.cfenv.internal.wiring;

import io.cfenv.CfEnvException;
import io.cfenv.internal.connection.Addresses;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.recognition.identify.Product;
import io.cfenv.internal.recognition.identify.Trait;
import io.cfenv.internal.report.Statement;
import io.cfenv.internal.settings.Settings;
import io.cfenv.internal.wiring.Outcome.Status;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Decides which binding each client of one kind takes, if any. */
final class ClientRules<C extends BasicConnection> {

    private final AutoConfiguration app;
    private final String kind;
    private final boolean yields;
    private final Clients<C> clients;
    private final Map<String, C> candidates;
    private final Map<String, Statement> passedOver;
    /** The bindings that the clients so far took, and an empty name for one that took none. */
    private final Set<String> took = new HashSet<>();

    /** The bindings that named clients took. */
    private final Set<String> takenByName = new HashSet<>();

    /** The settings that give a client its binding, by the client's name in them. */
    private final Map<String, String> assigned = new LinkedHashMap<>();

    ClientRules(AutoConfiguration app, Product type, Clients<C> clients) {
        this.app = app;
        this.kind = type.kind();
        this.yields = type.has(Trait.YIELDS);
        this.clients = clients;
        this.candidates = app.catalog().candidates(kind, clients.type);
        this.passedOver = app.catalog().passedOver(kind);
        String prefix = Settings.clientsPrefix(kind);
        for (String setting : app.settings().under(prefix).keySet()) {
            assigned.put(setting.substring(prefix.length()).replace("\"", ""), setting);
        }
    }

    void apply() {
        String obstacle = app.catalog().offSwitch(kind);
        obstacle = obstacle == null ? clients.missing() : obstacle;
        Set<String> names = app.catalog().namesAndAliases(kind);
        if (clients.knowsItsClients()) {
            names.addAll(passedOver.keySet());
        }
        for (String name : assigned.keySet()) {
            // A variable cannot hold a dash.
            names.addAll(List.of(name, name.replace('_', '-')));
        }
        List<Client> found = obstacle == null ? clients.find(names) : List.of();
        if (found.isEmpty() && !candidates.isEmpty()) {
            app.unused().because(kind, Objects.toString(obstacle, "the application declares no client for it"));
        }
        for (Client client : found) {
            Outcome outcome = clients.isInherited(client) && !took.isEmpty() ? inherit(client) : decide(client);
            app.devServices().note(clients, client, outcome != null && outcome.reachesABinding());
        }
        if (obstacle == null && app.settings().asksForCheck()) {
            noteUnusable(names);
        }
    }

    /** An unusable binding is no candidate, so the client that it was meant for is left with nothing. */
    private void noteUnusable(Set<String> names) {
        for (Binding binding : app.catalog().broken(kind)) {
            List<String> own = List.of(binding.name(), Objects.toString(binding.alias(), binding.name()));
            Set<String> all = new TreeSet<>(names);
            all.addAll(clients.knowsItsClients() ? own : List.of());
            for (Client client : clients.find(all)) {
                if (isMeantFor(client, own) && needsABinding(client, yields)) {
                    app.denied()
                            .put(
                                    binding.name(),
                                    "the binding is unusable: "
                                            + app.catalog()
                                                    .recognitionOf(binding)
                                                    .why());
                }
            }
        }
    }

    private boolean isMeantFor(Client client, List<String> bindingNames) {
        String setting = settingFor(client);
        String wanted = setting == null
                ? client.name()
                : Objects.toString(app.settings().get(setting));
        if (bindingNames.contains(wanted)) {
            return true;
        }
        String named = app.settings().get(Settings.serviceKey(kind));
        return setting == null
                && client.takesChosen()
                && app.catalog().find(kind, wanted) == null
                && (named == null ? takenByName.containsAll(candidates.keySet()) : bindingNames.contains(named));
    }

    private boolean needsABinding(Client client, boolean anyServerWillDo) {
        OwnWiring own = ownAddress(client);
        return ownSource(client) == null
                && (own == null || own.refersToABinding())
                && !(anyServerWillDo && otherServer(client) != null);
    }

    /** Null where the client is only warned of. */
    private @Nullable Outcome decide(Client client) {
        String chosen = app.catalog().chosen().get(kind);
        String setting = settingFor(client);
        String wanted = setting == null
                ? client.name()
                : Objects.toString(app.settings().get(setting));
        String named = app.catalog().find(kind, wanted);
        if (named != null) {
            takenByName.add(named);
            app.take(named);
            return give(client, named);
        }
        boolean chosenIsTaken = takenByName.contains(chosen) && !app.isNamedInASetting(kind);
        String left = setting == null && chosen == null && client.name().isEmpty() ? onlyOneLeft(client) : null;
        if (left != null) {
            app.take(left);
            return give(client, left);
        }
        if (setting == null
                && client.takesChosen()
                && chosen != null
                && !(chosenIsTaken && client.name().isEmpty())) {
            return give(client, chosen);
        }
        took.add("");
        Statement unusable = passedOver.get(wanted);
        if (unusable != null && ownAddress(client) == null && (setting != null || otherServer(client) == null)) {
            return app.record(refuse(client, wanted, unusable));
        }
        if (setting != null) {
            app.warn(Statement.of(
                    "no-such-binding-for-client",
                    "{text} is left alone: {text} names no usable binding of that kind. Candidates: {}.",
                    client.allKeys(),
                    setting,
                    candidates.keySet()));
            return null;
        }
        if (client.takesChosen() && chosen == null) {
            app.warnAll(app.catalog().suspects(kind));
            if (candidates.size() > 1
                    && ownSource(client) == null
                    && ownAddress(client) == null
                    && !(yields && otherServer(client) != null)) {
                app.want(kind);
            }
        }
        return app.record(Outcome.of(Status.LEFT_ALONE, client.allKeys(), whyNone(client, chosen)));
    }

    /** The one binding that named clients left, for a default client with no address of its own. */
    private @Nullable String onlyOneLeft(Client client) {
        if (takenByName.isEmpty() || app.isNamedInASetting(kind) || !clients.takesWhatIsLeft()) {
            return null;
        }
        for (String address : clients.addressKeys(client)) {
            for (String key : app.withItems(address)) {
                ConfigView.Written own = app.view().written(key);
                // An extension's own default names no server, or this machine.
                if (own != null
                        && !own.value().isBlank()
                        && !clients.namesNoServer(key, own.value())
                        && !(own.isDefault() && isLoopback(own.value()))) {
                    return null;
                }
            }
        }
        Set<String> left = new HashSet<>(app.catalog().possibleDefaults(kind).keySet());
        left.removeAll(takenByName);
        return left.size() == 1 ? left.iterator().next() : null;
    }

    private Statement whyNone(Client client, @Nullable String chosen) {
        if (!client.takesChosen()) {
            return Statement.of("no-binding-of-name", "no binding has its name");
        }
        if (chosen != null) {
            // Two datasources on one database would each run its own migrations there.
            return Statement.of("binding-taken", "the only binding, '{}', belongs to a named client", chosen);
        }
        return candidates.isEmpty()
                ? Statement.of("no-binding-of-kind", "no usable binding is of kind {}", kind)
                : Statement.of("none-chosen", "no binding is chosen");
    }

    private @Nullable Outcome inherit(Client shared) {
        if (took.size() == 1) {
            return took.contains("") ? null : give(shared, took.iterator().next());
        }
        Statement line = Statement.of(
                "channels-differ",
                "{text} is left alone, as the channels do not all take one binding. Give other clients the keys under vcap.connections.<name>.",
                shared.allKeys());
        if (clients.isMissedWhenLeftBehind()) {
            app.warn(line);
        } else {
            app.record(Outcome.note(line));
        }
        return null;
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

    private Outcome give(Client client, String binding) {
        app.unused().mention(binding);
        Outcome outcome = app.record(outcomeOf(client, binding));
        if (outcome.reachesABinding()) {
            clients.protect(client, binding);
        }
        took.add(outcome.status() == Status.CONFIGURED ? binding : "");
        return outcome;
    }

    private Outcome outcomeOf(Client client, String binding) {
        Statement reason = ownSource(client);
        OwnWiring own = reason == null ? ownAddress(client) : null;
        if (own != null && own.refersToABinding()) {
            return leave(Status.WIRED_BY_APPLICATION, client, binding, own.reason());
        }
        Statement container = app.devServices().obstacle(clients, client);
        if (container != null) {
            return refuse(client, binding, container);
        }
        boolean named = settingFor(client) != null
                || (app.isNamedInASetting(kind)
                        && binding.equals(app.catalog().chosen().get(kind)));
        reason = own != null ? own.reason() : reason;
        reason = reason == null && yields && !named ? otherServer(client) : reason;
        if (reason != null) {
            return leave(Status.LEFT_ALONE, client, binding, reason);
        }
        try {
            Outcome configured = new SafetyRules<>(app, clients, client, binding)
                    .configure(Objects.requireNonNull(candidates.get(binding)), named || !yields);
            app.warnAll(app.catalog().problems(binding));
            return configured;
        } catch (CfEnvException misfit) {
            return refuse(client, binding, Statement.of(misfit));
        }
    }

    private Outcome refuse(Client client, String binding, Statement reason) {
        if (needsABinding(client, true)) {
            app.denied().put(binding, client.allKeys() + " cannot take it: " + reason);
        }
        return Outcome.of(
                Status.REFUSED,
                client.allKeys(),
                Statement.of("cannot-take", "does not take binding '{}': {}", binding, reason));
    }

    private static Outcome leave(Status status, Client client, String binding, Statement reason) {
        return Outcome.of(
                status,
                client.allKeys(),
                Statement.of("does-not-take", "it does not take binding '{}', as {}", binding, reason));
    }

    /** Where the application's code or a vault supplies the address or the password. */
    private @Nullable Statement ownSource(Client client) {
        for (String key : clients.ownWiringKeys(client)) {
            String value = app.view().value(key);
            if (value != null && !clients.namesNoServer(key, value)) {
                return Statement.of("own-source", "the application sets {text}", key);
            }
        }
        return null;
    }

    private @Nullable OwnWiring ownAddress(Client client) {
        for (String address : clients.addressKeys(client)) {
            for (String key : app.withItems(address)) {
                OwnWiring own = app.own().wiring(key);
                if (own != null) {
                    return own;
                }
            }
        }
        return null;
    }

    /** An upgrade of this library must never move an application to another issuer or broker. */
    private @Nullable Statement otherServer(Client client) {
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
                return Statement.of(
                        "other-server",
                        "{} names another server; to replace that, set {text}",
                        own.getKey(),
                        client.takesChosen()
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
