package io.cfenv.internal.runtime.smallrye;

import io.cfenv.internal.wiring.ConfigView;
import io.smallrye.config.ConfigSourceContext;
import io.smallrye.config.ConfigSourceInterceptorContext;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.Expressions;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A SmallRye config, seen from the top of its chain of interceptors. */
public abstract class SmallRyeView implements ConfigView {
    /** The name of the source of variables. */
    public static final String ENVIRONMENT = "EnvConfigSource";

    abstract @Nullable ConfigValue lookUp(String key);

    abstract Iterator<String> iterateNames();

    /** The finished config. */
    public static SmallRyeView of(ConfigSourceInterceptorContext chain) {
        return new SmallRyeView() {
            @Override
            ConfigValue lookUp(String key) {
                return chain.proceed(key);
            }

            @Override
            Iterator<String> iterateNames() {
                return chain.iterateNames();
            }
        };
    }

    /** The config as factories see it, without one another's sources. */
    public static SmallRyeView of(ConfigSourceContext unfinished) {
        return new SmallRyeView() {
            @Override
            ConfigValue lookUp(String key) {
                return unfinished.getValue(key);
            }

            @Override
            Iterator<String> iterateNames() {
                return unfinished.iterateNames();
            }
        };
    }

    @Override
    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (Iterator<String> all = iterateNames(); all.hasNext(); ) {
            names.add(all.next());
        }
        return names;
    }

    @Override
    public ConfigView.@Nullable Written written(String key) {
        ConfigValue value = Expressions.withoutExpansion(new Supplier<@Nullable ConfigValue>() {
            @Override
            public @Nullable ConfigValue get() {
                return lookUp(key);
            }
        });
        return value == null || value.getValue() == null
                ? null
                : new Written(
                        key,
                        value.getValue(),
                        Objects.toString(value.getConfigSourceName()),
                        value.getConfigSourceOrdinal());
    }

    /** SmallRye drops the value of an expression that it cannot expand. An empty value is none, as in any config. */
    @Override
    public @Nullable String value(String key) {
        ConfigValue value = lookUp(key);
        return value == null || "".equals(value.getValue()) ? null : value.getValue();
    }
}
