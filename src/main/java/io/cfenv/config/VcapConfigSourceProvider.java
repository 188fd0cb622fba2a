package io.cfenv.config;

import io.cfenv.internal.Assembly;
import io.cfenv.internal.keys.ConfigDialect;
import io.cfenv.internal.runtime.DerivedSources;
import io.quarkus.runtime.annotations.StaticInitSafe;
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
        return DerivedSources.of(loader == null ? Assembly.ofCaller() : Assembly.of(loader), ConfigDialect.detect());
    }
}
