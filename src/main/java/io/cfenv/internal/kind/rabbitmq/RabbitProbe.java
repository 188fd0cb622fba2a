package io.cfenv.internal.kind.rabbitmq;

import static io.cfenv.internal.connection.Field.PASSWORD;

import io.cfenv.internal.check.Attempt;
import io.cfenv.internal.check.Failure;
import io.cfenv.internal.check.Library;
import io.cfenv.internal.check.Library.Ref;
import io.cfenv.internal.check.Library.Thrown;
import io.cfenv.internal.check.Probe;
import io.cfenv.internal.check.Wire;
import io.cfenv.internal.connection.Addresses;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.data.Uri;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProtocolException;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.cert.CertificateException;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import org.jspecify.annotations.Nullable;

/** Opens the virtual host through amqp-client, which Quarkus' connector uses too. */
final class RabbitProbe implements Probe {
    private static final byte[] AMQP_0_9_1 = {'A', 'M', 'Q', 'P', 0, 0, 9, 1};
    private static final int CONNECTION_START = 10 << 16 | 10;
    private static final String NOT_ALLOWED = "530";

    /** Quarkus' client checks no name, so a wrong one is left to the login. */
    @Override
    public TlsMode mode(TlsMode asked) {
        return asked == TlsMode.VERIFY_FULL ? TlsMode.VERIFY_CA : asked;
    }

    @Override
    public boolean greet(Wire wire, Attempt attempt) throws IOException {
        if (!attempt.connection.mode().isOn()) {
            hello(wire);
        }
        return attempt.connection.mode().isOn();
    }

    private static void hello(Wire wire) throws IOException {
        wire.write(AMQP_0_9_1);
        // A frame's type, channel and size come before its method.
        if (wire.bytes(1)[0] != 1 || ByteBuffer.wrap(wire.bytes(10)).getInt(6) != CONNECTION_START) {
            throw new ProtocolException();
        }
    }

    @Override
    public @Nullable String logIn(Wire wire, Attempt attempt) throws Failure, IOException {
        RabbitConnection rabbit = (RabbitConnection) attempt.connection;
        if (rabbit.mode().isOn()) {
            hello(wire);
        }
        wire.close();
        Library client = new Library(attempt, "amqp-client");
        String address = attempt.reached().get(0);
        String notTried = client.logIn(() -> open(client, rabbit, address), thrown -> explain(thrown, attempt));
        if (rabbit.mode() == TlsMode.VERIFY_FULL && hasOtherName(client, address)) {
            attempt.warn("the server's certificate is for another name, which Quarkus' client does not check. Give"
                    + " that name in " + attempt.setting("address"));
        }
        return notTried;
    }

    /** The CA has passed already, so a certificate that is refused now is refused for its name. */
    private static boolean hasOtherName(Library client, String address) {
        try (SSLSocket socket = (SSLSocket) client.tls().getSocketFactory().createSocket()) {
            SSLParameters parameters = socket.getSSLParameters();
            parameters.setEndpointIdentificationAlgorithm("HTTPS");
            socket.setSSLParameters(parameters);
            socket.setSoTimeout(client.millis() / 2 + 1);
            socket.connect(
                    new InetSocketAddress(Addresses.bareHost(address), Uri.portOf(address)), socket.getSoTimeout());
            socket.startHandshake();
            return false;
        } catch (IOException | GeneralSecurityException e) {
            return e.getCause() instanceof CertificateException;
        }
    }

    private static void open(Library client, RabbitConnection rabbit, String address)
            throws ReflectiveOperationException, GeneralSecurityException, IOException {
        Ref factory = client.type("com.rabbitmq.client.ConnectionFactory").create();
        factory.call("setHost", Addresses.bareHost(address));
        factory.call("setPort", Uri.portOf(address));
        factory.call("setUsername", rabbit.getUsername().orElse(QuarkusRabbit.GUEST));
        factory.call("setPassword", rabbit.getPassword().orElse(QuarkusRabbit.GUEST));
        factory.call("setVirtualHost", client.served(".virtual-host", rabbit.getVirtualHost()));
        if (rabbit.mode().isOn()) {
            // As Vert.x does. Whether that checks the name depends on the version: 5.20 does not, and 5.38 does.
            factory.call("useSslProtocol", client.tls());
        }
        factory.call("setAutomaticRecoveryEnabled", false);
        // The usual one logs an error for the socket that a refusal closes.
        factory.call("setExceptionHandler", client.callback("com.rabbitmq.client.ExceptionHandler", ignored -> {}));
        factory.call("setConnectionTimeout", client.millis());
        factory.call("setHandshakeTimeout", client.millis());
        factory.call("setChannelRpcTimeout", client.millis());
        factory.call("newConnection", "cfenv-check").call("abort", client.millis());
    }

    private static @Nullable Failure explain(Thrown thrown, Attempt attempt) {
        if (thrown.has("CertificateException")) {
            return new Failure(
                    Failure.TLS,
                    "the server's certificate is for another name",
                    "Give that name in " + attempt.setting("address") + ": this amqp-client checks it in every mode.");
        }
        // An older server refuses a login by closing the socket.
        if (thrown.has("PossibleAuthenticationFailureException")) {
            return attempt.refusedLogin(
                    thrown.has("AuthenticationFailureException") ? "ACCESS_REFUSED" : "it hangs up", PASSWORD);
        }
        if (!thrown.read("ShutdownSignalException", "getReason", "getReplyCode").equals(NOT_ALLOWED)) {
            return null;
        }
        // Only the text tells a limit from a lack of rights.
        return thrown.read("ShutdownSignalException", "getReason", "getReplyText")
                        .contains("connection limit (")
                ? Failure.thatMayPass(
                        Failure.LOGIN,
                        "the server has too many connections (NOT_ALLOWED)",
                        "Stop other clients, or choose a larger plan.")
                : new Failure(
                        Failure.LOGIN,
                        "the virtual host does not exist, or the user may not use it (NOT_ALLOWED)",
                        "Correct " + attempt.setting(RabbitKind.VIRTUAL_HOST.setting()) + ".");
    }
}
