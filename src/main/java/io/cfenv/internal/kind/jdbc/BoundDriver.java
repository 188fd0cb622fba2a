package io.cfenv.internal.kind.jdbc;

import java.sql.Driver;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** The application's JDBC driver for a binding, with the URL and the login that it is to get. */
public final class BoundDriver {
    /** It would also end a long query. */
    private static final String READ_TIMEOUT = "socketTimeout";
    /** Drivers count milliseconds in an int. */
    private static final int MOST_SECONDS = Integer.MAX_VALUE / 1000;

    private final JdbcConnection database;
    private final SqlDialect dialect;
    private final Driver driver;

    private BoundDriver(JdbcConnection database, SqlDialect dialect, Driver driver) {
        this.database = database;
        this.dialect = dialect;
        this.driver = driver;
    }

    /** Null where none of the loaders has a driver that fits. DriverManager would see only our own loader's. */
    public static @Nullable BoundDriver find(JdbcConnection database, List<ClassLoader> loaders) {
        for (SqlDialect dialect : database.dialect.drivers()) {
            for (ClassLoader loader : loaders) {
                try {
                    return new BoundDriver(
                            database,
                            dialect,
                            Class.forName(dialect.driverClass, true, loader)
                                    .asSubclass(Driver.class)
                                    .getConstructor()
                                    .newInstance());
                } catch (ReflectiveOperationException | LinkageError notThere) {
                    // Another loader or driver may do.
                }
            }
        }
        return null;
    }

    public static String classFor(JdbcConnection database) {
        return database.dialect.driverClass;
    }

    /** Opens a connection as the binding says. Zero seconds leave the driver's own time for the login. */
    public java.sql.Connection connect(int seconds) throws SQLException {
        ServerPool pool = ServerPool.calling();
        java.sql.Connection first = logIn(seconds);
        return pool == null ? first : RenewedConnection.of(pool, first, () -> logIn(seconds));
    }

    private java.sql.Connection logIn(int seconds) throws SQLException {
        String url = url();
        if (seconds <= 0) {
            return connect(url, Map.of());
        }
        // The driver's own options end the thread and close the socket of a login that we have given up.
        JdbcUrl parsed = parsed(url);
        Map<String, String> options = new HashMap<>(dialect.loginTimeouts(Math.min(seconds, MOST_SECONDS)));
        if (!dialect.liftsReadTimeout(parsed) || parsed.get("sockettimeout") != null) {
            options.remove(READ_TIMEOUT);
        }
        return TimedLogin.within(seconds, () -> {
            java.sql.Connection connection = connect(url, options);
            if (options.containsKey(READ_TIMEOUT)) {
                liftReadTimeout(connection);
            }
            return connection;
        });
    }

    private static void liftReadTimeout(java.sql.Connection connection) throws SQLException {
        try {
            connection.setNetworkTimeout(Runnable::run, 0);
        } catch (SQLException e) {
            connection.close();
            throw e;
        }
    }

    String url() {
        return database.url(dialect);
    }

    JdbcUrl parsed(String url) {
        return database.parsed(dialect, url);
    }

    /** For a check, in which no answer may take longer. */
    java.sql.Connection connectBriefly(String url, int seconds) throws SQLException {
        return connect(url, dialect.timeouts(seconds));
    }

    private java.sql.Connection connect(String url, Map<String, String> options) throws SQLException {
        Properties properties = new Properties();
        properties.putAll(options);
        database.getUsername().ifPresent(user -> properties.setProperty("user", user));
        database.getPassword().ifPresent(password -> properties.setProperty("password", password));
        java.sql.Connection connection = driver.connect(url, properties);
        if (connection == null) {
            throw new SQLException("The driver " + dialect.driverClass + " does not take the binding's URL", "08001");
        }
        return connection;
    }
}
