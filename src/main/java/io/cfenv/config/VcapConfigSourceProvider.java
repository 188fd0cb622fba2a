package io.cfenv.config;

import io.cfenv.input.AppContext;
import io.cfenv.input.Settings;
import io.cfenv.runtime.Catalog;
import io.quarkus.runtime.annotations.StaticInitSafe;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.eclipse.microprofile.config.spi.ConfigSourceProvider;
import org.jspecify.annotations.Nullable;

/**
 * Provides the keys that follow from the bindings: {@code vcap.connections.*}, {@code vcap.<kind>.*}, and the runtime's
 * own keys for its port and its clients.
 */
@StaticInitSafe
public final class VcapConfigSourceProvider implements ConfigSourceProvider {
    /** Creates the provider. */
    public VcapConfigSourceProvider() {}

    @Override
    public Iterable<ConfigSource> getConfigSources(@Nullable ClassLoader loader) {
        return sources(AppContext.of(loader == null ? AppContext.callerLoader() : loader), Dialect.detect());
    }

    static List<ConfigSource> sources(AppContext context, Dialect dialect) {
        if (dialect == Dialect.HELIDON) {
            return List.of(new ConnectionSource(context, dialect), new RuntimeSource(context, dialect, false));
        }
        if (dialect != Dialect.SMALLRYE) {
            return withoutHook(
                    context,
                    dialect,
                    dialect == Dialect.UNKNOWN ? "the config implementation is an unknown one" : null);
        }
        QuarkusPhase phase = QuarkusPhase.current();
        try {
            return phase == QuarkusPhase.BUILD ? List.of() : List.of(SmallRyeSources.late(context, phase));
        } catch (LinkageError e) {
            return withoutHook(context, dialect, misfit(e));
        }
    }

    static String misfit(LinkageError e) {
        return "this version of SmallRye Config does not fit (" + e + ")";
    }

    /** The reason is null for a runtime that is known to have no hook. */
    static List<ConfigSource> withoutHook(AppContext context, Dialect dialect, @Nullable String reason) {
        // Malformed input must stop the start, not the first request.
        Settings settings = dialect.plainSettings(context);
        context.adopt(settings);
        if (reason != null) {
            warnOfNoHook(context, reason);
        }
        Catalog.of(context, settings).unchosen(Set.of()).forEach(context);
        return List.of(new ConnectionSource(context, dialect));
    }

    static void warnOfNoHook(AppContext context, String reason) {
        context.accept("Auto-configuration is off, as " + reason
                + ". The vcap keys and AppEnv work; refer to them from the runtime's own keys.");
    }
}
