package io.cfenv.internal.check;

import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.TlsMaterial;
import io.cfenv.internal.connection.TlsMode;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** How {@code check} greets a kind's server and logs in there. It connects, and completes TLS, by itself. */
public interface Probe {
    /** Some clients check the CA and the name whatever a setting says. */
    default TlsMode mode(TlsMode asked) {
        return asked;
    }

    /** The certificates that the client is given. */
    default TlsMaterial material(BasicConnection connection) {
        return connection.tls();
    }

    /** Whether a CA in the binding or in a setting reaches the client. */
    default boolean takesAuthorities() {
        return true;
    }

    /** Whether the client goes on to another address where one is dead. */
    default boolean failsOver(Attempt attempt) {
        return true;
    }

    /** Why the client never gets past a server that takes the connection and stays silent; null where it does. */
    default @Nullable Failure stuckAtSilence(Attempt attempt) {
        return null;
    }

    /** Says what comes before TLS, and gives whether the handshake is to follow. Never sends a secret. */
    default boolean greet(Wire wire, Attempt attempt) throws Failure, IOException {
        return attempt.connection.mode().isOn();
    }

    /**
     * Logs in once. Gives null only where the server accepted the login, and else why it was not tried.
     *
     * @throws Failure where the server refuses: see {@link Attempt#refusedLogin}
     * @throws IOException where the server does not answer in this protocol
     */
    @Nullable
    String logIn(Wire wire, Attempt attempt) throws Failure, IOException;
}
