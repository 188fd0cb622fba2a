package io.cfenv.internal.kind.kafka;

import static io.cfenv.internal.connection.Field.PASSWORD;
import static io.cfenv.internal.connection.Field.TLS;
import static io.cfenv.internal.connection.Field.USERNAME;
import static io.cfenv.internal.recognition.identify.Broker.broker;
import static io.cfenv.internal.recognition.identify.Sign.field;
import static io.cfenv.internal.recognition.identify.Sign.label;
import static io.cfenv.internal.recognition.identify.Sign.scheme;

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
import io.cfenv.internal.recognition.identify.Trait;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Kafka, and the services that speak its protocol. */
public final class KafkaKind extends Kind {
    static final String QUARKUS = "io.quarkus.kafka.client.runtime.KafkaRecorder";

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

    private static final List<Sign> SIGNS = List.of(
            scheme("kafka"), scheme("kafka+ssl"), label("kafka"), field("bootstrap.servers"), field("KAFKA_HOST"));

    private static final List<Broker> BROKERS = List.of(
            // It states nothing, and has only TLS.
            broker(
                            "IBM Event Streams",
                            label("messagehub"),
                            label("eventstreams"),
                            label("event-streams"),
                            field("kafka_brokers_sasl"),
                            field("bootstrap_endpoints").weak())
                    .calls(SERVERS, "bootstrap_endpoints", "kafka_brokers_sasl")
                    .calls(PASSWORD, "password", "apikey")
                    .implies(USERNAME, "token")
                    .implies(TLS, "true")
                    .implies(SASL_MECHANISM, "PLAIN"),
            // The whole connection string is the password.
            broker(
                            "Azure Event Hubs",
                            label("eventhub"),
                            label("event hub"),
                            field("namespace_connection_string").weak(),
                            field("event_hub_connection_string").weak(),
                            field("connectionString").holding("sb://").weak())
                    .calls(
                            PASSWORD,
                            "password",
                            "namespace_connection_string",
                            "event_hub_connection_string",
                            "connectionString")
                    .derives(
                            SERVERS,
                            ".*?sb://([^/:;]++).*",
                            "$1:9093",
                            "namespace_connection_string",
                            "event_hub_connection_string",
                            "connectionString")
                    .implies(USERNAME, "$ConnectionString")
                    .implies(TLS, "true")
                    .implies(SASL_MECHANISM, "PLAIN"),
            broker("CloudKarafka", label("cloudkarafka"), field("CLOUDKARAFKA_BROKERS"))
                    .implies(TLS, "true")
                    .implies(SASL_MECHANISM, "SCRAM-SHA-256"),
            broker(
                            "SAP's Kafka",
                            field("urls").holding("token").weak(),
                            field("cluster").holding("brokers").weak())
                    .calls(SERVERS, "cluster.brokers")
                    .needs(
                            PASSWORD,
                            "urls.token",
                            "its CA and its token must be downloaded first, and nothing is fetched at start"));

    public KafkaKind() {
        super("kafka", SIGNS, BROKERS, Trait.YIELDS, Trait.STANDARD_KEYS, Trait.SERVERS_USE_THE_DEFAULT);
    }

    @Override
    public Hints hints() {
        return new Hints(List.of(9092, 9093, 9094, 9096), List.of("brokers", "saslmechanism"), List.of());
    }

    @Override
    public Field secret() {
        return PASSWORD;
    }

    @Override
    public List<String> otherNames() {
        return List.of("kafka-streams", "messaging");
    }

    @Override
    protected List<String> extensions() {
        return List.of(QUARKUS);
    }

    @Override
    public Draft read(BindingFields fields) {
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
        return new KafkaProbe();
    }
}
