package probe;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.MatrixParam;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Tells a test which resource a request reached, with which parameters, and what the application takes for its URI. */
@Path("/links")
@Produces("text/plain;charset=UTF-8")
@ApplicationScoped
public class Links {
    @GET
    @Path("uris")
    public String uris(@Context UriInfo uris) {
        return uris.getBaseUri() + " " + uris.getAbsolutePath() + " " + uris.getRequestUri();
    }

    @GET
    @Path("redirect")
    public Response redirect() {
        return Response.seeOther(URI.create("links/uris")).build();
    }

    @GET
    @Path("created")
    public Response created() {
        return Response.created(URI.create("/links/uris")).build();
    }

    @GET
    @Path("echo/{one}")
    public String one(
            @PathParam("one") String one,
            @MatrixParam("m") String matrix,
            @QueryParam("q") List<String> query,
            @Context UriInfo uris) {
        return "one " + one + " " + matrix + " " + query + seen(uris);
    }

    @GET
    @Path("echo/{one}/{rest: .*}")
    public String more(@PathParam("one") String one, @PathParam("rest") String rest, @Context UriInfo uris) {
        return "more " + one + " " + rest + seen(uris);
    }

    private static String seen(UriInfo uris) {
        return line(uris::getPath)
                + line(() -> new TreeMap<>(uris.getQueryParameters()))
                + line(uris::getBaseUri)
                + line(uris::getAbsolutePath)
                + line(uris::getRequestUri);
    }

    /** A runtime may serve a request of which it cannot make a URI. */
    private static String line(Supplier<Object> part) {
        try {
            return "\n" + part.get();
        } catch (RuntimeException e) {
            return "\nfailed";
        }
    }
}
