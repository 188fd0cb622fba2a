package io.cfenv.internal.runtime.source;

import io.cfenv.internal.settings.Settings;
import io.cfenv.internal.wiring.ConfigView;
import org.jspecify.annotations.Nullable;

/**
 * How SmallRye's hooks reach our sources. Older versions show a hook no sources, so it leaves an offer on the thread
 * and asks the config for {@link #KEY}, which each source of that config then sees.
 */
public final class Handshake implements AutoCloseable {
    public static final String KEY = "io.cfenv.handshake";

    private static final ThreadLocal<Handshake> OPEN = new ThreadLocal<>();

    final @Nullable Settings settings;
    final @Nullable ConfigView view;
    private final @Nullable Handshake outer = OPEN.get();

    private Handshake(@Nullable Settings settings, @Nullable ConfigView view) {
        this.settings = settings;
        this.view = view;
        OPEN.set(this);
    }

    public static Handshake offer(Settings settings) {
        return new Handshake(settings, null);
    }

    public static Handshake offer(ConfigView view) {
        return new Handshake(null, view);
    }

    /** Asks the sources to list nothing while the settings that they need are looked for. */
    public static Handshake hush() {
        return new Handshake(null, null);
    }

    public static @Nullable Handshake current() {
        return OPEN.get();
    }

    @Override
    public void close() {
        if (outer == null) {
            OPEN.remove();
        } else {
            OPEN.set(outer);
        }
    }
}
