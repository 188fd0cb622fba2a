package io.cfenv.internal.runtime.smallrye;

import io.cfenv.internal.Assembly;
import io.cfenv.internal.keys.ConfigDialect;
import io.cfenv.internal.runtime.source.Handshake;
import io.cfenv.internal.runtime.source.RuntimeSource;
import io.cfenv.internal.wiring.AutoConfiguration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Serves the keys of extensions that read theirs while SmallRye is still making the config, when no source from a
 * factory is in it yet. It decides on the config as those extensions see it.
 */
final class EarlySource extends RuntimeSource {
    EarlySource(Assembly assembly, boolean quiet) {
        super(assembly, ConfigDialect.SMALLRYE, quiet);
    }

    /** Ignores the finished config's view, which is for the main source. This one gets its own from SmallRyeSources. */
    @Override
    @Nullable
    protected String take(Handshake offer) {
        return null;
    }

    @Override
    protected Map<String, String> decide(AutoConfiguration decisions) {
        return decisions.decideEarly();
    }

    @Override
    protected boolean isLast() {
        return false;
    }

    @Override
    public String getName() {
        return "cfenv early auto-configuration";
    }
}
