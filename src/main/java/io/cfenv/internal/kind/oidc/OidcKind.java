package io.cfenv.internal.kind.oidc;

import io.cfenv.internal.check.Probe;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.Brokers;
import io.cfenv.internal.recognition.Field;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.List;

/** Sign-on. Many services carry a client id and a secret for their own API, so those alone are no evidence. */
public final class OidcKind implements Kind {
    public static final String QUARKUS = "io.quarkus.oidc.runtime.OidcRecorder";

    public static final String QUARKUS_JWT = "io.quarkus.smallrye.jwt.runtime.auth.MpJwtValidator";
    public static final String HELIDON_JWT = "io.helidon.microprofile.jwt.auth.JwtAuthProvider";

    static final Field ISSUER = Field.address("issuer", "issuer", "issueruri", "issuerurl");
    static final Field SERVER_URL = Field.address("server-url");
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
    static final Field SCOPE = Field.option("scope");
    static final Field TENANT = Field.option("tenant", "tenantclaim");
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

    @Override
    public BasicConnection connect(BindingFields fields) {
        return new OidcConnection(fields);
    }

    /** Other services bear an issuer's tag because that is how they are called. */
    @Override
    public boolean claims(Binding binding, Spellings credentials) {
        return Brokers.anyNamedIn("oidc", Brokers.labelsOf(binding))
                || (Brokers.anyNamedIn("oidc", binding.tags())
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
                && !credentials.values().containsKey("tokenserviceurl");
    }

    @Override
    public Probe probe() {
        return new OidcProbe();
    }
}
