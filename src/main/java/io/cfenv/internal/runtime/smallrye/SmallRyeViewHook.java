package io.cfenv.internal.runtime.smallrye;

import io.cfenv.internal.runtime.source.Handshake;
import io.quarkus.runtime.annotations.StaticInitSafe;
import io.smallrye.config.ConfigSourceInterceptor;
import io.smallrye.config.ConfigSourceInterceptorContext;
import io.smallrye.config.ConfigSourceInterceptorFactory;
import io.smallrye.config.ConfigValue;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Shows auto-configuration the finished config. It sits above all other interceptors, so it sees what the
 * application gets, with the runtime's other spellings of a key already applied.
 */
public final class SmallRyeViewHook implements ConfigSourceInterceptor {
    private static final long serialVersionUID = 1L;

    /** The environment source's other names for the variables. They break maps and mappings over the real keys. */
    private static final Set<String> HIDDEN = Set.of("vcap.services", "vcap.application", "vcap.services.file.path");

    private transient volatile @Nullable ConfigSourceInterceptorContext attached;

    private SmallRyeViewHook() {}

    @Override
    public @Nullable ConfigValue getValue(ConfigSourceInterceptorContext chain, String name) {
        attach(chain);
        return HIDDEN.contains(name) ? null : chain.proceed(name);
    }

    @Override
    public Iterator<String> iterateNames(ConfigSourceInterceptorContext chain) {
        attach(chain);
        List<String> names = SmallRyeView.of(chain).names();
        names.removeAll(HIDDEN);
        return names.iterator();
    }

    /** Only the finished chain has the source that answers, and it alone has files from quarkus.config.locations. */
    @SuppressWarnings({"ReferenceEquality", "try"})
    private void attach(ConfigSourceInterceptorContext chain) {
        if (chain != attached && Handshake.current() == null) {
            try (Handshake offer = Handshake.offer(SmallRyeView.of(chain))) {
                if (chain.proceed(Handshake.KEY) != null) {
                    attached = chain;
                }
            }
        }
    }

    /** Gives the priority. */
    @StaticInitSafe
    public static final class Factory implements ConfigSourceInterceptorFactory {
        @Override
        public ConfigSourceInterceptor getInterceptor(ConfigSourceInterceptorContext chain) {
            return new SmallRyeViewHook();
        }

        @Override
        public OptionalInt getPriority() {
            return OptionalInt.of(Integer.MAX_VALUE - 1000);
        }
    }
}
