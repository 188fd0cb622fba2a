package app;

import jakarta.annotation.sql.DataSourceDefinition;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.sql.Connection;
import java.sql.SQLException;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import javax.sql.DataSource;

/** Its address and its login are wrong, and must change nothing. */
@DataSourceDefinition(
        name = "java:app/db",
        className = "io.cfenv.jdbc.BoundDataSource",
        properties = "binding=shop",
        serverName = "127.0.0.9",
        user = "wrong",
        password = "wrong")
@Path("/notes")
@ApplicationScoped
public class Notes {
    @PersistenceContext
    EntityManager entities;

    /** A failure comes after the row has reached the database. */
    @GET
    @Transactional
    public String add(@QueryParam("id") String id) {
        Note note = new Note();
        note.id = id;
        entities.persist(note);
        entities.flush();
        if (id.equals("fail")) {
            throw new IllegalStateException("flushed and rolled back");
        }
        return entities.createNativeQuery("select ssl from pg_stat_ssl where pid = pg_backend_pid()")
                .getSingleResult()
                .toString();
    }

    @GET
    @Path("other")
    public String other() throws NamingException, SQLException {
        try (Connection connection =
                InitialContext.<DataSource>doLookup("jdbc/reports").getConnection()) {
            return connection.getCatalog();
        }
    }
}
