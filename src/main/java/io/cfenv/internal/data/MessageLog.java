package io.cfenv.internal.data;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Logs each message once, because runtimes build their config several times. As a consumer it takes warnings. */
public final class MessageLog implements Consumer<String> {
    private static final String CATEGORY = "io.cfenv";

    private final Set<String> warnings = new LinkedHashSet<>();
    private final Set<String> decisions = new LinkedHashSet<>();
    private final @Nullable Consumer<String> listener;

    /** With a listener, messages go to that instead of the logger. */
    public MessageLog(@Nullable Consumer<String> listener) {
        this.listener = listener;
    }

    @Override
    public void accept(String warning) {
        warn(warning, warning);
    }

    /** The log may say more than the list of warnings, which pages show. */
    public synchronized void warn(String warning, String logged) {
        if (warnings.add(warning)) {
            log(true, logged);
        }
    }

    public synchronized void info(String decision) {
        if (decisions.add(decision)) {
            log(false, decision);
        }
    }

    public synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }

    public synchronized List<String> decisions() {
        return List.copyOf(decisions);
    }

    private void log(boolean warning, String message) {
        if (listener != null) {
            listener.accept(message);
        } else if (System.getProperty("java.util.logging.manager") != null) {
            // Such a runtime has started this log already, and System.Logger would first search for a way to it.
            Logger.getLogger(CATEGORY).log(warning ? Level.WARNING : Level.INFO, message);
        } else {
            System.getLogger(CATEGORY).log(warning ? System.Logger.Level.WARNING : System.Logger.Level.INFO, message);
        }
    }
}
