package io.cfenv.internal.check;

import io.cfenv.connection.Connection;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.UserAndPassword;
import io.cfenv.internal.recognition.Value;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** OpenSearch and Vault, which each have a path that tells whether a login is good and shows no data, and APIs. */
final class WebProtocol extends Protocol {
    @Override
    @Nullable
    String logIn(Wire wire, Attempt attempt) throws Failure, IOException {
        if (attempt.connection instanceof Connection.Api api) {
            wire.close();
            if (api.getTokenUri().isEmpty()
                    && attempt.connection.origin("token-uri").isPresent()) {
                throw new Failure(
                        Failure.LOGIN,
                        "the URL for tokens is plain http where TLS is demanded, so nothing is sent",
                        "Give an https URL in " + attempt.setting("options.token-uri") + ".");
            }
            return api.getTokenUri().isPresent()
                    ? SignOnProtocol.requestToken(api.getTokenUri().get(), attempt)
                    : api.getPassword().isPresent()
                            ? "that would take a call of the service's own API"
                            : "the binding has none that we read";
        }
        if (attempt.connection instanceof Connection.Vault vault) {
            return vault.getToken().isEmpty()
                    ? "a login by AppRole may use its secret up"
                    : ask(
                            wire,
                            attempt,
                            vault.getUrl() + "/v1/auth/token/lookup-self",
                            vaultHeaders(vault, attempt),
                            "token");
        }
        Connection.OpenSearch search = (Connection.OpenSearch) attempt.connection;
        Value key = attempt.connection.origin("api-key");
        if (search.getPassword().isEmpty() && !key.isPresent()) {
            return "the binding has none that we can send";
        }
        String login = key.isPresent()
                ? "ApiKey " + key.text()
                : UserAndPassword.basic(
                        search.getUsername().orElse(""), search.getPassword().orElseThrow());
        return ask(
                wire,
                attempt,
                search.getUris().get(0) + "/",
                Map.of("Authorization", login),
                key.isPresent() ? "api-key" : "password");
    }

    private static Map<String, String> vaultHeaders(Connection.Vault vault, Attempt attempt) {
        Value namespace = attempt.connection.origin("namespace");
        return namespace.isPresent()
                ? Map.of("X-Vault-Token", vault.getToken(), "X-Vault-Namespace", namespace.word())
                : Map.of("X-Vault-Token", vault.getToken());
    }

    private static @Nullable String ask(
            Wire wire, Attempt attempt, String url, Map<String, String> headers, String secretField)
            throws Failure, IOException {
        int status = Http.send(wire, Objects.requireNonNull(Uri.parse(url, null)), headers, null)
                .status();
        // A search cluster's 403 is for a user who may not see this path.
        if (status == 401 || (status == 403 && secretField.equals("token"))) {
            throw attempt.refusedLogin("HTTP " + status, secretField);
        }
        return status == 200 ? null : "the server answers HTTP " + status + ", which does not tell";
    }
}
