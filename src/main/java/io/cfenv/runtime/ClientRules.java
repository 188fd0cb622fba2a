package io.cfenv.runtime;

import io.cfenv.CfEnvException;
import io.cfenv.connection.Connection;
import io.cfenv.input.Settings;
import io.cfenv.input.Text;
import io.cfenv.runtime.Clients.Client;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which binding each client of one kind takes, if any, and logs one line for each decision. */
final class ClientRules {
    private final Wiring wiring;
    private final String kind;
    private final Clients clients;
    private final Map<String, Connection> candidates;

    ClientRules(Wiring wiring, String kind, Clients clients) {
        this.wiring = wiring;
        this.kind = kind;
        this.clients = clients;
        this.candidates = wiring.catalog().candidates(kind);
    }

    void apply() {
        String obstacle = wiring.offSwitch(kind);
        obstacle = obstacle == null ? clients.missing() : obstacle;
        List<Client> found = obstacle == null ? clients.find(wiring.namesAndAliases(candidates.keySet())) : List.of();
        if (candidates.isEmpty()) {
            for (Client client : found) {
                if (client.takesChosen()) {
                    leave(client, "no usable binding is of kind " + kind);
                }
            }
            return;
        }
        if (found.isEmpty()) {
            wiring.info("Nothing is configured from " + Text.show(candidates.keySet()) + " (" + kind + "): "
                    + Objects.toString(obstacle, "the application declares no client for it"));
            return;
        }
        String chosen = wiring.catalog().chosen().get(kind);
        boolean chosenIsTaken = false;
        for (Client client : found) {
            String named = wiring.catalog().find(kind, client.name());
            if (named != null) {
                chosenIsTaken |= named.equals(chosen) && wiring.settings().get(Settings.serviceKey(kind)) == null;
                wiring.take(named);
                configure(client, named);
            } else if (!client.takesChosen()) {
                leave(client, "no binding has its name");
            } else if (chosen == null) {
                leave(client, "no binding is chosen");
            } else if (chosenIsTaken && client.name().isEmpty()) {
                // Two datasources on one database would each run its own migrations there.
                leave(client, "the only binding, '" + Text.show(chosen) + "', belongs to the client of that name");
            } else {
                configure(client, chosen);
            }
        }
    }

    private void configure(Client client, String binding) {
        String reason = ownWiring(client);
        if (reason == null) {
            try {
                wiring.configure(
                        Text.show(client.prefix()) + "* is configured from binding '" + Text.show(binding) + "'",
                        clients.keys(client, Objects.requireNonNull(candidates.get(binding))));
                return;
            } catch (CfEnvException misfit) {
                reason = misfit.getMessage();
            }
        }
        leave(client, "it does not take binding '" + Text.show(binding) + "', as " + reason);
    }

    private void leave(Client client, String reason) {
        wiring.info(Text.show(client.prefix()) + "* is left alone: " + reason);
    }

    private @Nullable String ownWiring(Client client) {
        for (String key : clients.ownWiringKeys(client)) {
            if (wiring.view().value(key) != null) {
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
        ConfigView.Written own = seen.add(key) ? wiring.view().written(key) : null;
        if (own == null) {
            return null;
        }
        if (wiring.outranksUs(own)) {
            return Text.show(key) + " is set higher up, in " + own.source();
        }
        String value = own.value();
        for (int at = value.indexOf("${"); at >= 0; at = value.indexOf("${", at + 2)) {
            String reference = value.substring(at + 2, Text.indexOfAny(value, ":}$", at + 2));
            String reason =
                    reference.startsWith("vcap.") ? Text.show(key) + " refers to a vcap key" : wiredBy(reference, seen);
            if (reason != null) {
                return reason;
            }
        }
        return null;
    }
}
