package io.cfenv.internal.kind.jdbc;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.wiring.AutoConfiguration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells which dialect an application's JDBC driver speaks. */
final class Drivers {
    private Drivers() {}

    /** The dialect's own driver where the application has it, else one that fits, else null. */
    static @Nullable SqlDialect onClassPath(SqlDialect dialect, AutoConfiguration app) {
        for (SqlDialect driver : dialect.drivers()) {
            if (app.hasClass(driver.driverClass)) {
                return driver;
            }
        }
        return null;
    }

    /**
     * The driver that the application named, by its engine or by a class of its own.
     *
     * @throws CfEnvException where that does not fit the dialect
     */
    static SqlDialect named(String name, SqlDialect dialect) {
        for (SqlDialect driver : dialect.drivers()) {
            if (driver.isNamedBy(name.toLowerCase(Locale.ROOT))) {
                return driver;
            }
        }
        throw new CfEnvException(
                "the binding is " + dialect.id + " and the application's driver is " + Messages.show(name));
    }

    static CfEnvException none(SqlDialect dialect) {
        return new CfEnvException("the binding is " + dialect.id + " and the application has no driver for that");
    }
}
