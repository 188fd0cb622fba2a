package io.cfenv.internal.oauth;

import static io.cfenv.internal.connection.Field.CLIENT_SECRET;
import static io.cfenv.internal.oauth.OAuthKeys.AUDIENCE;
import static io.cfenv.internal.oauth.OAuthKeys.SCOPE;
import static io.cfenv.internal.oauth.OAuthKeys.SECRET_METHOD;

import io.cfenv.internal.check.Attempt;
import io.cfenv.internal.check.Failure;
import io.cfenv.internal.check.Http;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.recognition.read.UserAndPassword;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The check's login as an OAuth client. */
public final class TokenRequest {
    private TokenRequest() {}

    /** What the application does with its OAuth client. */
    public enum Use {
        /** It never sends the secret. */
        NONE,
        /** It sends the secret, as for a browser's login, and may never ask for a token of its own. */
        LOGS_IN,
        /** It asks for a token of its own. */
        ASKS
    }

    /**
     * Logs a connection's OAuth client in. Gives null where that worked, and else why it was not tried.
     *
     * @param otherwise holds unless Quarkus' OIDC client is seen to have the binding
     */
    public static @Nullable String send(String url, Use otherwise, Attempt attempt) throws Failure, IOException {
        String secret = attempt.connection.asMap().get("client-secret");
        if (secret == null && !attempt.connection.tls().hasClientCertificate()) {
            return "the client has neither a secret nor a certificate";
        }
        Use use = !wasServed(attempt, "client-id")
                ? otherwise
                : wasServed(attempt, "grant.type") ? Use.LOGS_IN : Use.ASKS;
        if (use == Use.NONE) {
            return "the application only checks tokens, and asks for none";
        }
        Http answer = ask(url, secret, attempt).served();
        return answer.json().text("access_token") != null ? null : judge(answer, use, attempt);
    }

    /** Whether Quarkus' OIDC client has this key from us. */
    private static boolean wasServed(Attempt attempt, String name) {
        return attempt.target.client().keySet().stream()
                .anyMatch(key -> key.startsWith("quarkus.oidc-client.") && key.endsWith("." + name));
    }

    private static Http ask(String url, @Nullable String secret, Attempt attempt) throws Failure, IOException {
        BasicConnection client = attempt.connection;
        String id = client.field("client-id");
        boolean inHeader = secret != null && client.origin(SECRET_METHOD).word().equals("basic");
        return Http.send(
                url,
                inHeader ? Map.of("Authorization", UserAndPassword.basic(id, Objects.toString(secret))) : Map.of(),
                "grant_type=client_credentials"
                        + (inHeader ? "" : part("client_id", id) + part("client_secret", secret))
                        + part("scope", client.origin(SCOPE).text())
                        + part("audience", client.origin(AUDIENCE).text()),
                attempt);
    }

    private static String part(String name, @Nullable String value) {
        return value == null ? "" : "&" + name + "=" + Percent.encode(value, "");
    }

    /** Gives why a refusal tells nothing, or throws. */
    private static String judge(Http answer, Use use, Attempt attempt) throws Failure {
        String error = Objects.toString(answer.json().text("error"), "");
        // A client that is only for browsers may not use this grant, which some servers report as a bad client.
        boolean otherGrant = error.equals("unsupported_grant_type")
                || Objects.toString(answer.json().text("error_description"), "")
                        .matches("(?is).*(grant.type|service account).*");
        if (!otherGrant
                && !error.equals("invalid_scope")
                && (answer.status() == 401 || error.equals("invalid_client"))) {
            throw attempt.refusedLogin("HTTP " + answer.status(), CLIENT_SECRET);
        }
        if (answer.status() >= 404 || answer.status() < 400) {
            throw new Failure(
                    Failure.LOGIN,
                    "the token endpoint gives no token (HTTP " + answer.status() + ")",
                    "Correct " + attempt.setting("options.token-uri") + ".");
        }
        boolean known = List.of("invalid_scope", "invalid_target", "unauthorized_client", "access_denied")
                .contains(error);
        String code = " (" + (known ? error : "HTTP " + answer.status()) + ")";
        String none = "the issuer gives this client no token of its own" + code;
        if (use != Use.ASKS) {
            return none + ", which matters only if the application asks for one";
        }
        if (otherGrant || error.equals("unauthorized_client")) {
            throw new Failure(Failure.LOGIN, none, "Have the issuer allow it the grant client_credentials.");
        }
        // The application may name a scope and an audience itself, and we then do not know what it asks for.
        boolean aboutScope = error.equals("invalid_scope");
        Field field = aboutScope ? SCOPE : AUDIENCE;
        boolean asTheClientAsks = wasServed(attempt, "client-id")
                ? wasServed(attempt, aboutScope ? "scopes" : "audience")
                : attempt.connection.origin(field).isPresent();
        if (known && asTheClientAsks) {
            throw new Failure(
                    Failure.LOGIN,
                    "the issuer refuses the " + field.key() + code,
                    "Have it granted to the client, or correct " + attempt.setting(field.setting()) + ".");
        }
        return none + " for what the binding names, and the application may ask for another scope or audience";
    }
}
