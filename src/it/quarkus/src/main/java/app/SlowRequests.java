package app;

import io.quarkus.virtual.threads.VirtualThreads;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import javax.sql.DataSource;
import probe.Slow;

@Path("/slow")
public class SlowRequests {
    @Inject
    Instance<DataSource> main;

    /** The executor of RunOnVirtualThread, which a build on Java 17 cannot use. */
    @Inject
    @VirtualThreads
    Instance<ExecutorService> virtual;

    @GET
    @Path("plain")
    public String plain(@QueryParam("how") String how) {
        return Slow.work(how, main::get);
    }

    @GET
    @Path("async")
    public CompletionStage<String> async(@QueryParam("how") String how) {
        return CompletableFuture.supplyAsync(() -> Slow.work(how, main::get), virtual.get());
    }

    @GET
    @Path("failure")
    public String failure() {
        throw new IllegalStateException("as asked");
    }
}
