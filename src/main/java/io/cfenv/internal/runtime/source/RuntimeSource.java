package io.cfenv.internal.runtime.source;

import io.cfenv.internal.Assembly;
import io.cfenv.internal.Snapshot;
import io.cfenv.internal.keys.ConfigDialect;
import io.cfenv.internal.keys.KeyTable;
import io.cfenv.internal.settings.Settings;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.ConfigView;
import io.cfenv.internal.wiring.Launch;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Serves the runtime's own keys. It is empty until a hook shows it what the application has configured itself. */
public class RuntimeSource extends KeySource {
    public static final String NAME = "cfenv auto-configuration";
    public static final String QUARKUS = "io.quarkus.runtime.Application";

    private final boolean quiet;
    private @Nullable ConfigView view;
    private @Nullable AutoConfiguration decided;
    private boolean deciding;

    /** A quiet source is for a config that is replaced before any client reads it. */
    public RuntimeSource(Assembly assembly, ConfigDialect dialect, boolean quiet) {
        super(assembly, dialect);
        this.quiet = quiet;
    }

    public synchronized void attach(ConfigView finished) {
        view = finished;
    }

    @Override
    @Nullable
    protected String take(Handshake offer) {
        if (offer.view == null) {
            return super.take(offer);
        }
        attach(offer.view);
        return "attached";
    }

    @Override
    synchronized void tookEffect(Snapshot snapshot) {
        AutoConfiguration decisions = decided;
        decided = null;
        if (!quiet && decisions != null) {
            decisions.report(view());
            if (decisions.runtime() != RuntimeFamily.OTHER
                    && snapshot.settings().get(Settings.REQUIRE) != null) {
                RequiredBindings.insist(snapshot, decisions.denied());
            }
            if (decisions.runtime() != RuntimeFamily.OTHER
                    && snapshot.settings().asksForCheck()) {
                StartCheck.ofClients(snapshot, decisions, view());
                if (isLast()) {
                    StartCheck.nameTheRest(snapshot);
                }
            }
        }
    }

    /** Helidon builds a config just to ask it for the profile, and decisions made there would be logged in vain. */
    @Override
    boolean mayServe(String name) {
        return !name.startsWith("mp.config.");
    }

    /** The view includes this source, which must not see its own answers. */
    @Override
    synchronized boolean isReady() {
        return hasView() && !deciding;
    }

    synchronized boolean hasView() {
        return view != null;
    }

    synchronized ConfigView view() {
        return Objects.requireNonNull(view);
    }

    @Override
    synchronized KeyTable table(Snapshot snapshot) {
        deciding = true;
        try {
            AutoConfiguration decisions = snapshot.autoConfiguration(
                    runtime(), QuarkusPhase.isDevOrTest() ? Launch.DEV : Launch.PACKAGED, view());
            KeyTable table = snapshot.newTable(dialect);
            for (Map.Entry<String, String> key : decide(decisions).entrySet()) {
                table.put(key.getKey(), key.getValue());
            }
            decided = decisions;
            return table;
        } finally {
            deciding = false;
        }
    }

    /** Whether no other source decides after this one. */
    protected boolean isLast() {
        return true;
    }

    protected Map<String, String> decide(AutoConfiguration decisions) {
        return decisions.decide();
    }

    private RuntimeFamily runtime() {
        if (dialect == ConfigDialect.HELIDON) {
            return RuntimeFamily.HELIDON;
        }
        return assembly.classPath().hasClass(QUARKUS) ? RuntimeFamily.QUARKUS : RuntimeFamily.OTHER;
    }

    @Override
    public String getName() {
        return NAME;
    }
}
