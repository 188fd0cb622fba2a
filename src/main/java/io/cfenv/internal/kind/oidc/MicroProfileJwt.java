package io.cfenv.internal.kind.oidc;

import io.cfenv.CfEnvException;
import io.cfenv.internal.connection.TlsFiles;
import io.cfenv.internal.report.Statement;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Client;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.DevService;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** MicroProfile JWT on any runtime, with SmallRye's own keys on Quarkus. */
final class MicroProfileJwt extends Clients<OidcConnection> {
    private static final String VERIFY = "mp.jwt.verify.";

    MicroProfileJwt(AutoConfiguration app) {
        super(app, OidcConnection.class);
    }

    @Override
    protected @Nullable String missing() {
        if (RuntimeFamily.isWildFly()) {
            return "sign-on is not configured on WildFly";
        }
        if (app.runtime() == RuntimeFamily.OTHER) {
            return app.canLoad("org.eclipse.microprofile.jwt.JsonWebToken")
                    ? null
                    : "the application has no MicroProfile JWT";
        }
        return unless(app.runtime() == RuntimeFamily.QUARKUS ? OidcKind.QUARKUS_JWT : OidcKind.HELIDON_JWT, "JWT");
    }

    @Override
    protected List<Client> find(Collection<String> names) {
        return List.of(Client.only("mp.jwt."));
    }

    @Override
    protected List<String> addressKeys(Client client) {
        return List.of(VERIFY + "issuer", VERIFY + "publickey.location");
    }

    /** Each would beat the location, or fail the start beside it. */
    @Override
    protected List<String> ownWiringKeys(Client client) {
        return List.of(VERIFY + "publickey", "smallrye.jwt.verify.key.location", "smallrye.jwt.verify.secretkey");
    }

    @Override
    protected Map<String, String> keys(Client client, OidcConnection oidc) {
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put(
                VERIFY + "issuer",
                oidc.issuerBeside(
                        app.view().value(VERIFY + "issuer"), app.view().value(VERIFY + "publickey.location")));
        keys.put(
                VERIFY + "publickey.location",
                oidc.getJwksUri()
                        .orElseThrow(() -> new CfEnvException("MicroProfile JWT cannot discover the issuer's keys; set "
                                + oidc.setting("options.jwks-uri"))));
        app.putUnlessSet(keys, VERIFY + "audiences", String.join(",", oidc.getAudiences()));
        if (app.runtime() != RuntimeFamily.QUARKUS) {
            if (oidc.getCaCertificate().isPresent()) {
                app.warn(
                        Statement.of(
                                "certificates-not-given",
                                "MicroProfile JWT has no key for the sign-on binding's CA. Add that to the server's trust store."));
            }
            return keys;
        }
        app.putUnlessSet(keys, "smallrye.jwt.path.groups", "scope");
        if (oidc.isUaa) {
            // A UAA's refresh token differs from an access token in lacking this.
            app.putUnlessSet(keys, "smallrye.jwt.required.claims", "azp");
        }
        if (oidc.tls().hasAuthorities()) {
            keys.put(
                    "smallrye.jwt.client.tls.certificate.path",
                    TlsFiles.TEMPORARY.path(oidc.tls(), TlsFiles.Form.CA_PEM));
        }
        keys.put("smallrye.jwt.client.tls.trust-all", "");
        return keys;
    }

    /** What stands in Quarkus' keys where nothing is set. */
    @Override
    protected boolean namesNoServer(String key, String value) {
        return value.equals("NONE");
    }

    /** No container, but a key pair and an issuer that Quarkus makes up. */
    @Override
    protected DevService devService(Client client) {
        return new DevService(List.of(), addressKeys(client), true);
    }

    @Override
    protected String issuerKey(Client client) {
        return VERIFY + "issuer";
    }

    @Override
    protected List<String> prefixes(Client client) {
        return List.of("smallrye.jwt.client.", "smallrye.jwt.http.");
    }

    @Override
    protected boolean takesAuthorities() {
        return app.runtime() == RuntimeFamily.QUARKUS;
    }
}
