package io.cfenv.internal.runtime.smallrye;

import io.cfenv.internal.keys.ConfigDialect;
import io.cfenv.internal.runtime.source.RawVariables;
import io.cfenv.internal.wiring.TelemetryResource;
import io.quarkus.runtime.annotations.StaticInitSafe;
import io.smallrye.config.ConfigSourceInterceptor;
import io.smallrye.config.ConfigSourceInterceptorContext;
import io.smallrye.config.ConfigSourceInterceptorFactory;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.Priorities;
import java.util.OptionalInt;
import org.eclipse.microprofile.config.Config;
import org.jspecify.annotations.Nullable;

/** Keeps SmallRye from expanding the platform's variables, and lets joined attributes win. It sits below expressions. */
public final class SmallRyeHook implements ConfigSourceInterceptor {
    /** Its value is an expression, which a config that expands them turns into {@code true}. */
    public static final String PROBE = "io.cfenv.probe";

    private static final long serialVersionUID = 1L;

    /** Whether the config expands expressions. */
    private final boolean expands;

    private SmallRyeHook(boolean expands) {
        this.expands = expands;
    }

    @Override
    public @Nullable ConfigValue getValue(ConfigSourceInterceptorContext chain, String name) {
        if (name.equals(PROBE)) {
            return ConfigValue.builder()
                    .withName(name)
                    .withValue("${io.cfenv.unset:true}")
                    .build();
        }
        ConfigValue joined =
                name.contains(TelemetryResource.KEY) ? chain.proceed(TelemetryResource.JOINED + name) : null;
        if (joined != null) {
            return joined.withName(name).withConfigSourceOrdinal(Integer.MAX_VALUE);
        }
        ConfigValue value = chain.proceed(name);
        if (!expands || value == null || value.getValue() == null || !RawVariables.contains(name)) {
            return value;
        }
        // With no safe way to write it, the variable is hidden: an error would stop whoever reads every property.
        String escaped = ConfigDialect.SMALLRYE.escaping().escape(value.getValue());
        return escaped == null ? null : value.withValue(escaped);
    }

    /** A factory, because SmallRye would read an interceptor's priority from an annotation, which is slow to load. */
    @StaticInitSafe
    public static final class Factory implements ConfigSourceInterceptorFactory {
        @Override
        public ConfigSourceInterceptor getInterceptor(ConfigSourceInterceptorContext chain) {
            // SmallRye reads the flag at this moment too, and in this way.
            ConfigValue flag = chain.proceed(Config.PROPERTY_EXPRESSIONS_ENABLED);
            return new SmallRyeHook(flag == null || Boolean.parseBoolean(flag.getValue()));
        }

        @Override
        public OptionalInt getPriority() {
            return OptionalInt.of(Priorities.LIBRARY + 240);
        }
    }
}
