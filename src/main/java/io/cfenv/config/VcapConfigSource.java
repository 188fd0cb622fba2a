package io.cfenv.config;

import io.cfenv.internal.Assembly;
import io.cfenv.internal.keys.ConfigDialect;
import io.cfenv.internal.runtime.source.BindingSource;
import io.quarkus.runtime.annotations.StaticInitSafe;
import java.util.Map;
import java.util.Set;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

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
public final class VcapConfigSource implements ConfigSource {
    private final ConfigSource keys = new BindingSource(Assembly.ofCaller(), ConfigDialect.detect());

    /** Creates the source for the calling application. */
    public VcapConfigSource() {}

    @Override
    public @Nullable String getValue(String name) {
        return keys.getValue(name);
    }

    @Override
    public Map<String, String> getProperties() {
        return keys.getProperties();
    }

    @Override
    public Set<String> getPropertyNames() {
        return keys.getPropertyNames();
    }

    @Override
    public int getOrdinal() {
        return keys.getOrdinal();
    }

    @Override
    public String getName() {
        return keys.getName();
    }

    @Override
    public String toString() {
        return getName();
    }
}
