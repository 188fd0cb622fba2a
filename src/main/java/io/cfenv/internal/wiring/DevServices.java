package io.cfenv.internal.wiring;

import io.cfenv.internal.report.Statement;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Keeps Quarkus' containers and the bindings apart: a client gets one or the other. */
final class DevServices {
    private final Launch launch;
    private final ConfigView view;
    private final Map<String, String> against = new LinkedHashMap<>();
    private final Set<String> needed = new HashSet<>();

    DevServices(Launch launch, ConfigView view) {
        this.launch = launch;
        this.view = view;
    }

    /** Why a client must not take a binding, with the way to change that; null where nothing stands against it. */
    @Nullable
    Statement obstacle(Clients<?> clients, Client client) {
        DevService service = launch == Launch.PACKAGED ? null : clients.devService(client);
        if (service == null) {
            return null;
        }
        String key = service.askedFor(view);
        if (key != null) {
            return Statement.of(
                    "dev-service-asked-for",
                    "{text} asks for a Dev Service, and what Quarkus chooses for that must not run on the binding's server. To use the binding, remove that setting.",
                    key);
        }
        return launch == Launch.DEV && service.hasStarted(view)
                ? Statement.of(
                        "dev-service-started",
                        "a Dev Service has started for it, and what Quarkus chose for that must not run on the binding's server. To use the binding, set quarkus.devservices.enabled=false and restart.")
                : null;
    }

    /** Notes whether a client's server is a binding's, or is left to Quarkus. */
    void note(Clients<?> clients, Client client, boolean bound) {
        DevService service = launch == Launch.DEV_BUILD ? clients.devService(client) : null;
        if (service != null && bound) {
            against.putAll(service.keysAgainst(view));
        } else if (service != null && !clients.isInherited(client) && !hasOwnAddress(clients.addressKeys(client))) {
            needed.addAll(service.keysAgainst(view).keySet());
        }
    }

    private boolean hasOwnAddress(List<String> keys) {
        for (String key : keys) {
            ConfigView.Written own = view.written(key);
            if (own != null && !own.isDefault()) {
                return true;
            }
        }
        return false;
    }

    /** The keys that keep off each container that no client needs. */
    Map<String, String> keysForTheBuild() {
        against.keySet().removeAll(needed);
        return against;
    }
}
