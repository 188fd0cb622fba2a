package io.cfenv.internal.wiring;

import io.cfenv.internal.connection.BasicConnection;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An extension that has one client. */
public abstract class SoleClient<C extends BasicConnection> extends Clients<C> {
    private final Client client;
    private final String marker;
    private final String extension;
    private final String[] addresses;

    /** The marker is a class of the extension, and the addresses are keys under the prefix. */
    protected SoleClient(
            AutoConfiguration app, Class<C> type, String prefix, String marker, String extension, String... addresses) {
        super(app, type);
        this.client = Client.only(prefix);
        this.marker = marker;
        this.extension = extension;
        this.addresses = addresses;
    }

    @Override
    protected final @Nullable String missing() {
        return unless(marker, extension);
    }

    @Override
    protected final List<Client> find(Collection<String> names) {
        return List.of(client);
    }

    @Override
    protected List<String> addressKeys(Client only) {
        return only.keys(addresses);
    }
}
