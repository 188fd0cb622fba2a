package io.cfenv.runtime;

import io.cfenv.connection.Connection;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A runtime's clients of one kind: which the application has, and the keys that point one at a connection. */
interface Clients {
    /** Null where the runtime can use this kind, and else what it lacks. */
    @Nullable
    String missing();

    /** The clients that may take a binding. Those with a name need only be listed where it is among the given ones. */
    List<Client> find(Collection<String> bindingNames);

    /** The keys that say where a client connects. An application that wires one of them keeps the whole client. */
    List<String> addressKeys(Client client);

    /** Keys whose presence means that the application's code or a vault supplies the address or the password. */
    default List<String> ownWiringKeys(Client client) {
        return List.of();
    }

    /**
     * The keys to serve. An empty value unsets the application's own.
     *
     * @throws CfEnvException saying why the connection does not fit
     */
    Map<String, String> keys(Client client, Connection connection);

    /**
     * One datasource, client or channel.
     *
     * @param name it takes the binding of this name; empty for the default client
     * @param prefix of its keys, with the last dot
     * @param takesChosen whether it otherwise takes the chosen binding of its kind
     */
    record Client(String name, String prefix, boolean takesChosen) {}
}
