package io.cfenv.config;

import io.cfenv.input.AppContext;
import io.cfenv.input.Fields;
import io.cfenv.input.Settings;
import java.util.List;
import java.util.StringJoiner;
import org.eclipse.microprofile.config.spi.ConfigProviderResolver;
import org.jspecify.annotations.Nullable;

/** What sets the MicroProfile Config implementations apart: expressions, lists and hooks. */
enum Dialect {
    SMALLRYE(Escaping.SMALLRYE),
    /** SmallRye inside a server that hides its classes from applications. */
    LIBERTY(Escaping.SMALLRYE),
    HELIDON(Escaping.HELIDON),
    PAYARA(Escaping.PAYARA),
    UNKNOWN(Escaping.REFUSE);

    private final Escaping escaping;

    Dialect(Escaping escaping) {
        this.escaping = escaping;
    }

    static Dialect detect() {
        try {
            return of(ConfigProviderResolver.instance().getClass().getName());
        } catch (IllegalStateException noImplementation) {
            return UNKNOWN;
        }
    }

    static Dialect of(String resolver) {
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
    Settings plainSettings(AppContext context) {
        return context.plainSettings(escaping == Escaping.SMALLRYE);
    }

    Escaping escaping(Settings settings) {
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
