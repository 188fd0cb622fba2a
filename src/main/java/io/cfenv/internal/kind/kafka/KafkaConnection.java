package io.cfenv.internal.kind.kafka;

import io.cfenv.CfEnvException;
import io.cfenv.connection.Connection;
import io.cfenv.internal.recognition.Addresses;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.Hosts;
import io.cfenv.internal.recognition.Value;
import io.cfenv.internal.report.Statement;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A Kafka cluster and how to log in there. */
final class KafkaConnection extends BasicConnection implements Connection.Kafka {
    private static final List<String> SERVERS =
            List.of("bootstrapservers", "brokers", "brokerlist", "bootstrapserver", "servers");
    private static final List<String> TLS_SERVERS = List.of(
            "sslbrokers",
            "tlsbrokers",
            "brokersssl",
            "brokerstls",
            "bootstrapserversssl",
            "bootstrapserverstls",
            "sslbootstrapservers");

    /** Null where the protocol has no SASL. */
    final @Nullable SaslLogin sasl;
    /** Kafka's own properties, from the settings. */
    final Map<String, String> options;

    KafkaConnection(BindingFields fields) {
        super("kafka", fields.tls().material());
        Value forTls = fields.findAny(TLS_SERVERS);
        Value written = forTls.or(fields.findAny(SERVERS));
        Listeners listeners = Listeners.in(written.or(fields.findAny(List.of("hosts", "host", "addresses"))));
        Value protocol = stated(fields).or(listeners.protocol());
        SaslLogin login = SaslLogin.in(fields);

        this.sasl = usesSasl(protocol, login) ? login.checked() : null;
        secure(fields.tls().verifiedOrNone(asksForTls(forTls, listeners, protocol, fields)));
        locate(servers(written, listeners, fields), 9092);
        spell("bootstrap-servers", String.join(",", address().list()));
        spell("security-protocol", protocol(mode().isOn()));
        if (sasl != null) {
            put("sasl-mechanism", sasl.mechanism());
            put("username", sasl.username());
            put("password", sasl.password());
        }
        if (sasl != null && !mode().isOn() && security().isGuess()) {
            fields.problems()
                    .doubt(
                            Statement.of(
                                    "plain-password",
                                    "it has a password and says nothing of TLS, so the password goes in plain text{text}",
                                    sasl.mechanism().isGuess()
                                            ? ", by the guess "
                                                    + sasl.mechanism().word() + " (options.sasl-mechanism)"
                                            : ""),
                            "tls");
        }
        this.options = fields.takeDriverOptions();
    }

    String protocol(boolean overTls) {
        return (sasl == null ? "" : "SASL_") + (overTls ? "SSL" : "PLAINTEXT");
    }

    /** A field called only "protocol" may mean something else. */
    private static Value stated(BindingFields fields) {
        Value certain = fields.find("securityprotocol");
        Value field = certain.or(fields.find("protocol"));
        String protocol = field.word().toUpperCase(Locale.ROOT).replace('-', '_');
        if (certain.isPresent() && !Listeners.PROTOCOLS.contains(protocol)) {
            throw new CfEnvException("its security protocol is none of " + String.join(", ", Listeners.PROTOCOLS));
        }
        return field.as(protocol).onlyIf(Listeners.PROTOCOLS.contains(protocol));
    }

    /** Beside a client certificate, a password alone may be for another port or for the REST API. */
    private boolean usesSasl(Value protocol, SaslLogin login) {
        return protocol.isPresent()
                ? protocol.word().startsWith("SASL")
                : login.password().isPresent() && (!tls().hasClientCertificate() || login.isStated());
    }

    private static Value asksForTls(Value forTls, Listeners listeners, Value protocol, BindingFields fields) {
        return forTls.or(listeners.protocol().onlyIf(listeners.protocol().word().endsWith("SSL")))
                .or(fields.uri().written().onlyIf(fields.uri().scheme().endsWith("+ssl")))
                .as(true)
                .or(protocol.as(protocol.word().endsWith("SSL")));
    }

    private Value servers(Value written, Listeners listeners, BindingFields fields) {
        Hosts hosts = fields.hosts();
        // A cluster may take certificates on its main port, and passwords on another.
        String port = fields.text("port");
        Value saslPort = fields.find("saslport");
        Value saslHost = fields.find("saslhost", "host").onlyIf(sasl != null && saslPort.isPresent());
        Value servers = listeners.addresses().isPresent()
                ? listeners.addresses()
                : written.isPresent()
                        ? written.as(Addresses.in(written.content(), port))
                        : saslHost.as(Addresses.in(saslHost.text(), saslPort.text()));
        return !servers.list().isEmpty()
                ? hosts.corrected(servers)
                : fields.uri().parsed() == null ? hosts.main() : hosts.nodes();
    }
}
