package io.cfenv.jdbc;

import io.cfenv.internal.BoundDatabase;
import io.cfenv.internal.data.ClassPath;
import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * Opens connections to a bound database, through the application's driver. The server pools them. It is not XA.
 *
 * <pre>{@code
 * @DataSourceDefinition(name = "java:app/db", className = "io.cfenv.jdbc.BoundDataSource", properties = "binding=db")
 * }</pre>
 *
 * <p>The address, the login and TLS are always the binding's, as its {@code cfenv.connections} settings correct them.
 */
public final class BoundDataSource implements DataSource {
    private @Nullable String binding;
    private @Nullable BoundDatabase database;
    private volatile @Nullable PrintWriter logWriter;
    private volatile int loginTimeout;

    /** Creates one for the database behind {@code vcap.jdbc.*}. Nothing is read until the first connection. */
    public BoundDataSource() {}

    /** {@return the binding's name or alias, or null for the database behind {@code vcap.jdbc.*}} */
    public synchronized @Nullable String getBinding() {
        return binding;
    }

    /**
     * Chooses among several databases.
     *
     * @param binding a name or an alias
     */
    public synchronized void setBinding(@Nullable String binding) {
        this.binding = binding == null || binding.isBlank() ? null : binding.strip();
        this.database = null;
    }

    /**
     * Does nothing. Servers set this on any datasource, and warn where they cannot.
     *
     * @param ignored the address is the binding's
     */
    public void setServerName(@Nullable String ignored) {}

    /** Found once, on the application's thread: a pool's own threads may not see its settings. */
    private synchronized BoundDatabase database() throws SQLException {
        if (database == null) {
            database = BoundDatabase.find(
                    binding, List.of(ClassPath.callerLoader(), BoundDataSource.class.getClassLoader()));
        }
        return database;
    }

    @Override
    public Connection getConnection() throws SQLException {
        return database().connect(loginTimeout);
    }

    /** Logs in as the binding says, and warns of another user. */
    @Override
    public Connection getConnection(@Nullable String username, @Nullable String password) throws SQLException {
        database().ignoreUser(username);
        return getConnection();
    }

    @Override
    public @Nullable PrintWriter getLogWriter() {
        return logWriter;
    }

    @Override
    public void setLogWriter(@Nullable PrintWriter out) {
        logWriter = out;
    }

    @Override
    public int getLoginTimeout() {
        return loginTimeout;
    }

    /** Bounds each login as a whole, and no later query. Zero leaves the driver's own time. */
    @Override
    public void setLoginTimeout(int seconds) {
        loginTimeout = seconds;
    }

    @Override
    public Logger getParentLogger() {
        return Logger.getLogger("io.cfenv");
    }

    @Override
    public <T> T unwrap(Class<T> type) throws SQLException {
        if (!isWrapperFor(type)) {
            throw new SQLException("A BoundDataSource is no " + type.getName());
        }
        return type.cast(this);
    }

    @Override
    public boolean isWrapperFor(Class<?> type) {
        return type.isInstance(this);
    }
}
