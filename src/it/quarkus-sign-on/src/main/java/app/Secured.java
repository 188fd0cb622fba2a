package app;

import io.quarkus.oidc.client.OidcClient;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;

@Path("/secured")
public class Secured {
    @Inject
    SecurityIdentity caller;

    @Inject
    OidcClient client;

    @GET
    @Path("read")
    @RolesAllowed("${vcap.oidc.scope-prefix:}Read")
    public String read() {
        return "roles " + caller.getRoles();
    }

    @GET
    @Path("name")
    @io.quarkus.security.Authenticated
    public String name() {
        return "signed on as " + caller.getPrincipal().getName();
    }

    /** The token that the application gets for its own calls. */
    @GET
    @Path("token")
    public String token() {
        return client.getTokens().await().indefinitely().getAccessToken();
    }
}
