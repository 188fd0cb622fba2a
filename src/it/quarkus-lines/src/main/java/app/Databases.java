package app;

import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import javax.sql.DataSource;
import probe.RoundTrip;

@Path("/trip/jdbc")
public class Databases {
    @Inject
    Instance<DataSource> main;

    @GET
    public String jdbc(@QueryParam("value") String value) {
        return RoundTrip.jdbc(main::get, value);
    }
}
