package io.cfenv.sample;

import io.agroal.api.AgroalDataSource;
import io.quarkus.arc.InjectableInstance;
import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** Shows that the datasource works, though nothing in this application says where it is. */
@ApplicationScoped
class Database {
    private final InjectableInstance<AgroalDataSource> source;

    Database(InjectableInstance<AgroalDataSource> source) {
        this.source = source;
    }

    private boolean isBound() {
        return source.getHandle().getBean().isActive();
    }

    /** Whether a PostgreSQL is bound and does not answer. */
    boolean isDown() {
        if (!isBound()) {
            return false;
        }
        try (Connection connection = source.get().getConnection()) {
            return !connection.isValid(3);
        } catch (SQLException e) {
            return true;
        }
    }

    /** The answer, or empty where no PostgreSQL is bound. */
    String query() {
        if (!isBound()) {
            return "";
        }
        try (Connection connection = source.get().getConnection();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("select current_setting('server_version'), now()")) {
            rows.next();
            return "PostgreSQL " + rows.getString(1) + " says it is " + rows.getString(2);
        } catch (SQLException e) {
            // The driver's message names the host and the user, which are credential values.
            Log.warnf("The query failed with SQL state %s", e.getSQLState());
            return "The query failed with SQL state " + e.getSQLState();
        }
    }
}
