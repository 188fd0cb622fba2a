package io.cfenv.internal.kind.api;

import static io.cfenv.internal.connection.Field.CLIENT_ID;
import static io.cfenv.internal.connection.Field.CLIENT_SECRET;
import static io.cfenv.internal.connection.Field.PASSWORD;
import static io.cfenv.internal.connection.Field.USERNAME;
import static io.cfenv.internal.kind.api.ApiKind.TOKEN_URI;

import io.cfenv.CfEnvException;
import io.cfenv.connection.Connection;
import io.cfenv.internal.connection.Addresses;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.FieldPath;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.oauth.OAuthKeys;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.recognition.read.PathWords;
import io.cfenv.internal.recognition.read.Problems;
import io.cfenv.internal.recognition.read.WebAddress;
import io.cfenv.internal.report.Fix;
import io.cfenv.internal.report.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A service's URL, and the login or the OAuth client that it is called with. */
final class ApiConnection extends BasicConnection implements Connection.Api {

    static final String PLAIN_TOKENS =
            "it demands TLS, but its URL for tokens is plain http, so its client's secret is not sent";

    ApiConnection(BindingFields fields) {
        super("api", fields.tls().material());
        Value clientId = fields.find(CLIENT_ID);
        ApiUrls urls = new ApiUrls(fields);
        WebAddress address = new WebAddress(urls.api(), fields);
        reach(address.hosts(), address.security());
        setDerivedKey("url", address.url() + address.query());
        setKey(USERNAME, fields.login().username().or(address.username()));
        setKey(PASSWORD, fields.login().password().or(address.password()));
        setKey(CLIENT_ID, clientId);
        setKey(CLIENT_SECRET, fields.find(CLIENT_SECRET).onlyIf(clientId.isPresent()));
        Value tokens = checked(urls.tokens(tls().hasClientCertificate())).onlyIf(clientId.isPresent());
        if (mode().isOn() && "http".equals(Uri.schemeOf(tokens.word()))) {
            // With no key, so that nothing can send the secret there.
            setWithoutKey(TOKEN_URI, tokens);
            fields.problems().add(Statement.of("plain-token-uri", PLAIN_TOKENS), TOKEN_URI);
        } else {
            setKey(TOKEN_URI, tokens);
        }
        if (tokens.isPresent()) {
            setKey(OAuthKeys.SCOPE, OAuthKeys.scopes(fields));
            setKey(OAuthKeys.AUDIENCE, fields.find(OAuthKeys.AUDIENCE));
        }
        if (getClientSecret().isPresent()) {
            setWithoutKey(OAuthKeys.SECRET_METHOD, OAuthKeys.secretMethod(fields));
        } else if (tokens.isPresent()
                && !tls().hasClientCertificate()
                && getPassword().isEmpty()) {
            nameMissingSecret(fields);
        }
        if (sendsInTheClear()) {
            fields.problems()
                    .add(Statement.of("plain-login", "its login goes over plain http to another machine"), "tls");
        }
    }

    /** A client that is made for a certificate may come without its key, which the user then brings. */
    private static void nameMissingSecret(BindingFields fields) {
        Problems problems = fields.problems();
        if (fields.find(ApiKind.CERTIFICATE).isPresent()) {
            problems.add(
                    Statement.of(
                            "no-client-key", "its OAuth client has a certificate, but no key for that and no secret"),
                    Field.CLIENT_KEY);
            return;
        }
        List<Fix> shown = new ArrayList<>();
        for (String path : FieldPath.leaves(fields.binding().credentials(), ApiUrls.MOST_LEAVES)
                .keySet()) {
            if (PathWords.namesASecret(PathWords.of(path))) {
                shown.add(problems.point(CLIENT_SECRET, path));
            }
        }
        problems.add(
                Statement.of("no-client-secret", "its OAuth client has neither a secret nor a certificate with a key"),
                CLIENT_SECRET,
                shown.toArray(new Fix[0]));
    }

    static boolean isWeb(@Nullable String text) {
        return text != null && List.of("http", "https").contains(Objects.toString(Uri.schemeOf(text.strip()), ""));
    }

    private static Value checked(Value url) {
        Uri uri = Uri.parse(url.word(), null);
        if (url.isPresent() && (uri == null || !isWeb(url.text()) || uri.userInfo() != null)) {
            throw new CfEnvException("its URL for tokens is not an HTTP URL");
        }
        return url.as(url.word());
    }

    /** A setting that turns TLS off is a choice. */
    private boolean sendsInTheClear() {
        Uri tokens = Uri.parse(getTokenUri().orElse(""), null);
        return mode() != TlsMode.OFF
                && ((!mode().isOn()
                                && (getPassword().isPresent() || tokens != null)
                                && !Addresses.isLoopback(address().list().get(0)))
                        || (tokens != null && tokens.scheme().equals("http") && !Addresses.isLoopback(tokens.hosts())));
    }
}
