package app;

import io.quarkus.oidc.client.filter.OidcClientFilter;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.eclipse.microprofile.rest.client.inject.RestClient;

@Path("/call")
public class Caller {
    @Inject
    @RestClient
    Instance<Rules> rules;

    @Inject
    @RestClient
    Instance<Plain> plain;

    @Inject
    @RestClient
    Instance<Other> other;

    @GET
    @Path("{client}")
    public String call(@PathParam("client") String client) {
        return switch (client) {
            case "rules" -> rules.get().ask();
            case "plain" -> plain.get().ask();
            default -> other.get().ask();
        };
    }

    @RegisterRestClient(configKey = "rules")
    @OidcClientFilter("rules")
    public interface Rules {
        @GET
        @Path("echo")
        String ask();
    }

    @RegisterRestClient(configKey = "plain")
    public interface Plain {
        @GET
        @Path("echo")
        String ask();
    }

    @RegisterRestClient(configKey = "other")
    public interface Other {
        @GET
        @Path("echo")
        String ask();
    }

    @RegisterRestClient(configKey = "fixed", baseUri = "https://own.example")
    public interface Fixed {
        @GET
        String ask();
    }
}
