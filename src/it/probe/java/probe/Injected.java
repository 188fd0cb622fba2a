package probe;

import io.cfenv.AppEnv;
import io.cfenv.Credentials;
import io.cfenv.Service;
import io.cfenv.cdi.BoundService;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.json.Json;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** What an application would inject, on any runtime. */
@Dependent
public class Injected {
    @Inject
    @ConfigProperty(name = "vcap.services.api.credentials.password")
    String password;

    @Inject
    @ConfigProperty(name = "vcap.services.api.credentials.port")
    int number;

    @Inject
    @ConfigProperty(name = "vcap.services.api.credentials.list")
    List<String> list;

    @Inject
    @ConfigProperty(name = "vcap.services.api.credentials.region")
    String region;

    @Inject
    AppEnv env;

    @Inject
    @BoundService("api")
    Service service;

    @Inject
    @BoundService("api")
    Credentials credentials;

    @Inject
    @BoundService("absent")
    Instance<Service> absent;

    @Inject
    Connections connections;

    public String toJson() {
        return Json.createObjectBuilder()
                .add("password", password)
                .add("number", number)
                .add("list", Json.createArrayBuilder(list))
                .add("region", region)
                .add("local", env.isLocal())
                .add("name", env.getName().orElse(""))
                .add("port", env.getPort())
                .add("url", env.getUrl())
                .add("service", service.getName())
                .add("credentials", credentials.getPassword().orElse(""))
                .add(
                        "current",
                        AppEnv.current()
                                .getServiceCreds("api")
                                .flatMap(Credentials::getPassword)
                                .orElse(""))
                .add("absent", failure())
                .add("connections", connections.toJson())
                .build()
                .toString();
    }

    private String failure() {
        try {
            return "injected " + absent.get();
        } catch (RuntimeException e) {
            return e.getMessage();
        }
    }
}
