package io.cfenv.internal.wiring;

import io.cfenv.internal.data.Parse;
import io.cfenv.internal.report.Statement;
import java.time.Duration;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lets running requests finish at SIGTERM, within the 10 seconds after which the platform kills the process. */
public final class GracefulStop {
    /** How long after SIGTERM a request may run. The rest is for closing pools and for threads that are stuck. */
    public static final int SECONDS = 7;

    /** Where we serve this key, our extension waits for Helidon's requests. */
    public static final String HELIDON_GRACE = "server.shutdown-grace-period";

    /** Helidon has it from version 4. */
    public static final String HELIDON_FILTER = "io.helidon.webserver.http.Filter";

    private static final String HELIDON_3 = "io.helidon.webserver.NettyWebServer";
    private static final String EFFECT = "running requests get " + SECONDS + " seconds to finish";
    private static final String TIMEOUT = "quarkus.shutdown.timeout";
    private static final String DELAY = "quarkus.shutdown.delay";
    private static final String POOL_INTERRUPT = "quarkus.thread-pool.shutdown-interrupt";
    private static final String POOL_CHECK = "quarkus.thread-pool.shutdown-check-interval";
    private static final String POOL_TIMEOUT = "quarkus.thread-pool.shutdown-timeout";

    private GracefulStop() {}

    static void configure(AutoConfiguration app) {
        PlatformDefault stop = new PlatformDefault(app, "shutdown", "Graceful shutdown");
        if (app.runtime() == RuntimeFamily.QUARKUS && app.hasClass(HttpPort.QUARKUS)) {
            onQuarkus(app, stop);
        } else if (app.runtime() == RuntimeFamily.HELIDON && app.hasClass(HttpPort.HELIDON)) {
            onHelidon(app, stop);
        }
    }

    private static void onHelidon(AutoConfiguration app, PlatformDefault stop) {
        if (app.hasClass(HELIDON_FILTER)) {
            if (stop.applies(app.own().key(List.of(HELIDON_GRACE)))) {
                // What a request gets after that, once it is interrupted.
                stop.act(EFFECT, Map.of(HELIDON_GRACE, "PT0.5S"));
            }
        } else if (app.hasClass(HELIDON_3) && stop.applies(null)) {
            app.record(Outcome.of(
                    Outcome.Status.LEFT_ALONE,
                    stop.subject(),
                    Statement.of("cuts-requests", "Helidon 3 cuts running requests. On Helidon 4 they finish")));
        }
    }

    private static void onQuarkus(AutoConfiguration app, PlatformDefault stop) {
        Duration timeout = Duration.ofSeconds(SECONDS).minus(delay(app));
        String own = app.own().key(List.of(TIMEOUT));
        if (!stop.applies(own == null && timeout.toMillis() <= 0 ? DELAY : own)) {
            return;
        }
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put(TIMEOUT, timeout.toString());
        String effect = EFFECT;
        // The three work together: any of ours would undo one of the application's.
        String pool = app.own().key(List.of(POOL_INTERRUPT), "10");
        pool = pool == null ? app.own().key(List.of(POOL_CHECK), "5") : pool;
        pool = pool == null ? app.own().key(List.of(POOL_TIMEOUT), "1M") : pool;
        if (pool == null) {
            keys.put(POOL_INTERRUPT, "PT1S");
            keys.put(POOL_CHECK, "PT1S");
            keys.put(POOL_TIMEOUT, "PT1.2S");
        } else {
            effect += ". The thread pool is left alone, as the application sets " + pool;
        }
        stop.act(effect, keys);
        // The build fixes this key, and its default then looks like a value of the application's.
        String virtual = app.view().value("quarkus.virtual-threads.shutdown-timeout");
        if (Runtime.version().feature() >= 21 && app.launch() == Launch.PACKAGED && "1M".equals(virtual)) {
            VirtualThreadStop.install(app.loader());
        }
    }

    /** Quarkus waits this long before its timeout begins. One that we cannot read leaves us no time. */
    private static Duration delay(AutoConfiguration app) {
        String text = app.view().value(DELAY);
        if (text == null || Parse.isNo(app.view().value(DELAY + "-enabled"))) {
            return Duration.ZERO;
        }
        text = text.strip();
        try {
            if (text.endsWith("ms")) {
                return Duration.ofMillis(Long.parseLong(text.substring(0, text.length() - 2)));
            }
            return Parse.digits(text) >= 0
                    ? Duration.ofSeconds(Parse.digits(text))
                    : Duration.parse(text.regionMatches(true, 0, "P", 0, 1) ? text : "PT" + text);
        } catch (NumberFormatException | DateTimeParseException unreadable) {
            return Duration.ofSeconds(SECONDS);
        }
    }
}
