package io.cfenv.internal.wiring;

import io.cfenv.internal.report.Statement;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A default that acts only on the platform, yields to the application, and is one line among the decisions.
 *
 * @param name as in {@code cfenv.autoconfig.<name>.enabled}
 * @param subject what the line is about
 */
public record PlatformDefault(AutoConfiguration app, String name, String subject) {
    /**
     * Says whether it is to act. On the platform, a no is logged with its reason.
     *
     * @param ownKey a key that the application has set for the same purpose, or null
     */
    public boolean applies(@Nullable String ownKey) {
        if (app.catalog().deployment().isLocal()) {
            return false;
        }
        String off = app.catalog().offSwitch(name);
        if (off != null || ownKey != null) {
            app.record(Outcome.of(
                    Outcome.Status.LEFT_ALONE,
                    subject,
                    off != null
                            ? Statement.of("turned-off", "{text}", off)
                            : Statement.of("own-setting", "the application sets {}", String.valueOf(ownKey))));
        }
        return off == null && ownKey == null;
    }

    /** Serves the keys, and logs the subject with what it now does. */
    public void act(String effect, Map<String, String> keys) {
        app.record(Outcome.configured("", Statement.of(name, "{text}: {text}", subject, effect), keys));
    }
}
