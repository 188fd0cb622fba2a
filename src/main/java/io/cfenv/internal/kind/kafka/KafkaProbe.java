package io.cfenv.internal.kind.kafka;

import static io.cfenv.internal.connection.Field.PASSWORD;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.cfenv.CfEnvException;
import io.cfenv.internal.check.Attempt;
import io.cfenv.internal.check.Failure;
import io.cfenv.internal.check.Library;
import io.cfenv.internal.check.Library.Ref;
import io.cfenv.internal.check.Library.Thrown;
import io.cfenv.internal.check.Probe;
import io.cfenv.internal.check.Wire;
import io.cfenv.internal.connection.TlsMode;
import java.io.EOFException;
import java.io.IOException;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Has Kafka's admin client describe the cluster, which creates no topic, reads no data and needs no right. */
final class KafkaProbe implements Probe {
    private static final int METADATA = 3;
    private static final int SASL_HANDSHAKE = 17;
    private static final int API_VERSIONS = 18;
    private static final int UNSUPPORTED_SASL_MECHANISM = 33;
    private static final int ILLEGAL_SASL_STATE = 34;
    private static final int REQUEST = 0x63666576;
    private static final int MAX_ANSWER = 1 << 20;

    /** Its clients check the CA and the name whatever a setting says. */
    @Override
    public TlsMode mode(TlsMode asked) {
        return TlsMode.VERIFY_FULL;
    }

    @Override
    public boolean greet(Wire wire, Attempt attempt) throws IOException {
        if (!attempt.connection.mode().isOn()) {
            ask(wire, API_VERSIONS, 0, new byte[0]);
        }
        return attempt.connection.mode().isOn();
    }

    /** Gives the answer's first two bytes, which mostly are its error code. */
    private static int ask(Wire wire, int api, int version, byte[] body) throws IOException {
        ByteBuffer request = ByteBuffer.allocate(14 + body.length).putInt(10 + body.length);
        request.putShort((short) api).putShort((short) version).putInt(REQUEST).putShort((short) 0);
        wire.write(request.put(body).array());
        int size = ByteBuffer.wrap(wire.bytes(4)).getInt();
        if (size < 6 || size > MAX_ANSWER || ByteBuffer.wrap(wire.bytes(4)).getInt() != REQUEST) {
            throw new ProtocolException();
        }
        return ByteBuffer.wrap(wire.bytes(size - 4)).getShort();
    }

    @Override
    public @Nullable String logIn(Wire wire, Attempt attempt) throws Failure, IOException {
        KafkaConnection kafka = (KafkaConnection) attempt.connection;
        if (kafka.mode().isOn()) {
            ask(wire, API_VERSIONS, 0, new byte[0]);
        }
        Library client = new Library(attempt, "kafka-clients");
        Map<String, String> properties = properties(kafka, client);
        if (kafka.sasl == null) {
            expectNoSasl(wire, attempt);
        } else {
            expectMechanism(wire, attempt, properties.getOrDefault("sasl.mechanism", ""));
        }
        wire.close();
        return client.logIn(
                () -> describe(client, properties, attempt.reached().get(0)), thrown -> explain(thrown, attempt));
    }

    private static Map<String, String> properties(KafkaConnection kafka, Library client) throws Failure {
        try {
            return ClientProperties.of(
                    kafka,
                    kafka.sasl == null
                            ? ""
                            : client.served(
                                    ".sasl.mechanism", kafka.sasl.mechanism().word()));
        } catch (CfEnvException e) {
            throw new Failure(
                    Failure.LOGIN, String.valueOf(e.getMessage()), "Kafka's client takes certificates only as files.");
        }
    }

    /** A port with SASL hangs up on a request for metadata, and the client would only time out. */
    private static void expectNoSasl(Wire wire, Attempt attempt) throws Failure, IOException {
        try {
            // Of no topic, and none may be created.
            ask(wire, METADATA, 4, new byte[5]);
        } catch (EOFException hungUp) {
            throw new Failure(
                    Failure.LOGIN,
                    "the server demands a SASL login, and the binding has none",
                    "Bind the service again, or set " + attempt.setting("options.username") + " and .password.");
        }
    }

    private static void expectMechanism(Wire wire, Attempt attempt, String mechanism) throws Failure, IOException {
        byte[] name = mechanism.getBytes(UTF_8);
        ByteBuffer body = ByteBuffer.allocate(2 + name.length).putShort((short) name.length);
        int error = ask(wire, SASL_HANDSHAKE, 1, body.put(name).array());
        if (error == UNSUPPORTED_SASL_MECHANISM) {
            throw new Failure(
                    Failure.LOGIN,
                    "the server does not offer the login's mechanism (UNSUPPORTED_SASL_MECHANISM)",
                    "Correct " + attempt.setting(KafkaKind.SASL_MECHANISM.setting()) + ".");
        }
        if (error == ILLEGAL_SASL_STATE) {
            throw new Failure(
                    Failure.LOGIN,
                    "the server takes no SASL login on this port (ILLEGAL_SASL_STATE)",
                    "Correct the port in " + attempt.setting("address") + ", or "
                            + attempt.setting(KafkaKind.SECURITY_PROTOCOL.setting()) + ".");
        }
    }

    private static void describe(Library client, Map<String, String> connection, String address)
            throws ReflectiveOperationException {
        Ref type = client.type("org.apache.kafka.clients.admin.AdminClient");
        Map<String, Object> properties = new HashMap<>(connection);
        // The client sends a refused login again, to each address. It gets one, and may not return to it.
        properties.put("bootstrap.servers", address);
        properties.put("reconnect.backoff.ms", Integer.MAX_VALUE);
        properties.put("reconnect.backoff.max.ms", Integer.MAX_VALUE);
        properties.put("metadata.recovery.strategy", "none");
        int millis = client.millis();
        properties.put("request.timeout.ms", millis);
        properties.put("default.api.timeout.ms", millis);
        // A broker that drops packets must leave time for the next.
        properties.put("socket.connection.setup.timeout.ms", millis / 2 + 1);
        Ref admin = type.call("create", properties);
        try {
            admin.call("describeCluster").call("nodes").call("get");
        } finally {
            admin.call("close", Duration.ofMillis(1));
        }
    }

    private static @Nullable Failure explain(Thrown thrown, Attempt attempt) {
        if (thrown.has("SaslAuthenticationException")) {
            return attempt.refusedLogin("SASL_AUTHENTICATION_FAILED", PASSWORD);
        }
        if (thrown.has("TimeoutException")) {
            return Failure.thatMayPass(
                    Failure.LOGIN,
                    "no broker answers at the addresses that the cluster gives out",
                    "Check its advertised.listeners, and that they can be reached from here. A tunnel does not cover them.");
        }
        return null;
    }
}
