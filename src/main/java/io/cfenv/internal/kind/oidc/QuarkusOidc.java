package io.cfenv.internal.kind.oidc;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.settings.Settings;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Client;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** quarkus-oidc: bearer tokens, and browser login where the application asks for it. */
final class QuarkusOidc extends QuarkusOidcKeys {
    private static final String ROOT = "quarkus.oidc.";

    QuarkusOidc(AutoConfiguration app) {
        super(app, ROOT, "auth-server-url", "application-type", "tenant-paths", "tenant-enabled");
    }

    @Override
    protected @Nullable String missing() {
        return unless(OidcKind.QUARKUS, "OIDC");
    }

    @Override
    protected List<String> addressKeys(Client client) {
        return client.keys("auth-server-url", "token.issuer", "jwks-path", "token-path");
    }

    /** Each gives keys or a check of its own, which ours would replace. */
    @Override
    protected List<String> ownWiringKeys(Client client) {
        List<String> keys = super.ownWiringKeys(client);
        keys.addAll(client.keys("provider", "public-key", "certificate-chain.trust-store-file"));
        return keys;
    }

    /** A path follows the server, and "any" names no issuer. */
    @Override
    protected boolean namesNoServer(String key, String value) {
        return key.endsWith("issuer")
                ? value.equals("any")
                : key.matches(".*(jwks|(?<!jwt\\.)token)-path") && Uri.schemeOf(value) == null;
    }

    @Override
    protected Map<String, String> keys(Client client, OidcConnection oidc) {
        String prefix = client.prefix();
        if (Parse.isYes(app.view().value(prefix + "token.require-jwt-introspection-only"))) {
            throw new CfEnvException("the application asks for introspection, which would ignore the audience");
        }
        if (client.name().isEmpty() && !app.isNamedInASetting("oidc") && hasOnlyOtherTenants()) {
            throw new CfEnvException("the application has tenants of its own and no default one; to add it, set "
                    + Settings.serviceKey("oidc"));
        }
        Map<String, String> keys = common(client, oidc);
        keys.put(
                prefix + "token.issuer",
                oidc.issuerBeside(
                        app.view().value(prefix + "token.issuer"), app.view().value(prefix + "auth-server-url")));
        if (oidc.tenant != null) {
            app.putUnlessSet(keys, prefix + "token.required-claims.app_tid", oidc.tenant);
        }
        if (Objects.toString(app.view().value(prefix + "token.audience"), "any").equals("any")
                && app.withItems(prefix + "token.audience").size() == 1) {
            keys.put(prefix + "token.audience", String.join(",", oidc.getAudiences()));
        }
        // Introspection and UserInfo vouch for any client's token.
        keys.put(prefix + "token.allow-jwt-introspection", "false");
        keys.put(prefix + "token.allow-opaque-token-introspection", "false");
        keys.put(prefix + "token.verify-access-token-with-user-info", "false");
        keys.put(prefix + "introspection-path", "");
        keys.put(prefix + "jwks-path", oidc.getJwksUri().orElse(""));
        keys.put(prefix + "authorization-path", Objects.toString(oidc.authorizationUri, ""));
        keys.put(prefix + "user-info-path", Objects.toString(oidc.userInfoUri, ""));
        keys.put(prefix + "end-session-path", Objects.toString(oidc.logoutUri, ""));
        boolean complete =
                oidc.getJwksUri().isPresent() && oidc.getTokenUri().isPresent() && oidc.authorizationUri != null;
        keys.put(prefix + "discovery-enabled", Boolean.toString(!complete));
        app.putUnlessSet(keys, prefix + "roles.role-claim-path", "scope");
        String type = Objects.toString(app.view().value(prefix + "application-type"), "service");
        boolean forBrowsers = !type.equalsIgnoreCase("service");
        if (forBrowsers) {
            browserLogin(keys, prefix, oidc);

            // The check sees only our keys. This one tells it that the client's secret may be sent.
            keys.put(prefix + "application-type", type);
        }
        return keys;
    }

    private void browserLogin(Map<String, String> keys, String prefix, OidcConnection oidc) {
        // The ID token has no scopes. But Quarkus then verifies the access token, which only a UAA addresses to the
        // client.
        if (oidc.isUaa) {
            app.putUnlessSet(keys, prefix + "roles.source", "accesstoken");
        }
        if (oidc.scopes != null) {
            app.putUnlessSet(keys, prefix + "authentication.scopes", oidc.scopes.replace(' ', ','));
        } else if (oidc.isUaa && app.view().value(prefix + "authentication.scopes") == null) {
            // Asked for no scope, a UAA grants all that the client and the user share. Asked for openid, only that.
            app.putUnlessSet(keys, prefix + "authentication.add-openid-scope", "false");
        }
    }

    /** Quarkus then keeps the default tenant off, and turning it on would admit new callers. */
    private boolean hasOnlyOtherTenants() {
        return app.view().value(ROOT + "auth-server-url") == null
                && app.names().stream()
                        .anyMatch(name -> name.startsWith(ROOT)
                                && name.endsWith(".auth-server-url")
                                && app.view().value(name) != null);
    }

    @Override
    protected List<String> secretKeys(Client client) {
        return client.keys("introspection-credentials.secret");
    }

    @Override
    protected String issuerKey(Client client) {
        return client.prefix() + "token.issuer";
    }
}
