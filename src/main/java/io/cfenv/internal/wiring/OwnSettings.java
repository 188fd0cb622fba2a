package io.cfenv.internal.wiring;

import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.Parse;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the application has set itself, as against what we would serve and what its runtime defaults to. */
public final class OwnSettings {

    private final ConfigView view;
    private final int ordinal;

    OwnSettings(ConfigView view, int ordinal) {
        this.view = view;
        this.ordinal = ordinal;
    }

    /**
     * The first of the keys that it sets, or null. In a native image its properties stand among the defaults, so a
     * default counts too, unless it is one of the extension's own.
     */
    public @Nullable String key(List<String> keys, String... extensionDefaults) {
        for (String key : keys) {
            String value = view.value(key);
            ConfigView.Written own = value == null ? null : view.written(key);
            if (own != null
                    && !(own.isDefault() && Arrays.asList(extensionDefaults).contains(value))) {
                return key;
            }
        }
        return null;
    }

    /** A value's text, unless that is a guess and the application has set one of the keys. */
    public String choose(Value ours, List<String> keys, String... extensionDefaults) {
        String key = ours.isGuess() ? key(keys, extensionDefaults) : null;
        return Objects.toString(key == null ? ours.text() : view.value(key), "");
    }

    /** Whether the application sets a key where ours cannot replace it. */
    public boolean isBeyondUs(String key) {
        ConfigView.Written own = view.written(key);
        return own != null && outranksUs(own);
    }

    /** A tie counts, because which of two equal sources wins is not ours to say. */
    boolean outranksUs(ConfigView.Written own) {
        return own.ordinal() >= ordinal || own.source().equals(AutoConfiguration.IMPORTS);
    }

    /** How the application wires a key in a way that we must not replace, or null. */
    @Nullable
    OwnWiring wiring(String key) {
        return wiring(key, new HashSet<>());
    }

    /** Follows references, since {@code ${DB_URL:localhost}} is the application's own wiring once DB_URL is set. */
    private @Nullable OwnWiring wiring(String key, Set<String> seen) {
        ConfigView.Written own = seen.add(key) ? view.written(key) : null;
        if (own == null) {
            return null;
        }
        if (outranksUs(own)) {
            return new OwnWiring(key, own.source());
        }
        String value = own.value();
        for (int at = value.indexOf("${"); at >= 0; at = value.indexOf("${", at + 2)) {
            String reference = value.substring(at + 2, Parse.indexOfAny(value, ":}$", at + 2));
            OwnWiring reason = reference.startsWith("vcap.") ? new OwnWiring(key, null) : wiring(reference, seen);
            if (reason != null) {
                return reason;
            }
        }
        return null;
    }
}
