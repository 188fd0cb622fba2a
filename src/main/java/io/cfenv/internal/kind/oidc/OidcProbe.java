package io.cfenv.internal.kind.oidc;

import io.cfenv.connection.Connection;
import io.cfenv.internal.check.Attempt;
import io.cfenv.internal.check.Failure;
import io.cfenv.internal.check.Http;
import io.cfenv.internal.check.Probe;
import io.cfenv.internal.check.Wire;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.oauth.TokenRequest;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An issuer: its discovery document, its keys, and one request for a token. */
final class OidcProbe implements Probe {
    @Override
    public @Nullable String logIn(Wire wire, Attempt attempt) throws Failure, IOException {
        Connection.Oidc oidc = (Connection.Oidc) attempt.connection;
        Http discovery = Http.send(
                        wire, Http.parsed(oidc.getUrl() + "/.well-known/openid-configuration"), Map.of(), null, attempt)
                .served();
        String issuer = discovery.json().text("issuer");
        if (issuer == null && oidc.getJwksUri().isEmpty()) {
            throw new Failure(
                    Failure.LOGIN,
                    "the issuer has no discovery document (HTTP " + discovery.status() + ")",
                    "Correct " + attempt.setting("options.issuer") + ", or set .jwks-uri.");
        }
        if (issuer == null) {
            attempt.note("issuer not compared: there is no discovery document (HTTP " + discovery.status() + ")");
        } else if (!issuer.equals(Objects.toString(attempt.target.issuer(), oidc.getIssuer()))) {
            throw new Failure(
                    Failure.LOGIN,
                    "the discovery document names another issuer than ours, so tokens would be refused",
                    "Copy its issuer into " + attempt.setting("options.issuer") + ".");
        }
        fetchKeys(oidc.getJwksUri().orElse(discovered(discovery, "jwks_uri", attempt)), attempt);
        String tokens = oidc.getTokenUri().orElse(discovered(discovery, "token_endpoint", attempt));
        return tokens == null
                ? "the token endpoint is at no address of the binding"
                : TokenRequest.send(tokens, useOf(attempt.target.client()), attempt);
    }

    /** An application that only checks tokens never sends its secret. Where we see no client, we take it that it does. */
    private static TokenRequest.Use useOf(Map<String, String> client) {
        return client.isEmpty() || client.keySet().stream().anyMatch(key -> key.endsWith(".application-type"))
                ? TokenRequest.Use.LOGS_IN
                : TokenRequest.Use.NONE;
    }

    /** Only on the binding's own server, and as safe as that. */
    private static @Nullable String discovered(Http discovery, String name, Attempt attempt) {
        Uri url = Uri.parse(Objects.toString(discovery.json().text(name), ""), null);
        return url != null
                        && url.scheme().equals(attempt.connection.mode().isOn() ? "https" : "http")
                        && attempt.connection.address().list().contains(Http.addressOf(url))
                ? discovery.json().text(name)
                : null;
    }

    private static void fetchKeys(@Nullable String url, Attempt attempt) throws Failure, IOException {
        if (url == null) {
            attempt.note("keys not fetched: they are at no address of the binding");
            return;
        }
        Http keys = Http.send(url, Map.of(), null, attempt).served();
        if (keys.json().objects("keys").isEmpty()) {
            throw new Failure(
                    Failure.LOGIN,
                    "the issuer gives no signing keys (HTTP " + keys.status() + ")",
                    "Correct " + attempt.setting("options.jwks-uri") + ".");
        }
    }
}
