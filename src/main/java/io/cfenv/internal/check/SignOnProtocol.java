package io.cfenv.internal.check;

import io.cfenv.connection.Connection;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.Addresses;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.TlsMode;
import io.cfenv.internal.recognition.UserAndPassword;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An issuer: its discovery document, its keys, and one request for a token. */
final class SignOnProtocol extends Protocol {
    @Override
    @Nullable
    String logIn(Wire wire, Attempt attempt) throws Failure, IOException {
        Connection.Oidc oidc = (Connection.Oidc) attempt.connection;
        Http discovery = Http.send(wire, parsed(oidc.getUrl() + "/.well-known/openid-configuration"), Map.of(), null);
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
        return tokens == null ? "the token endpoint is at no address of the binding" : requestToken(tokens, attempt);
    }

    /** Only on the binding's own server, and as safe as that. */
    private static @Nullable String discovered(Http discovery, String name, Attempt attempt) {
        Uri url = Uri.parse(Objects.toString(discovery.json().text(name), ""), null);
        return url != null
                        && url.scheme().equals(attempt.connection.mode().isOn() ? "https" : "http")
                        && attempt.connection.address().list().contains(addressOf(url))
                ? discovery.json().text(name)
                : null;
    }

    private static void fetchKeys(@Nullable String url, Attempt attempt) throws Failure, IOException {
        if (url == null) {
            attempt.note("keys not fetched: they are at no address of the binding");
            return;
        }
        Http keys = send(url, Map.of(), null, attempt);
        if (keys.json().objects("keys").isEmpty()) {
            throw new Failure(
                    Failure.LOGIN,
                    "the issuer gives no signing keys (HTTP " + keys.status() + ")",
                    "Correct " + attempt.setting("options.jwks-uri") + ".");
        }
    }

    /** Logs a connection's OAuth client in. Gives null where that worked, and else why it was not tried. */
    static @Nullable String requestToken(String url, Attempt attempt) throws Failure, IOException {
        Map<String, String> client = attempt.connection.asMap();
        String id = Objects.toString(client.get("client-id"), "");
        String secret = client.get("client-secret");
        if (secret == null && !attempt.connection.tls().hasClientCertificate()) {
            return "the client has neither a secret nor a certificate";
        }
        boolean inHeader = secret != null
                && attempt.connection.origin("secret-method").word().equals("basic");
        Http answer = send(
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
            throw attempt.refusedLogin("HTTP " + answer.status(), "client-secret");
        }
        if (answer.status() >= 404 || answer.status() < 400) {
            throw new Failure(
                    Failure.LOGIN,
                    "the token endpoint gives no token (HTTP " + answer.status() + ")",
                    "Correct " + attempt.setting("options.token-uri") + ".");
        }
        return "the issuer gives this client no token of its own (HTTP " + answer.status() + ")";
    }

    private static Http send(String text, Map<String, String> headers, @Nullable String form, Attempt attempt)
            throws Failure, IOException {
        Uri url = parsed(text);
        Protocol byScheme = new Protocol() {
            @Override
            boolean greet(Wire wire, Attempt same) {
                return url.scheme().equals("https");
            }

            @Override
            TlsMode mode(BasicConnection connection) {
                return connection.mode().isOn() ? connection.mode() : TlsMode.VERIFY_FULL;
            }
        };
        try (Wire wire = attempt.reach(addressOf(url), byScheme, attempt.millisLeft())) {
            return Http.send(wire, url, headers, form);
        }
    }

    private static String addressOf(Uri url) {
        return Addresses.withPort(List.of(url.hosts()), url.scheme().equals("https") ? 443 : 80)
                .get(0);
    }

    private static Uri parsed(String url) {
        return Objects.requireNonNull(Uri.parse(url, null));
    }
}
