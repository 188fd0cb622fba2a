package io.cfenv.internal.keys;

import io.cfenv.internal.data.Fields;
import io.cfenv.internal.settings.Settings;
import java.util.List;
import java.util.StringJoiner;
import org.eclipse.microprofile.config.spi.ConfigProviderResolver;
import org.jspecify.annotations.Nullable;

/** What sets the MicroProfile Config implementations apart: expressions, lists and hooks. */
public enum ConfigDialect {
    SMALLRYE(Escaping.SMALLRYE),
    /** SmallRye inside a server that hides its classes from applications. */
    LIBERTY(Escaping.SMALLRYE),
    HELIDON(Escaping.HELIDON),
    PAYARA(Escaping.PAYARA),
    UNKNOWN(Escaping.REFUSE);

    private final Escaping escaping;

    ConfigDialect(Escaping escaping) {
        this.escaping = escaping;
    }

    public static ConfigDialect detect() {
        try {
            return of(ConfigProviderResolver.instance().getClass().getName());
        } catch (IllegalStateException noImplementation) {
            return UNKNOWN;
        }
    }

    public static ConfigDialect of(String resolver) {
        if (resolver.startsWith("io.smallrye.") || resolver.startsWith("io.quarkus.")) {
            return SMALLRYE;
        }
        if (resolver.startsWith("io.openliberty.") && resolver.contains("SmallRye")) {
            return LIBERTY;
        }
        if (resolver.startsWith("io.helidon.")) {
            return HELIDON;
        }
        return resolver.startsWith("fish.payara.") ? PAYARA : UNKNOWN;
    }

    /** SmallRye reads the flag for expressions with {@code Boolean.parseBoolean}; the others also take 1, yes and on. */
    public boolean takesOnlyTrue() {
        return escaping == Escaping.SMALLRYE;
    }

    public Escaping escaping(Settings settings) {
        if (!settings.expressions()) {
            return Escaping.NONE;
        }
        return this == UNKNOWN ? EscapingProbe.find() : escaping;
    }

    /** The items as one value that splits back into just those items, or null where there is no such value. */
    @Nullable
    String join(List<?> items) {
        StringJoiner joined = new StringJoiner(",");
        for (int i = 0; i < items.size(); i++) {
            String item = items.get(i) instanceof Fields ? null : Fields.scalar(items.get(i));
            // Splitting drops empty items.
            if (item == null || item.isEmpty()) {
                return null;
            }
            if (escaping == Escaping.SMALLRYE) {
                item = item.replace("\\", "\\\\");
            } else if (this == UNKNOWN ? item.contains("\\") : item.endsWith("\\") && i < items.size() - 1) {
                return null;
            }
            joined.add(item.replace(",", "\\,"));
        }
        return joined.toString();
    }
}
