package io.cfenv.internal.wiring;

import io.cfenv.internal.recognition.BasicConnection;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A runtime's clients of one kind: which the application has, and the keys that point one at a connection. */
public abstract class Clients<C extends BasicConnection> {
    protected final AutoConfiguration app;
    final Class<C> type;

    protected Clients(AutoConfiguration app, Class<C> type) {
        this.app = app;
        this.type = type;
    }

    /** Null where the runtime can use this kind, and else what it lacks. */
    protected abstract @Nullable String missing();

    /** The clients that may take a binding. Those with a name need only be listed where it is among the given ones. */
    protected abstract List<Client> find(Collection<String> names);

    /** The keys that say where a client connects. An application that wires one of them keeps the whole client. */
    protected abstract List<String> addressKeys(Client client);

    /** Keys whose presence means that the application's code or a vault supplies the address or the password. */
    protected List<String> ownWiringKeys(Client client) {
        return List.of();
    }

    /**
     * The keys to serve. An empty value unsets the application's own.
     *
     * @throws CfEnvException saying why the connection does not fit
     */
    protected abstract Map<String, String> keys(Client client, C connection);

    /** The container that Quarkus would start for a client, or null. */
    protected @Nullable DevService devService(Client client) {
        return null;
    }

    /** Called for a client that reaches a binding's server, to keep the data there from harm. */
    protected void protect(Client client, String binding) {}

    protected final @Nullable String unless(String className, String extension) {
        return app.hasClass(className) ? null : "the application has no " + extension + " extension";
    }

    /** Whether a value under an address key is no address of the application's choosing. */
    protected boolean namesNoServer(String key, String value) {
        return false;
    }
}
