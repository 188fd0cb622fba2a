package messaging;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Incoming;

/** Sends to one channel, and hears from another on the same topic. */
@Path("/kafka")
@ApplicationScoped
public class Loop {
    private final Set<String> received = ConcurrentHashMap.newKeySet();

    @Inject
    @Channel("out")
    Emitter<String> out;

    @Incoming("in")
    public void receive(String message) {
        received.add(message);
    }

    @GET
    public String trip(@QueryParam("value") String value) throws InterruptedException {
        out.send(value);
        for (int wait = 0; wait < 600 && !received.contains(value); wait++) {
            Thread.sleep(100);
        }
        return received.contains(value) ? value : "failed: nothing came back";
    }
}
