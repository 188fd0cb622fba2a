package io.cfenv.internal.oauth;

import static io.cfenv.internal.connection.Field.CLIENT_SECRET;
import static io.cfenv.internal.oauth.OAuthKeys.SECRET_METHOD;

import io.cfenv.internal.check.Attempt;
import io.cfenv.internal.check.Failure;
import io.cfenv.internal.check.Http;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.recognition.read.UserAndPassword;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The check's login as an OAuth client. */
public final class TokenRequest {
    private TokenRequest() {}

    /** Logs a connection's OAuth client in. Gives null where that worked, and else why it was not tried. */
    public static @Nullable String send(String url, Attempt attempt) throws Failure, IOException {
        Map<String, String> client = attempt.connection.asMap();
        String id = Objects.toString(client.get("client-id"), "");
        String secret = client.get("client-secret");
        if (secret == null && !attempt.connection.tls().hasClientCertificate()) {
            return "the client has neither a secret nor a certificate";
        }
        boolean inHeader = secret != null
                && attempt.connection.origin(SECRET_METHOD).word().equals("basic");
        Http answer = Http.send(
                url,
                inHeader ? Map.of("Authorization", UserAndPassword.basic(id, Objects.toString(secret))) : Map.of(),
                "grant_type=client_credentials"
                        + (inHeader
                                ? ""
                                : "&client_id=" + Percent.encode(id, "")
                                        + (secret == null ? "" : "&client_secret=" + Percent.encode(secret, ""))),
                attempt);
        if (answer.json().text("access_token") != null) {
            return null;
        }
        // A client that is only for browsers may not use this grant, which some servers report as a bad client.
        boolean otherGrant = Objects.toString(answer.json().text("error_description"), "")
                .matches("(?is).*(grant.type|service account).*");
        if (!otherGrant
                && (answer.status() == 401
                        || "invalid_client".equals(answer.json().text("error")))) {
            throw attempt.refusedLogin("HTTP " + answer.status(), CLIENT_SECRET);
        }
        if (answer.status() >= 404 || answer.status() < 400) {
            throw new Failure(
                    Failure.LOGIN,
                    "the token endpoint gives no token (HTTP " + answer.status() + ")",
                    "Correct " + attempt.setting("options.token-uri") + ".");
        }
        return "the issuer gives this client no token of its own (HTTP " + answer.status() + ")";
    }
}
