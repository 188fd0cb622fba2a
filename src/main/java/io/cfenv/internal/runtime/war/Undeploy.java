package io.cfenv.internal.runtime.war;

import io.cfenv.internal.connection.TlsFiles;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.spi.BeforeShutdown;
import jakarta.enterprise.inject.spi.Extension;
import java.net.URL;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Collections;
import java.util.logging.Logger;

/**
 * Frees what a WAR would leave in a server that outlives it. An extension, because Quarkus ignores it, and because CDI
 * tells it last, when requests have ended and beans are destroyed.
 */
public class Undeploy implements Extension {
    private static final String MYSQL_THREAD = "com.mysql.cj.jdbc.AbandonedConnectionCleanupThread";

    /** Called by the container. */
    public Undeploy() {}

    void free(@Observes BeforeShutdown event) {
        // A copy in a shared library or on a class path may still serve others.
        URL copy = Undeploy.class.getResource("Undeploy.class");
        if (copy == null || !copy.toString().contains("/WEB-INF/lib/")) {
            return;
        }
        TlsFiles.TEMPORARY.remove();
        // Listing loads the WAR's own copy of any driver that the server has too, and only the next list shows that.
        DriverManager.getDrivers();
        ClassLoader war = Undeploy.class.getClassLoader();
        for (Driver driver : Collections.list(DriverManager.getDrivers())) {
            if (war.equals(driver.getClass().getClassLoader())) {
                release(driver, war);
            }
        }
    }

    private static void release(Driver driver, ClassLoader war) {
        String name = driver.getClass().getName();
        try {
            DriverManager.deregisterDriver(driver);
            if (name.startsWith("com.mysql.cj.")) {
                Class.forName(MYSQL_THREAD, true, war)
                        .getMethod("uncheckedShutdown")
                        .invoke(null);
            }
        } catch (SQLException | ReflectiveOperationException e) {
            Logger.getLogger("io.cfenv")
                    .warning("The driver " + name
                            + " keeps the stopped application in memory until the server restarts ("
                            + e.getClass().getSimpleName() + ").");
        }
    }
}
