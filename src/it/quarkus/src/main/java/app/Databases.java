package app;

import io.vertx.mutiny.sqlclient.Pool;
import io.vertx.mutiny.sqlclient.Tuple;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import javax.sql.DataSource;
import probe.RoundTrip;

@Path("/trip")
public class Databases {
    @Inject
    Instance<DataSource> main;

    @Inject
    @io.quarkus.agroal.DataSource("reports")
    Instance<DataSource> reports;

    @Inject
    Instance<Pool> pool;

    @GET
    @Path("jdbc")
    public String jdbc(@QueryParam("value") String value) {
        return RoundTrip.jdbc(main::get, value);
    }

    @GET
    @Path("reports")
    public String reports(@QueryParam("value") String value) {
        return RoundTrip.jdbc(reports::get, value);
    }

    @GET
    @Path("reactive")
    public String reactive(@QueryParam("value") String value) {
        return RoundTrip.attempt(() -> {
            pool.get().query(RoundTrip.CREATE).executeAndAwait();
            pool.get().preparedQuery("insert into probe values ($1)").executeAndAwait(Tuple.of(value));
            return pool.get()
                    .preparedQuery("select v || '@' || current_database() from probe where v = $1")
                    .executeAndAwait(Tuple.of(value))
                    .iterator()
                    .next()
                    .getString(0);
        });
    }

    @GET
    @Path("session")
    public String session() {
        return RoundTrip.attempt(() -> pool.get()
                .query("select concat_ws(' ', current_database(), current_setting('application_name'), ssl)"
                        + " from pg_stat_ssl where pid = pg_backend_pid()")
                .executeAndAwait()
                .iterator()
                .next()
                .getString(0));
    }
}
