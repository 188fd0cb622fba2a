package io.cfenv.internal.kind.oidc;

import io.cfenv.internal.check.Probe;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.Brokers;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.List;

/** Sign-on. Many services carry a client id and a secret for their own API, so those alone are no evidence. */
public final class OidcKind implements Kind {
    public static final String QUARKUS = "io.quarkus.oidc.runtime.OidcRecorder";

    public static final String QUARKUS_JWT = "io.quarkus.smallrye.jwt.runtime.auth.MpJwtValidator";
    public static final String HELIDON_JWT = "io.helidon.microprofile.jwt.auth.JwtAuthProvider";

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
                                : credentials.text(IssuerAddress.ISSUER) != null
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
