package secured;

import jakarta.annotation.security.RolesAllowed;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.SecurityContext;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.jwt.JsonWebToken;

@Path("/secured")
@RequestScoped
public class Secured {
    @Inject
    JsonWebToken token;

    @Inject
    @ConfigProperty(name = "vcap.oidc.scope-prefix")
    java.util.Optional<String> prefix;

    /** The way in docs/sign-on.md for runtimes that take no roles from scopes. */
    @GET
    @Path("read")
    public Response read(@Context SecurityContext caller) {
        if (caller.getUserPrincipal() == null || token.getRawToken() == null) {
            return Response.status(401).build();
        }
        Object scope = token.getClaim("scope");
        boolean granted = List.of(String.valueOf(scope).split("[\\[\\]\", ]+")).contains(prefix.orElse("") + "Read");
        return Response.status(granted ? 200 : 403).build();
    }

    @GET
    @Path("role")
    @RolesAllowed("shop!t7.Read")
    public String role() {
        return "";
    }
}
