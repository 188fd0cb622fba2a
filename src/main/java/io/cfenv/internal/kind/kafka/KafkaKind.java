package io.cfenv.internal.kind.kafka;

import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.List;

/** Kafka, and the services that speak its protocol. */
public final class KafkaKind implements Kind {
    public static final String QUARKUS = "io.quarkus.kafka.client.runtime.KafkaRecorder";

    @Override
    public BasicConnection connect(BindingFields fields) {
        return new KafkaConnection(fields);
    }

    @Override
    public List<Clients<?>> clients(AutoConfiguration app) {
        return app.runtime() == RuntimeFamily.HELIDON ? List.of() : List.of(new KafkaChannels(app));
    }
}
