package io.cfenv.internal.check;

import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.TlsMode;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How a kind's server is greeted and logged in to. This one begins with TLS, and has no login that we can speak. */
class Protocol {
    static Protocol of(BasicConnection connection) {
        return switch (connection.getKind()) {
            case "jdbc" -> new SqlProtocol();
            case "redis" -> new RedisProtocol();
            case "smtp" -> new SmtpProtocol();
            case "oidc" -> new SignOnProtocol();
            case "opensearch", "vault", "api" -> new WebProtocol();
            default -> new Protocol();
        };
    }

    /** Some clients check the CA and the name whatever a setting says. */
    TlsMode mode(BasicConnection connection) {
        return List.of("kafka", "opensearch", "s3").contains(connection.getKind())
                ? TlsMode.VERIFY_FULL
                : connection.mode();
    }

    /** Says what comes before TLS, and gives whether the handshake is to follow. Never sends a secret. */
    boolean greet(Wire wire, Attempt attempt) throws Failure, IOException {
        return attempt.connection.mode().isOn();
    }

    /** Logs in once. Gives null where that worked, and else why it was not tried. */
    @Nullable
    String logIn(Wire wire, Attempt attempt) throws Failure, IOException {
        return "that takes a " + attempt.connection.getKind() + " client";
    }
}
