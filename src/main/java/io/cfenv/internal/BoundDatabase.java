package io.cfenv.internal;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.MessageLog;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.kind.jdbc.BoundDriver;
import io.cfenv.internal.kind.jdbc.JdbcConnection;
import io.cfenv.internal.kind.jdbc.JdbcKind;
import io.cfenv.internal.settings.Settings;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The database and the driver behind a {@code BoundDataSource}. */
public final class BoundDatabase {
    private static final String NO_CONNECTION = "08001";

    private final String name;
    private final JdbcConnection database;
    private final BoundDriver driver;
    private final MessageLog log;

    private BoundDatabase(String name, JdbcConnection database, BoundDriver driver, MessageLog log) {
        this.name = name;
        this.database = database;
        this.driver = driver;
        this.log = log;
    }

    /** With no name, the chosen one. The first loader is the application's. */
    public static BoundDatabase find(@Nullable String nameOrAlias, List<ClassLoader> loaders) throws SQLException {
        try {
            Snapshot app = Assembly.of(loaders.get(0)).current();
            Map<String, JdbcConnection> all = app.catalog().candidates(JdbcKind.KIND, JdbcConnection.class);
            String name = nameOrAlias == null
                    ? app.catalog().chosen().get(JdbcKind.KIND)
                    : app.catalog().find(JdbcKind.KIND, nameOrAlias);
            JdbcConnection database = name == null ? null : all.get(name);
            if (name == null || database == null) {
                throw new SQLException(whyNone(nameOrAlias, all.keySet(), app), NO_CONNECTION);
            }
            BoundDriver driver = BoundDriver.find(database, loaders);
            if (driver == null) {
                throw new SQLException(
                        "Binding '" + Messages.show(name) + "' needs the driver " + BoundDriver.classFor(database)
                                + ". Add it to the application, or on Liberty to the library that holds this class.",
                        NO_CONNECTION);
            }
            app.log().info("A BoundDataSource takes binding '" + Messages.show(name) + "'");
            return new BoundDatabase(name, database, driver, app.log());
        } catch (CfEnvException e) {
            throw new SQLException(e.getMessage(), NO_CONNECTION);
        }
    }

    private static String whyNone(@Nullable String wanted, Set<String> databases, Snapshot app) {
        String named = wanted == null ? app.settings().get(Settings.serviceKey(JdbcKind.KIND)) : wanted;
        if (named == null && databases.size() > 1) {
            return "Several databases are bound: " + Messages.show(databases)
                    + ". Give the datasource the property binding=<name>, or set " + Settings.serviceKey(JdbcKind.KIND)
                    + ".";
        }
        return (named == null
                        ? "No usable database is bound"
                        : "No usable database is bound as '" + Messages.show(named) + "'. Databases: "
                                + Messages.show(databases))
                + ". Bind one and restart, or on a laptop set " + Settings.VCAP_FILE
                + ". The log under io.cfenv names any binding that cannot be used.";
    }

    /** Zero seconds leave the driver's own time. */
    public java.sql.Connection connect(int loginSeconds) throws SQLException {
        try {
            return driver.connect(loginSeconds);
        } catch (CfEnvException e) {
            throw new SQLException(
                    "Binding '" + Messages.show(name) + "' cannot be used: " + e.getMessage(), NO_CONNECTION);
        }
    }

    public void ignoreUser(@Nullable String username) {
        if (username != null
                && !username.isEmpty()
                && !username.equals(database.getUsername().orElse(""))) {
            log.accept("A BoundDataSource logs in as binding '" + Messages.show(name)
                    + "' says, and ignores the user that it was given. For another, set "
                    + database.setting("options.username") + " and .password.");
        }
    }
}
