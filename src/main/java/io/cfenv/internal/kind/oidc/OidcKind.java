package io.cfenv.internal.kind.oidc;

import static io.cfenv.internal.recognition.identify.Broker.broker;
import static io.cfenv.internal.recognition.identify.Sign.field;
import static io.cfenv.internal.recognition.identify.Sign.label;

import io.cfenv.internal.check.Probe;
import io.cfenv.internal.connection.Draft;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.oauth.OAuthKeys;
import io.cfenv.internal.recognition.identify.Broker;
import io.cfenv.internal.recognition.identify.Hints;
import io.cfenv.internal.recognition.identify.Trait;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.List;

/** Sign-on. Many services carry a client id and a secret for their own API, so those alone are no evidence. */
public final class OidcKind extends Kind {
    static final String QUARKUS = "io.quarkus.oidc.runtime.OidcRecorder";

    static final String QUARKUS_JWT = "io.quarkus.smallrye.jwt.runtime.auth.MpJwtValidator";
    static final String HELIDON_JWT = "io.helidon.microprofile.jwt.auth.JwtAuthProvider";

    static final Field ISSUER = Field.address("issuer", "issuer", "issueruri", "issuerurl");
    static final Field SERVER_URL = Field.address("url", "serverurl");
    static final Field CERT_URL = Field.address("certurl");
    static final Field JWKS_URI = Field.address("jwks-uri", "jwksuri", "jwkseturi");
    static final Field TOKEN_URI = Field.TOKEN_URI.also("tokenendpoint");
    static final Field AUTHORIZATION_URI =
            Field.address("authorization-uri", "authorizationuri", "authorizationendpoint");
    static final Field USER_INFO_URI = Field.address("user-info-uri", "userinfouri", "userinfoendpoint");
    static final Field LOGOUT_URI = Field.address("end-session-endpoint");
    static final Field CLIENT_SECRET = Field.CLIENT_SECRET.also("secret");
    static final Field APPLICATION_NAME = Field.option("application-name");
    static final Field AUDIENCES = Field.option("audiences");
    static final Field SCOPE_PREFIX = Field.option("scope-prefix");
    static final Field TENANT = Field.option("tenant", "tenantclaim");
    static final Field UAA_DOMAIN = Field.option("uaadomain");
    static final Field TENANT_MODE = Field.option("tenantmode");
    static final Field PROVIDER = Field.choice("provider");

    /** The URL that the issuer names itself after, where that is not the server's. */
    static final Field ISSUING_URL = Field.address("issuing-url");

    /** For a row to imply: the server is a UAA. */
    static final Field UAA = Field.option("server");

    /** For a row to imply: the server's URL does not tell the issuer. */
    static final Field ISSUER_APART = Field.option("issuer-apart");

    /** This and the next four are for a row to imply: where an endpoint is, below the server's URL. */
    static final Field KEYS_PATH = Field.option("keys-path");

    static final Field TOKEN_PATH = Field.option("token-path");
    static final Field AUTHORIZATION_PATH = Field.option("authorization-path");
    static final Field USER_INFO_PATH = Field.option("user-info-path");
    static final Field LOGOUT_PATH = Field.option("logout-path");

    private static final List<Broker> BROKERS = List.of(
            // No user signs on through the plan for administering it.
            broker("XSUAA", label("xsuaa").whole(), field("xsappname").weak())
                    .calls(SERVER_URL, "url")
                    .calls(APPLICATION_NAME, "xsappname")
                    .implies(PROVIDER, "xsuaa")
                    .implies(UAA, "true")
                    .warns(
                            TENANT_MODE,
                            "shared",
                            "it is shared among tenants, and only the tokens of its own tenant are admitted. To serve the others, use SAP's library. If there are none, say dedicated")
                    .plans("application", "broker", "space", "default", "system", "-apiaccess"),
            // The login server and the UAA are one server under two names, and tokens carry the second.
            broker(
                            "Tanzu SSO, cloud.gov",
                            label("p-identity").whole(),
                            label("p.identity").whole(),
                            label("cloud-gov-identity-provider").whole(),
                            field("auth_domain").weak())
                    .calls(SERVER_URL, "auth_domain")
                    .derives(ISSUING_URL, "(\\w++://(?:[^/]*?\\.)??)login\\.(.*)", "$1uaa.$2", "auth_domain")
                    .implies(PROVIDER, "uaa")
                    .implies(UAA, "true"),
            // The issuer of its third version is not its URL.
            broker("IBM App ID", label("appid").whole(), field("oauthServerUrl").weak())
                    .calls(SERVER_URL, "oauthServerUrl")
                    .derives(ISSUING_URL, "(?!.*/v3/).*", "$0", "oauthServerUrl")
                    .implies(PROVIDER, "appid")
                    .implies(ISSUER_APART, "true")
                    .implies(KEYS_PATH, "/publickeys")
                    .implies(TOKEN_PATH, "/token")
                    .implies(AUTHORIZATION_PATH, "/authorization")
                    .implies(USER_INFO_PATH, "/userinfo"),
            broker("SAP Identity", label("identity").whole(), field("app_tid").weak())
                    .calls(SERVER_URL, "url")
                    .calls(TENANT, "app_tid")
                    .implies(PROVIDER, "ias")
                    .implies(KEYS_PATH, "/oauth2/certs")
                    .implies(TOKEN_PATH, "/oauth2/token")
                    .implies(AUTHORIZATION_PATH, "/oauth2/authorize")
                    .implies(USER_INFO_PATH, "/oauth2/userinfo")
                    .implies(LOGOUT_PATH, "/oauth2/logout"),
            broker(
                    "Any OpenID issuer",
                    label("oauth2").whole(),
                    label("oidc").whole(),
                    label("openid").whole()));

    public OidcKind() {
        super(
                "oidc",
                List.of(),
                BROKERS,
                Trait.YIELDS,
                Trait.OVER_HTTP,
                Trait.STANDARD_KEYS,
                Trait.SERVERS_USE_THE_DEFAULT);
    }

    @Override
    public Hints hints() {
        return new Hints(
                List.of(),
                List.of("issuer", "xsappname", "discovery", "authorizationur", "authorizationendpoint", "userinfo"),
                List.of("sso", "uaa", "keycloak", "okta", "auth0"));
    }

    @Override
    public Field secret() {
        return CLIENT_SECRET;
    }

    @Override
    public List<String> otherNames() {
        return List.of("oidc-client", "jwt", "oauth2?", "openid", "sso", "sign-?on", "xsuaa", "uaa", "ias");
    }

    @Override
    protected List<String> extensions() {
        return List.of(QUARKUS, OAuthKeys.QUARKUS_CLIENT, QUARKUS_JWT, HELIDON_JWT);
    }

    @Override
    public Draft read(BindingFields fields) {
        return new OidcConnection(fields);
    }

    /** Other services bear an issuer's tag because that is how they are called. */
    @Override
    public boolean claims(Binding binding, Spellings credentials) {
        return hasBrokerNamedIn(binding.labels())
                || (hasBrokerNamedIn(binding.tags())
                        && (binding.label().equals("user-provided")
                                ? !credentials.values().containsKey("uaa")
                                : credentials.text(ISSUER.spellings()) != null
                                        && credentials.text("uri", "url") == null));
    }

    @Override
    public List<Clients<?>> clients(AutoConfiguration app) {
        return app.runtime() == RuntimeFamily.QUARKUS
                ? List.of(new QuarkusOidc(app), new QuarkusOidcClient(app), new MicroProfileJwt(app))
                : List.of(new MicroProfileJwt(app));
    }

    /** A service that is called has a client too, but also an address beside its issuer's. */
    @Override
    public boolean mayBe(Binding binding, Spellings credentials) {
        return (binding.label().matches("(?i).*(oauth|oidc|openid).*")
                        || credentials.values().keySet().stream()
                                .anyMatch(name -> name.endsWith("clientid") || name.startsWith("issuer")))
                && credentials.text("accesstokenuri") == null
                && !(credentials.text("uri") != null && credentials.text("url") != null)
                && !credentials.values().containsKey("uaa")
                && !credentials.values().containsKey("tokenserviceurl")
                && !isClientOfAService(binding, credentials);
    }

    @Override
    public Probe probe() {
        return new OidcProbe();
    }

    /** SAP's services come with a client of an XSUAA, under their own label or beside their own URL. */
    private static boolean isClientOfAService(Binding binding, Spellings credentials) {
        return credentials.text("xsappname") != null
                && (!binding.label().equals("user-provided")
                        || credentials.values().keySet().stream()
                                .anyMatch(name -> name.matches(".*url(?<!^url|^apiurl|^sburl|^certurl)s?")));
    }
}
