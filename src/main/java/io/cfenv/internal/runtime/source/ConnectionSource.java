package io.cfenv.internal.runtime.source;

import io.cfenv.internal.Assembly;
import io.cfenv.internal.Snapshot;
import io.cfenv.internal.keys.ConfigDialect;
import io.cfenv.internal.keys.KeyTable;

/** Serves {@code vcap.connections.*} and {@code vcap.<kind>.*}. */
final class ConnectionSource extends KeySource {
    ConnectionSource(Assembly assembly, ConfigDialect dialect) {
        super(assembly, dialect);
    }

    @Override
    KeyTable table(Snapshot snapshot) {
        return snapshot.connectionKeys(dialect);
    }

    @Override
    public String getName() {
        return "cfenv connections";
    }
}
