package io.cfenv.internal.kind.rabbitmq;

import io.cfenv.connection.Connection;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.ServerConnection;
import java.util.Objects;

/** RabbitMQ. */
final class RabbitConnection extends ServerConnection implements Connection.RabbitMq {
    RabbitConnection(BindingFields fields) {
        super("rabbitmq", fields.tls());
        boolean secure = fields.needsSecureScheme();
        String virtualHost = Objects.requireNonNullElse(fields.path("vhost", "virtualhost"), "/");
        Uri uri = fields.uri();
        String tail = "/" + Percent.encode(virtualHost, "") + (uri == null ? "" : uri.query());
        locate("amqp", secure, fields.addresses(), secure ? 5671 : 5672, fields.username(), fields.password(), tail);
        put("virtual-host", virtualHost);
    }

    @Override
    public String getVirtualHost() {
        return field("virtual-host");
    }
}
