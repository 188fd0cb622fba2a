package io.cfenv.internal.keys;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.spi.ConfigBuilder;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.jspecify.annotations.Nullable;

/** Finds the rules of a config implementation by sending awkward values through a scratch config. */
final class EscapingProbe implements ConfigSource {
    private static final String PREFIX = "probe.";

    /**
     * A rule may depend on whether a value holds an expression, or any {@code $}. The first two tell the known rules
     * apart with no exception, whose classes are slow to load.
     */
    private static final List<String> VALUES = List.of(
            "a\\${x:y}b",
            "a$b$$c\\$d\\\\e{f}$",
            "a\\b\\\\c\\n\\,d\\",
            "a$$b\\$c${x}d\\${y}e\\{\\}\\\\g\\n${z:h}${}${f$");

    private static final List<String> ITEMS = List.of("a,b", "c\\d\\\\e", "f\\,g", " h\\");

    private final Config config;
    private @Nullable String written;
    private int keys;

    /** The builder must be a new one, with no sources. */
    EscapingProbe(ConfigBuilder builder) {
        config = builder.withSources(this).build();
    }

    /** The first rule under which the samples come back unchanged. */
    Escaping escaping() {
        for (Escaping escaping : Escaping.values()) {
            if (fits(escaping)) {
                return escaping;
            }
        }
        return Escaping.REFUSE_BACKSLASHES_TOO;
    }

    private boolean fits(Escaping escaping) {
        try {
            for (String value : VALUES) {
                String escaped = escaping.escape(value);
                if (escaped != null && !value.equals(config.getValue(offer(escaped), String.class))) {
                    return false;
                }
            }
            return true;
        } catch (RuntimeException readAsExpression) {
            return false;
        }
    }

    Joining joining() {
        for (Joining joining : Joining.values()) {
            String joined = joining.join(ITEMS);
            if (joined != null && ITEMS.equals(Arrays.asList(config.getValue(offer(joined), String[].class)))) {
                return joining;
            }
        }
        return Joining.PLAIN_ITEMS;
    }

    /** Under a new key each time, because Payara remembers values. */
    private String offer(String value) {
        written = value;
        return PREFIX + keys++;
    }

    @Override
    public Set<String> getPropertyNames() {
        return Set.of();
    }

    @Override
    public @Nullable String getValue(String name) {
        return name.startsWith(PREFIX) ? written : null;
    }

    @Override
    public String getName() {
        return "cfenv escaping probe";
    }
}
