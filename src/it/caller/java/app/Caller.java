package app;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.rest.client.inject.RegisterRestClient;
import org.eclipse.microprofile.rest.client.inject.RestClient;

@Path("/call")
@ApplicationScoped
public class Caller {
    @Inject
    @RestClient
    Instance<Rules> rules;

    @GET
    public String call() {
        return rules.get().ask();
    }

    @ApplicationScoped
    @RegisterRestClient(configKey = "rules")
    public interface Rules {
        @GET
        @Path("echo")
        String ask();
    }
}
