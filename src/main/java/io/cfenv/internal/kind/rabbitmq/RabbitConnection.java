package io.cfenv.internal.kind.rabbitmq;

import io.cfenv.connection.Connection;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.ServerConnection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** RabbitMQ. */
final class RabbitConnection extends ServerConnection implements Connection.RabbitMq {
    private static final int TLS_PORT = 5671;

    /** Those of its URI and of the settings. */
    final Map<String, String> options = new LinkedHashMap<>();

    RabbitConnection(BindingFields fields) {
        super("rabbitmq", fields.tls());
        Uri uri = fields.uri();
        List<String> nodes = fields.nodes();
        // The cluster operator gives a TLS port and nothing else to say so.
        setMode(fields.verifiedOrNone(uri == null
                && fields.text("ssl", "tls") == null
                && (Uri.portOf(nodes.get(0)) == TLS_PORT
                        || Parse.digits(fields.text("port")) == TLS_PORT
                        || String.valueOf(fields.value(List.of("addresses"))).contains("amqps://"))));
        String virtualHost = Objects.requireNonNullElse(fields.path("vhost", "virtualhost"), "/");
        String username = fields.username();
        String password = fields.password();
        for (Map.Entry<String, Object> option : fields.options().values().entrySet()) {
            options.put(option.getKey(), option.getValue().toString());
        }
        StringBuilder query = new StringBuilder(uri == null ? "" : uri.query());
        for (Map.Entry<String, String> option : fields.takeDriverOptions().entrySet()) {
            options.put(Spellings.normalise(option.getKey()), option.getValue());
            query.append(query.isEmpty() ? '?' : '&')
                    .append(Percent.encode(option.getKey(), ""))
                    .append('=')
                    .append(Percent.encode(option.getValue(), ""));
        }
        locate(
                "amqp",
                nodes,
                mode().isOn() ? TLS_PORT : 5672,
                username,
                password,
                "/" + Percent.encode(virtualHost, "") + query);
        put("virtual-host", virtualHost);
    }

    @Override
    public String getVirtualHost() {
        return field("virtual-host");
    }
}
