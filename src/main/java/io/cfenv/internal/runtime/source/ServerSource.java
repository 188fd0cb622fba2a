package io.cfenv.internal.runtime.source;

import io.cfenv.internal.Assembly;
import io.cfenv.internal.keys.ConfigDialect;
import io.cfenv.internal.wiring.ConfigView;
import org.eclipse.microprofile.config.spi.ConfigProviderResolver;

/**
 * Serves MicroProfile's own keys in a server that has no hook. To see what the application has set, it builds a second
 * config from the same sources. That is why it exists only where a binding has such keys.
 */
public final class ServerSource extends RuntimeSource {
    private static final ThreadLocal<Boolean> COPYING = new ThreadLocal<>();

    ServerSource(Assembly assembly, ConfigDialect dialect) {
        super(assembly, dialect, false);
    }

    /** Whether the config being built is such a second one. */
    public static boolean isCopying() {
        return COPYING.get() != null;
    }

    @Override
    boolean mayServe(String name) {
        return (name.startsWith("mp.") || name.startsWith("otel.") || name.contains("/mp-rest/"))
                && super.mayServe(name);
    }

    @Override
    boolean hasView() {
        return true;
    }

    /** New each time, because Payara remembers that a key was missing. */
    @Override
    synchronized ConfigView view() {
        COPYING.set(true);
        try {
            return new SourcesView(
                    ConfigProviderResolver.instance()
                            .getBuilder()
                            .forClassLoader(assembly.classPath().loader())
                            .addDefaultSources()
                            .addDiscoveredSources()
                            .withSources(this)
                            .build(),
                    false);
        } finally {
            COPYING.remove();
        }
    }
}
