package io.cfenv.internal.kind.rabbitmq;

import static io.cfenv.internal.connection.Field.PASSWORD;
import static io.cfenv.internal.recognition.identify.Broker.broker;
import static io.cfenv.internal.recognition.identify.Sign.field;
import static io.cfenv.internal.recognition.identify.Sign.label;
import static io.cfenv.internal.recognition.identify.Sign.plainScheme;
import static io.cfenv.internal.recognition.identify.Sign.scheme;
import static io.cfenv.internal.recognition.identify.Sign.tlsScheme;

import io.cfenv.internal.check.Probe;
import io.cfenv.internal.connection.Draft;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.recognition.identify.Broker;
import io.cfenv.internal.recognition.identify.Hints;
import io.cfenv.internal.recognition.identify.Sign;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** RabbitMQ. */
public final class RabbitKind extends Kind {
    static final String QUARKUS = "io.quarkus.smallrye.reactivemessaging.rabbitmq.runtime.RabbitMQRecorder";

    static final Field VIRTUAL_HOST = Field.option("virtual-host", "vhost", "virtualhost");
    static final Field USES_TLS = Field.tls("ssl", "ssl", "tls");
    static final Field ADDRESSES = Field.address("addresses");

    private static final List<Sign> SIGNS =
            List.of(plainScheme("amqp"), tlsScheme("amqps"), scheme("rabbitmq"), label("rabbit"), label("amqp"));

    private static final List<Broker> BROKERS = List.of(
            broker("CloudAMQP", label("cloudamqp")),
            broker(
                            "Solace, Event Mesh, Service Bus, ActiveMQ",
                            label("solace"),
                            label("enterprise-messaging"),
                            label("event-mesh"),
                            label("servicebus"),
                            label("service-bus"),
                            label("activemq"),
                            label("artemis"),
                            field("msgVpnName"),
                            field("vpn"))
                    .isNot("it speaks AMQP 1.0, which RabbitMQ's client does not"),
            broker("Tanzu Circuit Breaker Dashboard", label("circuit-breaker"))
                    .isNot("its AMQP section is only for the dashboard's metrics"));

    public RabbitKind() {
        super("rabbitmq", SIGNS, BROKERS);
    }

    @Override
    public Hints hints() {
        return new Hints(List.of(5671, 5672), List.of("vhost", "virtualhost"), List.of());
    }

    @Override
    public Field secret() {
        return PASSWORD;
    }

    @Override
    public List<String> otherNames() {
        return List.of("rabbit", "amqp");
    }

    @Override
    protected List<String> extensions() {
        return List.of(QUARKUS);
    }

    @Override
    public Draft read(BindingFields fields) {
        return new RabbitConnection(fields);
    }

    @Override
    public List<Clients<?>> clients(AutoConfiguration app) {
        return app.runtime() == RuntimeFamily.QUARKUS ? List.of(new QuarkusRabbit(app)) : List.of();
    }

    /** Its brokers describe each protocol apart, and only the section's name need say that it is the TLS one. */
    @Override
    public @Nullable Spellings section(Binding binding, Spellings credentials) {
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
        return new RabbitProbe();
    }
}
