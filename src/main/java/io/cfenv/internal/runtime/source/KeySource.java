package io.cfenv.internal.runtime.source;

import io.cfenv.CfEnvException;
import io.cfenv.internal.Assembly;
import io.cfenv.internal.Snapshot;
import io.cfenv.internal.keys.ConfigDialect;
import io.cfenv.internal.keys.KeyTable;
import io.cfenv.internal.settings.Settings;
import java.util.Map;
import java.util.Set;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/**
 * A source whose keys are worked out on first use. It starts from the settings that it can read alone, and a runtime's
 * hook may hand it those of the whole config while that is being built.
 */
public abstract class KeySource implements ConfigSource {
    public final Assembly assembly;
    final ConfigDialect dialect;

    private @Nullable Settings settings;
    private volatile @Nullable KeyTable table;

    KeySource(Assembly assembly, ConfigDialect dialect) {
        this.assembly = assembly;
        this.dialect = dialect;
    }

    abstract KeyTable table(Snapshot snapshot);

    /** Whether the name is worth filling the table for. */
    boolean mayServe(String name) {
        return name.startsWith(KeyTable.ROOT);
    }

    /** Called once the keys are being served. */
    void tookEffect(Snapshot snapshot) {}

    /** Takes what a hook offers. Null lets the offer go on to the other sources. */
    @Nullable
    protected String take(Handshake offer) {
        if (offer.settings != null) {
            use(offer.settings);
        }
        return null;
    }

    /** False while the source must look empty. */
    boolean isReady() {
        return true;
    }

    public final synchronized void use(Settings found) {
        if (!found.equals(settings)) {
            settings = found;
            table = null;
        }
    }

    private synchronized Settings settings() {
        if (settings == null) {
            settings = assembly.plainSettings(dialect.takesOnlyTrue());
        }
        return settings;
    }

    private synchronized @Nullable KeyTable load() {
        if (table == null && isReady()) {
            try {
                Snapshot snapshot = assembly.snapshot(settings());
                table = table(snapshot);
                tookEffect(snapshot);
            } catch (CfEnvException e) {
                if (!QuarkusPhase.cannotShowFailure()) {
                    throw e;
                }
                return null;
            }
        }
        return table;
    }

    @Override
    public @Nullable String getValue(String name) {
        KeyTable keys = table;
        String value = keys == null ? null : keys.get(name);
        if (value != null) {
            return value;
        }
        if (name.equals(Handshake.KEY)) {
            Handshake offer = Handshake.current();
            return offer == null ? null : take(offer);
        }
        if (keys == null && mayServe(name)) {
            keys = load();
            return keys == null ? null : keys.get(name);
        }
        return null;
    }

    @Override
    public Map<String, String> getProperties() {
        KeyTable keys = Handshake.current() == null ? load() : null;
        return keys == null ? Map.of() : keys.listed();
    }

    @Override
    public Set<String> getPropertyNames() {
        return getProperties().keySet();
    }

    @Override
    public int getOrdinal() {
        try {
            return settings().ordinal();
        } catch (CfEnvException e) {
            if (!QuarkusPhase.cannotShowFailure()) {
                throw e;
            }
            return 0;
        }
    }

    @Override
    public String toString() {
        return getName();
    }
}
