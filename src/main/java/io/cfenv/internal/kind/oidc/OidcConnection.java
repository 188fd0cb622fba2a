package io.cfenv.internal.kind.oidc;

import static io.cfenv.internal.connection.Field.CLIENT_ID;
import static io.cfenv.internal.kind.oidc.OidcKind.APPLICATION_NAME;
import static io.cfenv.internal.kind.oidc.OidcKind.AUDIENCES;
import static io.cfenv.internal.kind.oidc.OidcKind.AUTHORIZATION_PATH;
import static io.cfenv.internal.kind.oidc.OidcKind.AUTHORIZATION_URI;
import static io.cfenv.internal.kind.oidc.OidcKind.CERT_URL;
import static io.cfenv.internal.kind.oidc.OidcKind.CLIENT_SECRET;
import static io.cfenv.internal.kind.oidc.OidcKind.ISSUER;
import static io.cfenv.internal.kind.oidc.OidcKind.JWKS_URI;
import static io.cfenv.internal.kind.oidc.OidcKind.KEYS_PATH;
import static io.cfenv.internal.kind.oidc.OidcKind.LOGOUT_PATH;
import static io.cfenv.internal.kind.oidc.OidcKind.LOGOUT_URI;
import static io.cfenv.internal.kind.oidc.OidcKind.PROVIDER;
import static io.cfenv.internal.kind.oidc.OidcKind.SCOPE_PREFIX;
import static io.cfenv.internal.kind.oidc.OidcKind.TENANT;
import static io.cfenv.internal.kind.oidc.OidcKind.TOKEN_PATH;
import static io.cfenv.internal.kind.oidc.OidcKind.TOKEN_URI;
import static io.cfenv.internal.kind.oidc.OidcKind.USER_INFO_PATH;
import static io.cfenv.internal.kind.oidc.OidcKind.USER_INFO_URI;

import io.cfenv.CfEnvException;
import io.cfenv.connection.Connection;
import io.cfenv.internal.connection.Addresses;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.oauth.OAuthKeys;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.report.Statement;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An issuer and this application's client there. Nothing is fetched: all of it follows from the binding. */
final class OidcConnection extends BasicConnection implements Connection.Oidc {
    private static final List<String> OF_A_USER = List.of("openid", "profile", "email", "offline_access");

    final boolean isUaa;
    final @Nullable String authorizationUri;
    final @Nullable String userInfoUri;
    final @Nullable String logoutUri;
    final @Nullable String scopes;
    /** What a token's app_tid must be. */
    final @Nullable String tenant;

    OidcConnection(BindingFields fields) {
        super("oidc", fields.tls().material());
        IssuerAddress server = IssuerAddress.in(fields);
        // Tokens for a certificate are given at a host of their own.
        IssuerAddress tokens = server.at(CERT_URL, fields.find(CERT_URL).onlyIf(tls().hasClientCertificate()), fields);
        Value application = fields.find(APPLICATION_NAME);

        reach(server.url(), fields);
        setKey(PROVIDER, fields.implied(PROVIDER).or(Value.byDefault("other")));
        setDerivedKey("url", server.url().text());
        setKey(ISSUER, server.issuer());
        if (server.issuer().isGuess()
                && application.isPresent()
                && !fields.find(OidcKind.UAA_DOMAIN).isPresent()) {
            // Only SAP's cloud writes that field.
            fields.problems()
                    .note(
                            Statement.of(
                                    "guessed-issuer",
                                    "its issuer is guessed from its url, and an on-premise XSUAA calls itself otherwise. If tokens are refused, copy their iss into {text}.",
                                    fields.setting(ISSUER.setting())),
                            fields.problems().set(ISSUER.setting(), null));
        }
        setKey(JWKS_URI, server.endpoint(fields, KEYS_PATH, JWKS_URI));
        setKey(TOKEN_URI, tokens.endpoint(fields, TOKEN_PATH, TOKEN_URI));
        setKey(CLIENT_ID, clientId(fields));
        setKey(CLIENT_SECRET, fields.find(CLIENT_SECRET));
        setKey(AUDIENCES, audiences(fields, application));
        setKey(SCOPE_PREFIX, fields.override(SCOPE_PREFIX).or(application.as(application.text() + ".")));
        this.isUaa = server.isUaa();
        this.authorizationUri =
                server.endpoint(fields, AUTHORIZATION_PATH, AUTHORIZATION_URI).text();
        this.userInfoUri =
                server.endpoint(fields, USER_INFO_PATH, USER_INFO_URI).text();
        this.logoutUri = server.endpoint(fields, LOGOUT_PATH, LOGOUT_URI).text();
        Value scope = OAuthKeys.scopes(fields);
        this.scopes = scope.text();
        // Scopes that speak of a user are for a browser's login, and an issuer may refuse them to the client itself.
        setWithoutKey(
                OAuthKeys.SCOPE,
                scope.onlyIf(Collections.disjoint(List.of(scope.word().split(" ")), OF_A_USER)));
        setWithoutKey(OAuthKeys.AUDIENCE, fields.find(OAuthKeys.AUDIENCE));
        Value ownTenant = fields.find(TENANT);
        this.tenant = setWithoutKey(TENANT, ownTenant.onlyIf(!ownTenant.word().equals("any")));
        setWithoutKey(
                OAuthKeys.SECRET_METHOD,
                OAuthKeys.secretMethod(fields).onlyIf(getClientSecret().isPresent()));
    }

    private void reach(Value url, BindingFields fields) {
        Value setting = fields.tls().setting();
        if (setting.isPresent() && setting.mode() != TlsMode.VERIFY_FULL) {
            throw new CfEnvException(
                    "keys for sign-on are fetched only with full verification; remove " + fields.setting("tls"));
        }
        // An address setting with http is the user's choice, unless the tls setting demands more.
        if (!IssuerAddress.isHttps(url)
                && (setting.isPresent()
                        || (tls().isPresent() && !fields.hosts().setting().isPresent()))) {
            throw new CfEnvException(
                    "TLS is demanded, and its URL is plain http; give an https URL in " + fields.setting("address"));
        }
        secure(IssuerAddress.isHttps(url) ? fields.tls().settle(url.as(TlsMode.VERIFY_FULL)) : url.as(TlsMode.UNSET));
        locate(url.as(Addresses.in(url.text(), null)), mode().isOn() ? 443 : 80);
    }

    private static Value clientId(BindingFields fields) {
        Value id = fields.find(CLIENT_ID);
        if (!id.isPresent()) {
            throw new CfEnvException(
                    "it has no client id to take as the audience; set " + fields.setting("options.client-id"));
        }
        return id;
    }

    private Value audiences(BindingFields fields, Value application) {
        Value audiences = fields.override(AUDIENCES)
                .or(application.as(getClientId() + "," + application.text()))
                .or(origin(CLIENT_ID));
        List<String> each = List.of(audiences.word().split(","));
        // Quarkus reads these words as "check nothing".
        if (each.isEmpty() || each.contains("any") || getClientId().contains(",")) {
            throw new CfEnvException(
                    "its client id cannot serve as an audience; set " + fields.setting("options.audiences"));
        }
        return audiences;
    }

    @Override
    public String describe() {
        return "; issuer " + Messages.show(getIssuer()) + (origin(ISSUER).isGuess() ? " (a guess)" : "")
                + ", audiences " + Messages.show(getAudiences());
    }

    /**
     * The issuer for an application that names its own. Some UAAs call themselves by a name under localhost, which nobody
     * dials, and that beats our guess. The issuer of a server that the application does dial is a laptop's.
     */
    String issuerBeside(@Nullable String own, @Nullable String ownServer) {
        Uri name = Uri.parse(Objects.toString(own, ""), null);
        boolean stands = name != null
                && origin(ISSUER).isGuess()
                && Uri.hostOf(name.hosts()).endsWith(".localhost")
                && name.path().endsWith("/oauth/token")
                && !Objects.toString(ownServer, "").contains("//" + name.hosts());
        return stands ? Objects.requireNonNull(own) : getIssuer();
    }
}
