package probe;

import io.cfenv.Service;
import io.cfenv.cdi.BoundService;
import io.cfenv.connection.Connection;
import io.cfenv.connection.Recognizer;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Instance;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.json.Json;
import jakarta.json.JsonObjectBuilder;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Connections as an application injects them. Only "api" is bound at every start. */
@Dependent
public class Connections {
    @Inject
    @BoundService("api")
    Connection demanded;

    @Inject
    Connection.Vault own;

    @Inject
    @BoundService("cache")
    Instance<Connection.Redis> named;

    @Inject
    Instance<Connection.Redis> byDefault;

    @Inject
    Instance<Connection.Kafka> absent;

    @Inject
    @BoundService("cache")
    Instance<Object> anyType;

    JsonObjectBuilder toJson() {
        JsonObjectBuilder json = Json.createObjectBuilder()
                .add("demanded", demanded.getKind())
                .add("own", own.getKind())
                .add("named", attempt(() -> named.get().getPassword().orElse("")))
                .add("byDefault", attempt(() -> byDefault.get().getHost()))
                .add("absent", attempt(() -> absent.get().getKind()));
        for (Class<?> type : Connection.class.getClasses()) {
            json.add(
                    type.getSimpleName(),
                    attempt(() -> ((Connection) anyType.select(type).get()).getKind()));
        }
        return json;
    }

    private static String attempt(Supplier<String> use) {
        try {
            return use.get();
        } catch (RuntimeException e) {
            return e.getMessage();
        }
    }

    /** Nothing sends this event, but a container must still resolve the parameter. */
    static void onEvent(@Observes OwnKind event, @BoundService("api") Connection api) {}

    /** An application's own producer, from before the library had one. */
    @Dependent
    public static class OwnProducer {
        @Produces
        Connection.Vault vault() {
            return (Connection.Vault) Proxy.newProxyInstance(
                    Connection.class.getClassLoader(),
                    new Class<?>[] {Connection.Vault.class},
                    (self, method, arguments) -> "own");
        }
    }

    /** Makes a connection of "api" that configures no client. */
    public static class OwnKind implements Recognizer {
        @Override
        public String kind() {
            return "probe";
        }

        @Override
        public Optional<Map<String, String>> recognize(Service service) {
            return service.getName().equals("api") ? Optional.of(Map.of()) : Optional.empty();
        }
    }
}
