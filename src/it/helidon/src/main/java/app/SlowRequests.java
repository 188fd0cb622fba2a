package app;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.container.AsyncResponse;
import jakarta.ws.rs.container.Suspended;
import jakarta.ws.rs.core.StreamingOutput;
import java.nio.charset.StandardCharsets;
import javax.sql.DataSource;
import probe.Slow;

@Path("/slow")
@ApplicationScoped
public class SlowRequests {
    @Inject
    @Named("main")
    DataSource main;

    @GET
    @Path("plain")
    public String plain(@QueryParam("how") String how) {
        return Slow.work(how, () -> main);
    }

    @GET
    @Path("async")
    public void async(@QueryParam("how") String how, @Suspended AsyncResponse response) {
        new Thread(() -> response.resume(plain(how))).start();
    }

    @GET
    @Path("body")
    public StreamingOutput body(@QueryParam("how") String how) {
        return out -> {
            // More than any buffer, so that the headers have left.
            out.write(" ".repeat(100_000).getBytes(StandardCharsets.UTF_8));
            out.write(plain(how).getBytes(StandardCharsets.UTF_8));
        };
    }

    @GET
    @Path("failure")
    public String failure() {
        throw new IllegalStateException("as asked");
    }
}
