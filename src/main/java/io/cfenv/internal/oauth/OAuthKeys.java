package io.cfenv.internal.oauth;

import static io.cfenv.internal.connection.Field.CLIENT_SECRET;
import static io.cfenv.internal.connection.Field.TOKEN_URI;

import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.connection.TlsFiles;
import io.cfenv.internal.connection.TlsMaterial;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.report.Statement;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Client;
import io.cfenv.internal.wiring.QuarkusTls;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** How an OAuth client logs in, in the keys that quarkus-oidc and quarkus-oidc-client share. */
public final class OAuthKeys {
    public static final String QUARKUS_CLIENT = "io.quarkus.oidc.client.runtime.OidcClientRecorder";

    /** How the secret is sent: basic or post. */
    public static final Field SECRET_METHOD =
            Field.option("secret-method", "clientauthenticationmethod", "tokenendpointauthmethod");

    /** What a client asks for with a token of its own, with spaces between. */
    public static final Field SCOPE = Field.option("scope", "scope", "scopes");

    /** Whom such a token is for. */
    public static final Field AUDIENCE = Field.option("audience");

    private OAuthKeys() {}

    /** They come as a list, or with spaces or commas between. */
    public static Value scopes(BindingFields fields) {
        Value written = fields.findAny(SCOPE);
        List<String> names = new ArrayList<>();
        for (Object item :
                written.content() instanceof List<?> list ? list : Collections.singletonList(written.content())) {
            names.add(Objects.toString(Fields.scalar(item), ""));
        }
        String joined = String.join(" ", names).replaceAll("[\\s,]++", " ").strip();
        return written.as(joined).onlyIf(!joined.isEmpty());
    }

    /**
     * What a client of quarkus-oidc-client asks for. The check reads these keys too: so the scopes are served even where there
     * are none, and a grant of the application's own is repeated.
     */
    public static void request(
            Map<String, String> keys, Client client, BasicConnection connection, AutoConfiguration app) {
        String grant =
                app.own().choose(Value.guess("client", "that is the default"), client.keys("grant.type"), "client");
        if (app.own().key(client.keys("scopes")) == null) {
            app.putUnlessSet(
                    keys,
                    client.prefix() + "scopes",
                    connection.origin(SCOPE).word().replace(' ', ','));
        }
        if (!grant.equalsIgnoreCase("client")) {
            keys.put(client.prefix() + "grant.type", grant);
        } else if (connection.origin(AUDIENCE).isPresent()
                && app.own().key(client.keys("audience", "grant-options.client.audience")) == null) {
            keys.put(
                    client.prefix() + "grant-options.client.audience",
                    connection.origin(AUDIENCE).word());
        }
    }

    /** For a connection with the fields token-uri, client-id and client-secret. */
    public static Map<String, String> login(Client client, BasicConnection connection, AutoConfiguration app) {
        String prefix = client.prefix();
        Value secret = connection.origin(CLIENT_SECRET);
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put(prefix + "token-path", connection.origin(TOKEN_URI).word());
        keys.put(prefix + "client-id", connection.field("client-id"));
        keys.put(prefix + "credentials.secret", "");
        keys.put(prefix + "credentials.client-secret.value", Objects.toString(secret.text(), ""));
        keys.put(
                prefix + "credentials.client-secret.method",
                app.own().choose(connection.origin(SECRET_METHOD), client.keys("credentials.client-secret.method")));
        // What was meant for an issuer on localhost.
        keys.put(prefix + "tls.verification", "");
        keys.put(prefix + "revoke-path", "");
        if (app.hasClass("io.quarkus.oidc.common.runtime.OidcTlsSupport")) {
            QuarkusTls.register(keys, prefix + "tls.tls-configuration-name", connection);
            // A header would follow a redirect to another host, which a form does not. The key and this class came in
            // 3.17.
            if ("basic".equalsIgnoreCase(keys.get(prefix + "credentials.client-secret.method"))
                    && app.hasClass("io.quarkus.oidc.common.runtime.OidcClientRedirectException")) {
                keys.put(prefix + "follow-redirects", "false");
            }
        } else {
            ownStores(keys, prefix + "tls.", connection.tls());
        }
        return keys;
    }

    /** Quarkus does not encode a Basic header's secret, and a server that decodes it then sees another. */
    public static Value secretMethod(BindingFields fields) {
        Value stated = fields.find(SECRET_METHOD);
        String word = stated.word().toLowerCase(Locale.ROOT).replace("client_secret_", "");
        if (stated.isPresent()
                && !List.of("basic", "post", "none", "tls_client_auth").contains(word)) {
            fields.problems()
                    .add(
                            Statement.of(
                                    "unsupported-client-login",
                                    "its way for the client to log in is not supported, and the secret goes by POST"),
                            "options.client-authentication-method");
        }
        return stated.as(word)
                .onlyIf(word.equals("basic") || word.equals("post"))
                .or(Value.guess("post", "any secret arrives whole that way"));
    }

    /** Up to 3.15 these extensions do not use the TLS registry. */
    private static void ownStores(Map<String, String> keys, String prefix, TlsMaterial tls) {
        if (tls.hasAuthorities()) {
            store(keys, prefix + "trust-store-", tls, TlsFiles.Form.TRUST_STORE);
        }
        if (tls.hasClientCertificate()) {
            store(keys, prefix + "key-store-", tls, TlsFiles.Form.KEY_STORE);
        }
    }

    private static void store(Map<String, String> keys, String prefix, TlsMaterial tls, TlsFiles.Form form) {
        keys.put(prefix + "file", TlsFiles.TEMPORARY.path(tls, form));
        keys.put(prefix + "file-type", "PKCS12");
        keys.put(prefix + "password", TlsFiles.STORE_PASSWORD);
    }

    /** Where quarkus-oidc-client sends its login. */
    public static List<String> tokenAddresses(Client client) {
        return client.keys("auth-server-url", "token-path");
    }

    public static List<String> ownLogins(Client client) {
        return client.keys(
                "credentials.client-secret.provider.key",
                "credentials.jwt.secret",
                "credentials.jwt.key",
                "credentials.jwt.key-file",
                "credentials.jwt.key-store-file",
                "credentials.jwt.token-path");
    }

    public static List<String> secretMaps(Client client) {
        return client.keys("headers.Authorization", "headers.authorization", "grant-options.password.");
    }

    /** A token's path follows the server. */
    public static boolean isPath(String key, String value) {
        return key.endsWith("token-path") && !key.endsWith("jwt.token-path") && Uri.schemeOf(value) == null;
    }
}
