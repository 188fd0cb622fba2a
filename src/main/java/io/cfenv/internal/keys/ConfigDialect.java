package io.cfenv.internal.keys;

import io.cfenv.internal.settings.Settings;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.CompletableFuture;
import org.eclipse.microprofile.config.spi.ConfigProviderResolver;
import org.jspecify.annotations.Nullable;

/**
 * A MicroProfile Config implementation. Its name tells which hooks it has. How it reads expressions and lists changes
 * between versions, so that is found by a round trip, once.
 */
public enum ConfigDialect {
    SMALLRYE,
    /** SmallRye inside a server that hides its classes from applications. */
    LIBERTY,
    HELIDON,
    PAYARA,
    UNKNOWN,
    /** The command line prints keys, and has no implementation to ask. */
    PRINTED;

    @SuppressWarnings("ImmutableEnumChecker") // Any thread finds the same.
    private volatile @Nullable Escaping escaping;

    @SuppressWarnings("ImmutableEnumChecker")
    private volatile @Nullable Joining joining;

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
        return this == SMALLRYE || this == LIBERTY;
    }

    public Escaping escaping(Settings settings) {
        return settings.expressions() ? escaping() : Escaping.NONE;
    }

    /** The rule for a config that expands expressions. */
    public Escaping escaping() {
        Escaping found = escaping;
        if (found == null) {
            found = probeEscaping();
            escaping = found;
        }
        return found;
    }

    Escaping probeEscaping() {
        Escaping found = findEscaping();
        if (found != Escaping.NONE || this != SMALLRYE) {
            return found;
        }
        // Our caller may be inside Expressions.withoutExpansion, which holds only for its own thread.
        return CompletableFuture.supplyAsync(this::findEscaping, task -> new Thread(task).start())
                .join();
    }

    private Escaping findEscaping() {
        try {
            ConfigProviderResolver resolver = resolver();
            return resolver == null ? Escaping.NONE : new EscapingProbe(resolver.getBuilder()).escaping();
        } catch (RuntimeException noScratchConfig) {
            return Escaping.REFUSE_BACKSLASHES_TOO;
        }
    }

    /** The items as one value that splits back into just those items, or null where there is no such value. */
    @Nullable
    String join(List<?> items) {
        String plain = Joining.PLAIN_ITEMS.join(items);
        if (plain != null || Joining.BACKSLASHES_AND_COMMAS.join(items) == null) {
            // The rules agree, so a usual start asks nothing.
            return plain;
        }
        Joining found = joining;
        if (found == null) {
            found = findJoining();
            joining = found;
        }
        return found.join(items);
    }

    private Joining findJoining() {
        try {
            ConfigProviderResolver resolver = resolver();
            return resolver == null
                    ? Joining.BACKSLASHES_AND_COMMAS
                    : new EscapingProbe(resolver.getBuilder()).joining();
        } catch (RuntimeException noScratchConfig) {
            return Joining.PLAIN_ITEMS;
        }
    }

    /** Null where there is no implementation. A class path can hold two, and then a hook runs in the one it was made for. */
    private @Nullable ConfigProviderResolver resolver() {
        if (this == PRINTED) {
            return null;
        }
        try {
            if (this != UNKNOWN && this != detect()) {
                for (ConfigProviderResolver other : ServiceLoader.load(ConfigProviderResolver.class)) {
                    if (of(other.getClass().getName()) == this) {
                        return other;
                    }
                }
            }
            return ConfigProviderResolver.instance();
        } catch (IllegalStateException noImplementation) {
            return null;
        }
    }
}
