package io.cfenv.internal.wiring;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.settings.Settings;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which binding each client of one kind takes, if any, and logs one line for each decision. */
final class ClientRules<C extends BasicConnection> {
    private final AutoConfiguration app;
    private final String kind;
    private final Clients<C> clients;
    private final Map<String, C> candidates;

    ClientRules(AutoConfiguration app, String kind, Clients<C> clients) {
        this.app = app;
        this.kind = kind;
        this.clients = clients;
        this.candidates = app.catalog().candidates(kind, clients.type);
    }

    void apply() {
        String obstacle = app.catalog().offSwitch(kind);
        obstacle = obstacle == null ? clients.missing() : obstacle;
        List<Client> found = obstacle == null ? clients.find(app.catalog().namesAndAliases(kind)) : List.of();
        if (candidates.isEmpty()) {
            for (Client client : found) {
                if (client.takesChosen()) {
                    leave(client, "no usable binding is of kind " + kind);
                }
            }
            return;
        }
        if (found.isEmpty()) {
            app.info("Nothing is configured from " + Messages.show(candidates.keySet()) + " (" + kind + "): "
                    + Objects.toString(obstacle, "the application declares no client for it"));
            return;
        }
        String chosen = app.catalog().chosen().get(kind);
        boolean chosenIsTaken = false;
        for (Client client : found) {
            String named = app.catalog().find(kind, client.name());
            if (named != null) {
                chosenIsTaken |= named.equals(chosen) && app.settings().get(Settings.serviceKey(kind)) == null;
                app.take(named);
                configure(client, named);
            } else if (!client.takesChosen()) {
                leave(client, "no binding has its name");
            } else if (chosen == null) {
                leave(client, "no binding is chosen");
            } else if (chosenIsTaken && client.name().isEmpty()) {
                // Two datasources on one database would each run its own migrations there.
                leave(client, "the only binding, '" + Messages.show(chosen) + "', belongs to the client of that name");
            } else {
                configure(client, chosen);
            }
        }
    }

    private void configure(Client client, String binding) {
        String reason = ownWiring(client);
        if (reason == null) {
            try {
                app.configure(
                        Messages.show(client.prefix()) + "* is configured from binding '" + Messages.show(binding)
                                + "'",
                        clients.keys(client, Objects.requireNonNull(candidates.get(binding))));
                return;
            } catch (CfEnvException misfit) {
                reason = misfit.getMessage();
            }
        }
        leave(client, "it does not take binding '" + Messages.show(binding) + "', as " + reason);
    }

    private void leave(Client client, String reason) {
        app.info(Messages.show(client.prefix()) + "* is left alone: " + reason);
    }

    private @Nullable String ownWiring(Client client) {
        for (String key : clients.ownWiringKeys(client)) {
            if (app.view().value(key) != null) {
                return "the application sets " + key;
            }
        }
        for (String key : clients.addressKeys(client)) {
            String reason = wiredBy(key, new HashSet<>());
            if (reason != null) {
                return reason;
            }
        }
        return null;
    }

    /** Follows references, since {@code ${DB_URL:localhost}} is the application's own wiring once DB_URL is set. */
    private @Nullable String wiredBy(String key, Set<String> seen) {
        ConfigView.Written own = seen.add(key) ? app.view().written(key) : null;
        if (own == null) {
            return null;
        }
        if (app.outranksUs(own)) {
            return Messages.show(key) + " is set higher up, in " + own.source();
        }
        String value = own.value();
        for (int at = value.indexOf("${"); at >= 0; at = value.indexOf("${", at + 2)) {
            String reference = value.substring(at + 2, Parse.indexOfAny(value, ":}$", at + 2));
            String reason = reference.startsWith("vcap.")
                    ? Messages.show(key) + " refers to a vcap key"
                    : wiredBy(reference, seen);
            if (reason != null) {
                return reason;
            }
        }
        return null;
    }
}
