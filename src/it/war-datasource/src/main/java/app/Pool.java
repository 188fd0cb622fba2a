package app;

import jakarta.annotation.Resource;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.lang.management.ManagementFactory;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import javax.management.JMException;
import javax.management.ObjectName;
import javax.sql.DataSource;

@Path("/pool")
@ApplicationScoped
public class Pool {
    @Resource(lookup = "java:app/db")
    DataSource database;

    @GET
    public String run(@QueryParam("sql") String sql) throws SQLException {
        try (Connection connection = database.getConnection();
                Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(sql)) {
            result.next();
            return result.getString(1);
        }
    }

    /** Loses its session in a transaction, and carries on as if it had not. */
    @GET
    @Path("torn")
    @Transactional
    public String torn() throws SQLException {
        run("insert into note values ('before') returning id");
        try {
            run("select pg_terminate_backend(pg_backend_pid())");
        } catch (SQLException lost) {
            return run("insert into note values ('after') returning id");
        }
        return "not lost";
    }

    /** How many deployments of this application the JVM still holds. */
    @GET
    @Path("copies")
    public String copies() throws JMException {
        System.gc();
        Object classes = ManagementFactory.getPlatformMBeanServer()
                .invoke(
                        new ObjectName("com.sun.management:type=DiagnosticCommand"),
                        "vmClassHierarchy",
                        new Object[] {new String[] {"app.Root"}},
                        new String[] {String[].class.getName()});
        return Long.toString(classes.toString()
                .lines()
                .filter(line -> line.contains("app.Root/"))
                .count());
    }
}
