package io.cfenv.internal.kind.rabbitmq;

import static io.cfenv.internal.kind.rabbitmq.RabbitKind.VIRTUAL_HOST;

import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.connection.TlsRequests;
import io.cfenv.internal.report.Statement;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Channels;
import io.cfenv.internal.wiring.Client;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.DevService;
import io.cfenv.internal.wiring.QuarkusTls;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * quarkus-messaging-rabbitmq. Each channel gets its own keys: a password set for the whole connector would also go to
 * a channel that names another host.
 */
final class QuarkusRabbit extends Clients<RabbitConnection> {
    static final String GUEST = "guest";

    private static final String CONNECTOR = "smallrye-rabbitmq";

    /** The connector's attributes by the normalised options of an AMQP URI. */
    private static final Map<String, String> OPTIONS = Map.of(
            "heartbeat",
            "requested-heartbeat",
            "connectiontimeout",
            "connection-timeout",
            "channelmax",
            "requested-channel-max");

    QuarkusRabbit(AutoConfiguration app) {
        super(app, RabbitConnection.class);
    }

    @Override
    protected @Nullable String missing() {
        return unless(RabbitKind.QUARKUS, "RabbitMQ messaging");
    }

    @Override
    protected List<Client> find(Collection<String> bindingNames) {
        return Channels.of(CONNECTOR, app);
    }

    @Override
    protected List<String> addressKeys(Client client) {
        return Channels.everywhere(client, CONNECTOR, "rabbitmq-", "host", "addresses");
    }

    @Override
    protected List<String> ownWiringKeys(Client client) {
        return Channels.everywhere(client, CONNECTOR, "rabbitmq-", "client-options-name", "credentials-provider-name");
    }

    @Override
    protected Map<String, String> keys(Client client, RabbitConnection rabbit) {
        String prefix = client.prefix();
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put(prefix + "addresses", String.join(",", rabbit.getAddresses()));
        keys.put(prefix + "host", rabbit.getHost());
        keys.put(prefix + "port", Integer.toString(rabbit.getPort()));
        // Unset on the channel, these would fall back on the connector's, so they get RabbitMQ's own default.
        keys.put(prefix + "username", rabbit.getUsername().orElse(GUEST));
        keys.put(prefix + "password", rabbit.getPassword().orElse(GUEST));
        keys.put(
                prefix + "virtual-host",
                app.own()
                        .choose(
                                rabbit.origin(VIRTUAL_HOST),
                                Channels.everywhere(client, CONNECTOR, "rabbitmq-", "virtual-host")));
        keys.put(prefix + "ssl", Boolean.toString(rabbit.isTls()));
        if (rabbit.getCaCertificate().isPresent() && rabbit.mode().verifies()) {
            keys.put(prefix + "trust-all", "false");
        }
        QuarkusTls.register(keys, prefix + "tls-configuration-name", rabbit);
        for (Map.Entry<String, String> option : rabbit.options.entrySet()) {
            if (OPTIONS.containsKey(option.getKey())) {
                keys.put(prefix + OPTIONS.get(option.getKey()), option.getValue());
            } else if (!TlsRequests.isRequest(option.getKey())) {
                app.warn(Statement.of(
                        "options-not-taken",
                        "Quarkus' RabbitMQ client does not get the binding's option {}. Set the channel's own attribute for it.",
                        option.getKey()));
            }
        }
        if (rabbit.mode() == TlsMode.VERIFY_FULL) {
            // Vert.x hands the AMQP client a bare SSLContext, and never turns that client's own check on.
            app.warn(Statement.of(
                    "name-not-checked",
                    "Quarkus' RabbitMQ client checks its server's CA but not its host name, and no key makes it. Any certificate from a trusted CA passes, so trust only the broker's: {text}.",
                    rabbit.setting("options.ca")));
        }
        return keys;
    }

    @Override
    protected DevService devService(Client client) {
        return DevService.switchedBy("quarkus.rabbitmq.devservices.enabled", "rabbitmq-host");
    }

    @Override
    protected List<String> tlsKeys(Client client) {
        return Channels.everywhere(client, CONNECTOR, "rabbitmq-", "ssl");
    }

    @Override
    protected List<String> prefixes(Client client) {
        return Channels.everywhere(client, CONNECTOR, "rabbitmq-", "");
    }
}
