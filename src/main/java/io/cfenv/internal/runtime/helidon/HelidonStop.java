package io.cfenv.internal.runtime.helidon;

import io.cfenv.internal.Assembly;
import io.cfenv.internal.runtime.source.RuntimeSource;
import io.cfenv.internal.wiring.GracefulStop;
import io.cfenv.internal.wiring.HttpPort;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.BeforeDestroyed;
import jakarta.enterprise.context.Initialized;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.spi.BeanManager;
import jakarta.enterprise.inject.spi.Extension;
import java.util.logging.Logger;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/**
 * Holds Helidon 4's stop until its running requests have finished. An extension, because Quarkus would make a bean or
 * a provider, and ignores this. On other runtimes it finds no Helidon and does nothing.
 */
public final class HelidonStop implements Extension {
    private volatile @Nullable RunningRequests requests;

    /** Called by CDI. */
    public HelidonStop() {}

    /** Before Helidon builds its server. */
    void count(@Observes @Priority(0) @Initialized(ApplicationScoped.class) Object event, BeanManager beans) {
        Class<? extends Extension> server;
        try {
            server = Class.forName(HttpPort.HELIDON).asSubclass(Extension.class);
        } catch (ClassNotFoundException anotherRuntime) {
            return;
        }
        String source = ConfigProvider.getConfig()
                .getConfigValue(GracefulStop.HELIDON_GRACE)
                .getSourceName();
        if (!RuntimeSource.NAME.equals(source)) {
            return;
        }
        try {
            requests = RunningRequests.of(beans.getExtension(server));
        } catch (ReflectiveOperationException e) {
            warn("A stop will cut running requests after all: this version of Helidon does not let us count them. Set"
                    + " cfenv.autoconfig.shutdown.enabled=false to hide this warning.");
        }
    }

    /** Before Helidon closes its connections, at priority 0, and before any pool is closed. */
    void await(@Observes @Priority(-1) @BeforeDestroyed(ApplicationScoped.class) Object event) {
        RunningRequests running = requests;
        int left = running == null ? 0 : running.awaitNone(GracefulStop.SECONDS);
        if (left > 0) {
            String text = "The stop cuts the requests that still run after " + GracefulStop.SECONDS + " seconds: "
                    + left + ".";
            // The JDK's own shutdown hook races with Helidon's, and may have closed the log.
            if (Logger.getLogger("").getHandlers().length == 0) {
                System.err.println(text);
            } else {
                warn(text);
            }
        }
    }

    private static void warn(String text) {
        Assembly.ofCaller().log().accept(text);
    }
}
