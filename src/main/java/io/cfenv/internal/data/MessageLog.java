package io.cfenv.internal.data;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Logs each message once, because runtimes build their config several times. As a consumer it takes warnings. */
public final class MessageLog implements Consumer<String> {
    private final Set<String> logged = new HashSet<>();
    private final @Nullable Consumer<String> listener;

    /** With a listener, messages go to that instead of the logger. */
    public MessageLog(@Nullable Consumer<String> listener) {
        this.listener = listener;
    }

    @Override
    public void accept(String warning) {
        log(System.Logger.Level.WARNING, warning);
    }

    public void info(String message) {
        log(System.Logger.Level.INFO, message);
    }

    private synchronized void log(System.Logger.Level level, String message) {
        if (!logged.add(message)) {
            return;
        }
        if (listener == null) {
            System.getLogger("io.cfenv").log(level, message);
        } else {
            listener.accept(message);
        }
    }
}
