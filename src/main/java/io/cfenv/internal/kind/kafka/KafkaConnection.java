package io.cfenv.internal.kind.kafka;

import static io.cfenv.internal.connection.Field.PASSWORD;
import static io.cfenv.internal.connection.Field.PORT;
import static io.cfenv.internal.connection.Field.USERNAME;
import static io.cfenv.internal.kind.kafka.KafkaKind.HOSTS;
import static io.cfenv.internal.kind.kafka.KafkaKind.PROTOCOL;
import static io.cfenv.internal.kind.kafka.KafkaKind.SASL_HOST;
import static io.cfenv.internal.kind.kafka.KafkaKind.SASL_MECHANISM;
import static io.cfenv.internal.kind.kafka.KafkaKind.SASL_PORT;
import static io.cfenv.internal.kind.kafka.KafkaKind.SECURITY_PROTOCOL;
import static io.cfenv.internal.kind.kafka.KafkaKind.SERVERS;
import static io.cfenv.internal.kind.kafka.KafkaKind.TLS_SERVERS;

import io.cfenv.CfEnvException;
import io.cfenv.connection.Connection;
import io.cfenv.internal.connection.Addresses;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.SecretProperties;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.recognition.read.Hosts;
import io.cfenv.internal.report.Statement;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** A Kafka cluster and how to log in there. */
final class KafkaConnection extends BasicConnection implements Connection.Kafka {

    /** Null where the protocol has no SASL. */
    final @Nullable SaslLogin sasl;
    /** Kafka's own properties, from the settings. */
    final Map<String, String> options;

    KafkaConnection(BindingFields fields) {
        super("kafka", fields.tls().material());
        Value forTls =
                fields.findAny(TLS_SERVERS).onlyIf(!fields.override(SERVERS).isPresent());
        Value written = forTls.or(fields.findAny(SERVERS));
        Listeners listeners = Listeners.in(written.or(fields.findAny(HOSTS)));
        Value protocol = stated(fields).or(listeners.protocol());
        SaslLogin login = SaslLogin.in(fields);

        this.sasl = usesSasl(protocol, login) ? login.checked() : null;
        secure(fields.tls().verifiedOrNone(asksForTls(forTls, listeners, protocol, fields)));
        locate(servers(written, listeners, fields), 9092);
        setDerivedKey("bootstrap-servers", String.join(",", address().list()));
        setDerivedKey("security-protocol", protocol(mode().isOn()));
        if (sasl != null) {
            setKey(SASL_MECHANISM, sasl.mechanism());
            setKey(USERNAME, sasl.username());
            setKey(PASSWORD, sasl.password());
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
        Value certain = fields.find(SECURITY_PROTOCOL);
        Value field = certain.or(fields.find(PROTOCOL));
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
        String port = fields.text(PORT);
        Value saslPort = fields.find(SASL_PORT);
        Value saslHost = fields.find(SASL_HOST).onlyIf(sasl != null && saslPort.isPresent());
        Value servers = listeners.addresses().isPresent()
                ? listeners.addresses()
                : written.isPresent()
                        ? written.as(Addresses.in(written.content(), port))
                        : saslHost.as(Addresses.in(saslHost.text(), saslPort.text()));
        return !servers.list().isEmpty()
                ? hosts.corrected(servers)
                : fields.uri().parsed() == null ? hosts.main() : hosts.nodes();
    }

    @Override
    public boolean learnsNodes() {
        return true;
    }

    @Override
    public Properties toClientProperties() {
        return new SecretProperties(
                ClientProperties.of(this, sasl == null ? "" : sasl.mechanism().word()));
    }
}
