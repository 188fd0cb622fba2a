package probe;

import io.cfenv.AppEnv;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.nio.file.Paths;
import java.util.Map;
import org.eclipse.microprofile.config.Config;

/** Tells a test what the application sees. It shows secrets, so it is for loopback only. */
@Path("/probe")
@Produces("text/plain;charset=UTF-8")
@ApplicationScoped
public class Probe {
    @Inject
    Injected injected;

    @Inject
    Config config;

    @GET
    public String injected() {
        return injected.toJson();
    }

    @GET
    @Path("key")
    public String key(@QueryParam("name") String name) {
        return config.getOptionalValue(name, String.class).orElse("(absent)");
    }

    /** The name that a project's files give. */
    @GET
    @Path("name")
    public String name(@QueryParam("folder") String folder) {
        return AppEnv.builder()
                .environment(Map.of())
                .workingDirectory(Paths.get(folder))
                .build()
                .getName()
                .orElse("(absent)");
    }
}
