package io.cfenv.internal.kind.rabbitmq;

import static io.cfenv.internal.connection.Field.PORT;
import static io.cfenv.internal.kind.rabbitmq.RabbitKind.ADDRESSES;
import static io.cfenv.internal.kind.rabbitmq.RabbitKind.USES_TLS;
import static io.cfenv.internal.kind.rabbitmq.RabbitKind.VIRTUAL_HOST;

import io.cfenv.connection.Connection;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.recognition.read.ServerConnection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** RabbitMQ. */
final class RabbitConnection extends ServerConnection implements Connection.RabbitMq {
    private static final int TLS_PORT = 5671;

    /** Those of its URI and of the settings. */
    final Map<String, String> options = new LinkedHashMap<>();

    RabbitConnection(BindingFields fields) {
        super("rabbitmq", fields.tls().material());
        Value nodes = fields.hosts().nodes();
        secure(fields.tls().verifiedOrNone(byPort(nodes, fields)));
        Value virtualHost = fields.path(VIRTUAL_HOST).or(Value.guess("/", "no virtual host is named"));
        for (Map.Entry<String, Object> option : fields.uri().options().values().entrySet()) {
            options.put(option.getKey(), option.getValue().toString());
        }
        StringBuilder query = new StringBuilder(validQuery(fields.uri().query()));
        for (Map.Entry<String, String> option : fields.takeDriverOptions().entrySet()) {
            options.put(Spellings.normalise(option.getKey()), option.getValue());
            query.append(query.isEmpty() ? '?' : '&')
                    .append(Percent.encode(option.getKey(), ""))
                    .append('=')
                    .append(Percent.encode(option.getValue(), ""));
        }
        fill(
                "amqp",
                nodes,
                mode().isOn() ? TLS_PORT : 5672,
                fields.login().username(),
                fields.login().password(),
                "/" + Percent.encode(Objects.requireNonNull(virtualHost.text()), "") + query);
        setKey(VIRTUAL_HOST, virtualHost);
    }

    /** The client's error for a character that no URI may hold quotes all of it, with the password. */
    private static String validQuery(String query) {
        boolean encoded = !Percent.decode(query).equals(query);
        return Percent.encode(query, "?&=/:@+,;!$'()*" + (encoded ? "%" : ""));
    }

    /** A binding may give the TLS port, and nothing else to say so. */
    private static Value byPort(Value nodes, BindingFields fields) {
        return nodes.as(true)
                .onlyIf(fields.uri().parsed() == null
                        && fields.text(USES_TLS) == null
                        && (Uri.portOf(nodes.list().get(0)) == TLS_PORT
                                || Parse.digits(fields.text(PORT)) == TLS_PORT
                                || String.valueOf(fields.findAny(ADDRESSES).content())
                                        .contains("amqps://")));
    }

    @Override
    public String getVirtualHost() {
        return field("virtual-host");
    }
}
