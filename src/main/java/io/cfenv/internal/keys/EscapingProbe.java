package io.cfenv.internal.keys;

import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.spi.ConfigBuilder;
import org.eclipse.microprofile.config.spi.ConfigProviderResolver;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/** Finds the escaping of an unknown implementation by sending an awkward value through a scratch config. */
public final class EscapingProbe implements ConfigSource {
    private static final String KEY = "probe";
    private static final String VALUE = "a$$b\\$c${x}d\\${y}e\\{\\}${f$";

    private final String written;

    private EscapingProbe(String written) {
        this.written = written;
    }

    public static Escaping find() {
        try {
            return find(ConfigProviderResolver.instance()::getBuilder);
        } catch (IllegalStateException noImplementation) {
            return Escaping.NONE;
        }
    }

    public static Escaping find(Supplier<ConfigBuilder> builders) {
        for (Escaping escaping : Escaping.values()) {
            String written = escaping.escape(VALUE);
            if (written != null && survives(written, builders)) {
                return escaping;
            }
        }
        return Escaping.REFUSE;
    }

    private static boolean survives(String written, Supplier<ConfigBuilder> builders) {
        try {
            return VALUE.equals(builders.get()
                    .withSources(new EscapingProbe(written))
                    .build()
                    .getValue(KEY, String.class));
        } catch (RuntimeException readAsExpression) {
            return false;
        }
    }

    @Override
    public Set<String> getPropertyNames() {
        return Set.of(KEY);
    }

    @Override
    public @Nullable String getValue(String name) {
        return name.equals(KEY) ? written : null;
    }

    @Override
    public String getName() {
        return "cfenv escaping probe";
    }
}
