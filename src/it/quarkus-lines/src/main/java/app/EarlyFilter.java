package app;

import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.Provider;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Gets its key during static initialisation. */
@Provider
public class EarlyFilter implements ContainerRequestFilter {
    @ConfigProperty(name = "vcap.services.api.credentials.region")
    String region;

    @Override
    public void filter(ContainerRequestContext request) {
        if (request.getUriInfo().getQueryParameters().containsKey("early")) {
            request.abortWith(Response.ok(region).build());
        }
    }
}
