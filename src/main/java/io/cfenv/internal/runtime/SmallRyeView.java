package io.cfenv.internal.runtime;

import io.cfenv.internal.wiring.ConfigView;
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
final class SmallRyeView implements ConfigView {
    private final ConfigSourceInterceptorContext chain;

    SmallRyeView(ConfigSourceInterceptorContext chain) {
        this.chain = chain;
    }

    @Override
    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (Iterator<String> all = chain.iterateNames(); all.hasNext(); ) {
            names.add(all.next());
        }
        return names;
    }

    @Override
    public ConfigView.@Nullable Written written(String key) {
        ConfigValue value = Expressions.withoutExpansion(new Supplier<ConfigValue>() {
            @Override
            public ConfigValue get() {
                return chain.proceed(key);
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

    /** SmallRye drops the value of an expression that it cannot expand. */
    @Override
    public @Nullable String value(String key) {
        ConfigValue value = chain.proceed(key);
        return value == null ? null : value.getValue();
    }
}
