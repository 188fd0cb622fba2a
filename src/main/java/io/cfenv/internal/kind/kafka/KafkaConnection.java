package io.cfenv.internal.kind.kafka;

import io.cfenv.CfEnvException;
import io.cfenv.connection.Connection;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.KeywordString;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.Addresses;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A Kafka cluster and how to log in there. */
final class KafkaConnection extends BasicConnection implements Connection.Kafka {
    private static final List<String> SERVERS = List.of(
            "bootstrapservers",
            "bootstrapendpoints",
            "kafkabrokerssasl",
            "brokers",
            "brokerlist",
            "bootstrapserver",
            "servers");
    private static final List<String> TLS_SERVERS = List.of(
            "sslbrokers",
            "tlsbrokers",
            "brokersssl",
            "brokerstls",
            "bootstrapserversssl",
            "bootstrapserverstls",
            "sslbootstrapservers");

    /** Null where the protocol has no SASL. */
    final @Nullable String jaas;

    /** Kafka's own properties, from the settings. */
    final Map<String, String> options;

    KafkaConnection(BindingFields fields) {
        super("kafka", fields.tls());
        if (fields.value(List.of("urls")) instanceof Fields urls
                && urls.containsKey("token")
                && fields.override(Spellings.PASSWORD) == null) {
            throw new CfEnvException("its CA and its token must be downloaded first, and nothing is fetched at start");
        }
        String hub = fields.text("namespaceconnectionstring", "eventhubconnectionstring", "connectionstring");
        hub = hub != null && hub.contains("sb://") ? hub : null;
        String givenJaas = fields.text("sasljaasconfig");
        String username = hub != null
                ? "$ConnectionString"
                : Jaas.orOption(
                        orField(fields.username(), fields, "saslusername", "saslplainusername"), givenJaas, "username");
        String password = hub != null
                ? hub
                : Jaas.orOption(
                        orField(fields.password(), fields, "saslpassword", "saslplainpassword"), givenJaas, "password");
        // Event Streams states nothing, and has only TLS.
        boolean eventStreams = fields.value(List.of("kafkabrokerssasl", "bootstrapendpoints")) != null;
        password = password == null && eventStreams ? fields.text("apikey") : password;
        username = username == null && eventStreams ? "token" : username;
        Object tlsServers = fields.value(TLS_SERVERS);
        Object written = tlsServers != null ? tlsServers : fields.value(SERVERS);
        Listeners listeners =
                Listeners.in(written != null ? written : fields.value(List.of("hosts", "host", "addresses")));
        String stated = stated(fields);
        stated = stated == null && listeners != null ? listeners.protocol() : stated;
        boolean sasl = stated == null ? password != null && !tls().hasClientCertificate() : stated.startsWith("SASL");
        Uri uri = fields.uri();
        setMode(fields.verifiedOrNone(hub != null
                || eventStreams
                || tlsServers != null
                || (listeners != null && listeners.protocol().endsWith("SSL"))
                || (stated != null && stated.endsWith("SSL"))
                || (uri != null && uri.scheme().endsWith("+ssl"))));
        List<String> servers =
                listeners == null ? servers(fields, written, hub, sasl) : fields.corrected(listeners.addresses());
        put("bootstrap-servers", String.join(",", Addresses.withPort(servers, 9092)));
        put("security-protocol", (sasl ? "SASL_" : "") + (mode().isOn() ? "SSL" : "PLAINTEXT"));
        String mechanism = fields.text("saslmechanism", "saslmechanisms", "mechanism");
        mechanism = mechanism != null ? mechanism.strip().toUpperCase(Locale.ROOT) : Jaas.mechanismOf(givenJaas);
        if (sasl) {
            put("sasl-mechanism", mechanism);
            put("username", username);
            put("password", password);
        }
        this.jaas = sasl ? Jaas.line(mechanism, username, password, givenJaas) : null;
        this.options = fields.takeDriverOptions();
    }

    /** librdkafka and kafka-python have their own names for the login. */
    private static @Nullable String orField(@Nullable String usual, BindingFields fields, String... names) {
        return usual != null ? usual : fields.text(names);
    }

    /** A field called only "protocol" may mean something else. */
    private static @Nullable String stated(BindingFields fields) {
        String certain = fields.text("securityprotocol");
        String protocol = Objects.toString(certain != null ? certain : fields.text("protocol"), "")
                .strip()
                .toUpperCase(Locale.ROOT)
                .replace('-', '_');
        if (certain != null && !Listeners.PROTOCOLS.contains(protocol)) {
            throw new CfEnvException("its security protocol is none of " + String.join(", ", Listeners.PROTOCOLS));
        }
        return Listeners.PROTOCOLS.contains(protocol) ? protocol : null;
    }

    private static List<String> servers(
            BindingFields fields, @Nullable Object written, @Nullable String hub, boolean sasl) {
        if (hub != null) {
            String endpoint = Objects.toString(KeywordString.parse(hub).text("Endpoint"), "");
            return fields.corrected(Addresses.in(endpoint, "9093"));
        }
        List<String> servers = Addresses.in(written, fields.text(Spellings.PORT));
        // Aiven takes certificates on its main port and passwords on another.
        if (servers.isEmpty() && sasl && fields.text("saslport") != null) {
            servers = Addresses.in(fields.text("saslhost", "host"), fields.text("saslport"));
        }
        // SAP's brokers group their addresses.
        if (servers.isEmpty() && fields.value(List.of("cluster")) instanceof Fields cluster) {
            servers = Addresses.in(cluster.get("brokers"), null);
        }
        return servers.isEmpty() ? fields.addresses() : fields.corrected(servers);
    }
}
