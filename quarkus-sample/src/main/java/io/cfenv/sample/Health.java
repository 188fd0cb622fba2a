package io.cfenv.sample;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/**
 * The endpoints that manifest.yml names. Quarkus' health extension would show the driver's error to anyone, and this sample
 * shows no credential value.
 */
@Path("/health")
public class Health {
    private final Database database;

    Health(Database database) {
        this.database = database;
    }

    /** Leaves the database out, because a restart would not bring it back. */
    @GET
    @Path("live")
    public Response live() {
        return Response.ok().build();
    }

    @GET
    @Path("ready")
    public Response ready() {
        return Response.status(database.isDown() ? Response.Status.SERVICE_UNAVAILABLE : Response.Status.OK)
                .build();
    }
}
