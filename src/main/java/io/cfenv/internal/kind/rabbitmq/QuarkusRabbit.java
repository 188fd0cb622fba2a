package io.cfenv.internal.kind.rabbitmq;

import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Client;
import io.cfenv.internal.wiring.QuarkusClients;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * quarkus-messaging-rabbitmq. Each channel gets its own keys: a password set for the whole connector would also go to
 * a channel that names another host.
 */
final class QuarkusRabbit extends QuarkusClients<RabbitConnection> {
    private static final String CONNECTOR = "smallrye-rabbitmq";

    QuarkusRabbit(AutoConfiguration app) {
        super(app, RabbitConnection.class, "mp.messaging.");
    }

    @Override
    protected @Nullable String missing() {
        return unless(RabbitKind.QUARKUS, "RabbitMQ messaging");
    }

    @Override
    protected List<Client> find(Collection<String> bindingNames) {
        Pattern channel =
                Pattern.compile("(mp\\.messaging\\.(?:incoming|outgoing)\\.(?:\"([^\"]+)\"|([^.]+))\\.)connector");
        List<Client> clients = new ArrayList<>();
        for (String key : new TreeSet<>(app.names())) {
            Matcher match = channel.matcher(key);
            if (match.matches() && CONNECTOR.equals(app.view().value(key))) {
                clients.add(new Client(match.group(match.group(2) == null ? 3 : 2), match.group(1), true));
            }
        }
        return clients;
    }

    @Override
    protected List<String> addressKeys(Client client) {
        return everywhere(client, "host", "addresses");
    }

    @Override
    protected List<String> ownWiringKeys(Client client) {
        return everywhere(client, "client-options-name", "credentials-provider-name");
    }

    /** An attribute may be set on the channel, on the connector, or under an alias. */
    private static List<String> everywhere(Client client, String... attributes) {
        List<String> keys = new ArrayList<>();
        for (String attribute : attributes) {
            keys.addAll(List.of(
                    client.prefix() + attribute,
                    "mp.messaging.connector." + CONNECTOR + "." + attribute,
                    "rabbitmq-" + attribute));
        }
        return keys;
    }

    @Override
    protected Map<String, String> keys(Client client, RabbitConnection rabbit) {
        String prefix = client.prefix();
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put(prefix + "addresses", String.join(",", rabbit.addresses()));
        keys.put(prefix + "host", rabbit.getHost());
        keys.put(prefix + "port", Integer.toString(rabbit.getPort()));
        // Unset on the channel, these would fall back on the connector's, so they get RabbitMQ's own default.
        keys.put(prefix + "username", rabbit.getUsername().orElse("guest"));
        keys.put(prefix + "password", rabbit.getPassword().orElse("guest"));
        keys.put(prefix + "virtual-host", rabbit.getVirtualHost());
        keys.put(prefix + "ssl", Boolean.toString(rabbit.isTls()));
        if (rabbit.getCaCertificate().isPresent()) {
            keys.put(prefix + "trust-all", "false");
        }
        useCertificates(keys, prefix, rabbit);
        return keys;
    }
}
