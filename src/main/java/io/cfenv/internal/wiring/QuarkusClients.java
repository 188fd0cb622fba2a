package io.cfenv.internal.wiring;

import io.cfenv.internal.connection.BasicConnection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** What Quarkus' extensions share: a default client, and named ones beside it. */
public abstract class QuarkusClients<C extends BasicConnection> extends Clients<C> {

    private final String root;
    private final List<String> declaringKeys;

    /** A named client exists where the application has one of the declaring keys for it. */
    protected QuarkusClients(AutoConfiguration app, Class<C> type, String root, String... declaringKeys) {
        super(app, type);
        this.root = root;
        this.declaringKeys = List.of(declaringKeys);
    }

    @Override
    protected List<Client> find(Collection<String> bindingNames) {
        List<Client> clients = new ArrayList<>();
        for (String name : bindingNames) {
            String quoted = root + "\"" + name + "\".";
            String plain = root + name + ".";
            if (isDeclared(quoted)) {
                clients.add(new Client(name, List.of(quoted, plain), false));
            } else if (!name.contains(".") && (isDeclared(plain) || isDeclaredBySetting(name))) {
                clients.add(new Client(name, List.of(plain, quoted), false));
            }
        }
        clients.add(new Client("", List.of(root, root + "<default>.", root + "\"<default>\"."), true));
        return clients;
    }

    /** Whether a clients setting is enough to declare a client, since the extension needs none of its keys in the build. */
    protected boolean isDeclaredBySetting(String name) {
        return false;
    }

    private boolean isDeclared(String prefix) {
        for (String key : declaringKeys) {
            if (app.names().contains(prefix + key)) {
                return true;
            }
        }
        return false;
    }
}
