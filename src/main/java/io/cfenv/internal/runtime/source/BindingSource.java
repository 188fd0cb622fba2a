package io.cfenv.internal.runtime.source;

import io.cfenv.internal.Assembly;
import io.cfenv.internal.Snapshot;
import io.cfenv.internal.keys.ConfigDialect;
import io.cfenv.internal.keys.KeyTable;

/** Serves the application and its bindings as they were delivered. */
public final class BindingSource extends KeySource {
    private final boolean building;

    public BindingSource(Assembly assembly, ConfigDialect dialect) {
        super(assembly, dialect);
        this.building = dialect == ConfigDialect.SMALLRYE && QuarkusPhase.current() == QuarkusPhase.BUILD;
    }

    @Override
    boolean isReady() {
        return !building;
    }

    @Override
    KeyTable table(Snapshot snapshot) {
        return snapshot.bindingKeys(dialect);
    }

    @Override
    public String getName() {
        return "cfenv bindings";
    }
}
