package io.cfenv.internal.kind.kafka;

import io.cfenv.internal.check.NoLogin;
import io.cfenv.internal.check.Probe;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.Field;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Kafka, and the services that speak its protocol. */
public final class KafkaKind implements Kind {
    public static final String QUARKUS = "io.quarkus.kafka.client.runtime.KafkaRecorder";

    static final Field SERVERS = Field.address(
            "bootstrap-servers", "bootstrapservers", "brokers", "brokerlist", "bootstrapserver", "servers");
    static final Field TLS_SERVERS = Field.address(
            "tls-brokers",
            "sslbrokers",
            "tlsbrokers",
            "brokersssl",
            "brokerstls",
            "bootstrapserversssl",
            "bootstrapserverstls",
            "sslbootstrapservers");
    static final Field HOSTS = Field.address("hosts", "hosts", "host", "addresses");
    static final Field SASL_HOST = Field.address("sasl-host", "saslhost", "host");
    static final Field SASL_PORT = Field.address("sasl-port");
    static final Field SECURITY_PROTOCOL = Field.choice("security-protocol");
    static final Field PROTOCOL = Field.option("protocol");
    static final Field SASL_MECHANISM = Field.choice("sasl-mechanism", "saslmechanism", "saslmechanisms", "mechanism");
    static final Field JAAS_LINE = Field.secret("sasl-jaas-config");

    /** These two are librdkafka's and kafka-python's names for the login. */
    static final Field SASL_USERNAME = Field.user("username", "saslusername", "saslplainusername");

    static final Field SASL_PASSWORD = Field.secret("password", "saslpassword", "saslplainpassword");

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
