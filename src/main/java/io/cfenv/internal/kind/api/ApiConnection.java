package io.cfenv.internal.kind.api;

import static io.cfenv.internal.connection.Field.CLIENT_ID;
import static io.cfenv.internal.connection.Field.CLIENT_SECRET;
import static io.cfenv.internal.connection.Field.PASSWORD;
import static io.cfenv.internal.connection.Field.USERNAME;
import static io.cfenv.internal.kind.api.ApiKind.CERT_URL;
import static io.cfenv.internal.kind.api.ApiKind.ENDPOINTS;
import static io.cfenv.internal.kind.api.ApiKind.SERVICE_URL;
import static io.cfenv.internal.kind.api.ApiKind.TOKEN_URI;
import static io.cfenv.internal.kind.api.ApiKind.UAA_NAME;
import static io.cfenv.internal.kind.api.ApiKind.URI;
import static io.cfenv.internal.kind.api.ApiKind.URL;

import io.cfenv.CfEnvException;
import io.cfenv.connection.Connection;
import io.cfenv.internal.connection.Addresses;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.oauth.OAuthKeys;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.recognition.read.WebAddress;
import io.cfenv.internal.report.Statement;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A service's URL, and the login or the OAuth client that it is called with. */
final class ApiConnection extends BasicConnection implements Connection.Api {

    static final String PLAIN_TOKENS =
            "it demands TLS, but its URL for tokens is plain http, so its client's secret is not sent";

    private static final String TOKEN_PATH = "/oauth/token";

    ApiConnection(BindingFields fields) {
        super("api", fields.tls().material());
        Value clientId = fields.find(CLIENT_ID);
        Value stated = fields.find(TOKEN_URI);
        Value apart = fields.at("uaa.url");
        // Where an OAuth client stands at the top and no URL for tokens is given, url may be the token server's.
        // The service's own address is then in another field.
        Value issuer = apart.or(fields.find(URL)
                .onlyIf(clientId.isPresent() && !stated.isPresent() && !apart.isPresent() && isIssuer(fields)));
        WebAddress address = new WebAddress(addressIn(fields, issuer.isPresent() && !apart.isPresent()), fields);

        reach(address.hosts(), address.security());
        setDerivedKey("url", address.url() + address.query());
        setKey(USERNAME, fields.login().username().or(address.username()));
        setKey(PASSWORD, fields.login().password().or(address.password()));
        setKey(CLIENT_ID, clientId);
        setKey(CLIENT_SECRET, fields.find(CLIENT_SECRET).onlyIf(clientId.isPresent()));
        Value base = fields.find(CERT_URL).onlyIf(tls().hasClientCertificate()).or(issuer);
        Value tokens = checked(
                        stated.or(base.as(base.word().replaceFirst("(" + TOKEN_PATH + ")?/*$", "") + TOKEN_PATH)))
                .onlyIf(clientId.isPresent());
        if (mode().isOn() && "http".equals(Uri.schemeOf(tokens.word()))) {
            // With no key, so that nothing can send the secret there.
            setWithoutKey(TOKEN_URI, tokens);
            fields.problems().add(Statement.of("plain-token-uri", PLAIN_TOKENS), TOKEN_URI);
        } else {
            setKey(TOKEN_URI, tokens);
        }
        if (getClientSecret().isPresent()) {
            setWithoutKey(OAuthKeys.SECRET_METHOD, OAuthKeys.secretMethod(fields));
        }
        if (sendsInTheClear()) {
            fields.problems()
                    .add(Statement.of("plain-login", "its login goes over plain http to another machine"), "tls");
        }
    }

    static boolean isWeb(@Nullable String text) {
        return text != null && List.of("http", "https").contains(Objects.toString(Uri.schemeOf(text.strip()), ""));
    }

    private static boolean isIssuer(BindingFields fields) {
        return fields.find(URI).isPresent()
                || fields.find(SERVICE_URL).isPresent()
                || fields.find(UAA_NAME).isPresent();
    }

    private static Value addressIn(BindingFields fields, boolean urlIsTheIssuers) {
        Value found = fields.override(URL);
        for (Field each : urlIsTheIssuers ? List.of(URI, SERVICE_URL) : ApiKind.ADDRESSES) {
            Value field = fields.find(each);
            found = found.or(field.onlyIf(isWeb(field.text())));
        }
        Value listed = fields.findAny(ENDPOINTS);
        String only = listed.content() instanceof Fields all && all.size() == 1
                ? Fields.scalar(all.values().iterator().next())
                : null;
        found = found.or(fields.find(SERVICE_URL))
                .or(listed.as(only).onlyIf(isWeb(only)))
                .or(fields.hosts().setting());
        if (!found.isPresent()) {
            throw new CfEnvException("it has no URL of a service");
        }
        return found;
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
