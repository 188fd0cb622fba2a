package io.cfenv.config;

import io.cfenv.input.AppContext;
import io.cfenv.input.Settings;
import io.quarkus.runtime.annotations.StaticInitSafe;

/**
 * Serves {@code vcap.application.*}, {@code vcap.services.*}, {@code vcap.by-tag.*} and {@code vcap.by-label.*} at
 * ordinal 275.
 *
 * <pre>{@code
 * @ConfigProperty(name = "vcap.services.db.credentials.password") String password;
 * }</pre>
 *
 * <p>Values are escaped for the config implementation in use, so read them through a {@code Config}.
 */
@StaticInitSafe
public final class VcapConfigSource extends KeySource {
    private final boolean building;

    /** Creates the source for the calling application. */
    public VcapConfigSource() {
        this(AppContext.of(AppContext.callerLoader()), Dialect.detect());
    }

    VcapConfigSource(AppContext context, Dialect dialect) {
        super(context, dialect);
        this.building = dialect == Dialect.SMALLRYE && QuarkusPhase.current() == QuarkusPhase.BUILD;
    }

    @Override
    boolean isReady() {
        return !building;
    }

    @Override
    void fill(KeyTable empty, Settings settings) {
        BindingKeys.fill(empty, context.appEnv(settings));
    }

    @Override
    public String getName() {
        return "cfenv bindings";
    }
}
