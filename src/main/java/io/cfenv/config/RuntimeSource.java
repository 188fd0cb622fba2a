package io.cfenv.config;

import io.cfenv.input.AppContext;
import io.cfenv.input.Settings;
import io.cfenv.runtime.ConfigView;
import io.cfenv.runtime.Helidon;
import io.cfenv.runtime.Quarkus;
import io.cfenv.runtime.Wiring;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Serves the runtime's own keys. It is empty until a hook shows it what the application has configured itself. */
final class RuntimeSource extends KeySource {
    private final boolean quiet;
    private @Nullable ConfigView view;
    private @Nullable Wiring decided;
    private boolean deciding;

    /** A quiet source is for a config that is replaced before any client reads it. */
    RuntimeSource(AppContext context, Dialect dialect, boolean quiet) {
        super(context, dialect);
        this.quiet = quiet;
    }

    synchronized void attach(ConfigView finished) {
        view = finished;
    }

    @Override
    @Nullable
    String take(Handshake offer) {
        if (offer.view == null) {
            return super.take(offer);
        }
        attach(offer.view);
        return "attached";
    }

    @Override
    synchronized void tookEffect() {
        if (!quiet && decided != null) {
            decided.report();
        }
        decided = null;
    }

    /** Helidon builds a config just to ask it for the profile, and decisions made there would be logged in vain. */
    @Override
    boolean mayServe(String name) {
        return !name.startsWith("mp.config.");
    }

    /** The view includes this source, which must not see its own answers. */
    @Override
    synchronized boolean isReady() {
        return view != null && !deciding;
    }

    /** Never shared: these keys depend on the rest of the config. */
    @Override
    KeyTable table(Settings current) {
        return newTable(current);
    }

    @Override
    synchronized void fill(KeyTable empty, Settings settings) {
        deciding = true;
        try {
            Wiring wiring = new Wiring(context, settings, Objects.requireNonNull(view));
            if (dialect == Dialect.HELIDON) {
                Helidon.configure(wiring);
            } else {
                Quarkus.configure(wiring);
            }
            wiring.noteUnchosen();
            decided = wiring;
            for (Map.Entry<String, String> key : wiring.keys().entrySet()) {
                empty.put(key.getKey(), key.getValue());
            }
        } finally {
            deciding = false;
        }
    }

    @Override
    public String getName() {
        return "cfenv auto-configuration";
    }
}
