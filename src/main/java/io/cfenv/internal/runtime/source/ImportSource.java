package io.cfenv.internal.runtime.source;

import io.cfenv.internal.Assembly;
import io.cfenv.internal.Snapshot;
import io.cfenv.internal.keys.ConfigDialect;
import io.cfenv.internal.keys.KeyTable;
import io.cfenv.internal.wiring.AutoConfiguration;

/** Serves the keys of {@code cfenv.import}. To auto-configuration they are the application's own. */
final class ImportSource extends KeySource {
    ImportSource(Assembly assembly, ConfigDialect dialect) {
        super(assembly, dialect);
    }

    @Override
    boolean mayServe(String name) {
        return !name.startsWith("mp.config.");
    }

    @Override
    KeyTable table(Snapshot snapshot) {
        return snapshot.importedKeys(dialect);
    }

    @Override
    public String getName() {
        return AutoConfiguration.IMPORTS;
    }
}
