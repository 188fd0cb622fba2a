package io.cfenv.internal.kind.kafka;

import io.cfenv.internal.check.NoLogin;
import io.cfenv.internal.check.Probe;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.List;
import java.util.Locale;
import java.util.Map;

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

    /** A service that only shares a word with Kafka's brokers has no address of any such shape. */
    @Override
    public boolean claims(Binding binding, Spellings credentials) {
        for (Map.Entry<String, Object> field : credentials.values().entrySet()) {
            if (!(field.getValue() instanceof Fields)
                    || List.of("cluster", "connection", "credentials").contains(field.getKey())) {
                return true;
            }
        }
        return (binding.label() + binding.tags()).toLowerCase(Locale.ROOT).contains("kafka");
    }

    @Override
    public Probe probe() {
        return new NoLogin(/* alwaysVerifies= */ true);
    }
}
