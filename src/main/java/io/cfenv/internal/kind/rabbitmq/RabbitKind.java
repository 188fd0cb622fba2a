package io.cfenv.internal.kind.rabbitmq;

import io.cfenv.internal.check.NoLogin;
import io.cfenv.internal.check.Probe;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.Field;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** RabbitMQ. */
public final class RabbitKind implements Kind {
    public static final String QUARKUS = "io.quarkus.smallrye.reactivemessaging.rabbitmq.runtime.RabbitMQRecorder";

    static final Field VIRTUAL_HOST = Field.option("virtual-host", "vhost", "virtualhost");
    static final Field USES_TLS = Field.tls("ssl", "ssl", "tls");
    static final Field ADDRESSES = Field.address("addresses");

    @Override
    public BasicConnection connect(BindingFields fields) {
        return new RabbitConnection(fields);
    }

    @Override
    public List<Clients<?>> clients(AutoConfiguration app) {
        return app.runtime() == RuntimeFamily.QUARKUS ? List.of(new QuarkusRabbit(app)) : List.of();
    }

    /** Its brokers describe each protocol apart, and only the section's name need say that it is the TLS one. */
    @Override
    public @Nullable Spellings section(Spellings credentials) {
        if (!(credentials.values().get("protocols") instanceof Fields protocols)) {
            return null;
        }
        if (protocols.object("amqp+ssl").isEmpty()) {
            return new Spellings(protocols.object("amqp"), "protocols.amqp");
        }
        Map<String, @Nullable Object> secure = new LinkedHashMap<>(protocols.object("amqp+ssl"));
        secure.put("scheme", "amqps");
        return new Spellings(Fields.copyOf(secure), "protocols.amqp+ssl");
    }

    @Override
    public Probe probe() {
        return new NoLogin(/* alwaysVerifies= */ false);
    }
}
