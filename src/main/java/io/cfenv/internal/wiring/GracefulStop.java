package io.cfenv.internal.wiring;

import java.util.List;
import java.util.Map;

/** Lets running requests finish at SIGTERM, within the 10 seconds after which the platform kills the process. */
final class GracefulStop {
    private static final String TIMEOUT = "quarkus.shutdown.timeout";

    private GracefulStop() {}

    static void configure(AutoConfiguration app) {
        PlatformDefault stop = new PlatformDefault(app, "shutdown", "A stop");
        if (app.runtime() == RuntimeFamily.QUARKUS
                && app.hasClass(HttpPort.QUARKUS)
                && stop.applies(app.own().key(List.of(TIMEOUT)))) {
            stop.act(
                    "running requests get 7 seconds to finish",
                    Map.of(
                            TIMEOUT,
                            "7s",
                            "quarkus.thread-pool.shutdown-interrupt",
                            "1s",
                            "quarkus.thread-pool.shutdown-check-interval",
                            "1s"));
        }
    }
}
