package io.cfenv.internal.recognition;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a binding was recognised as, and why.
 *
 * @param kind null where it is of no known kind
 * @param connection null where it is of no known kind, or cannot be used
 * @param reason the evidence, or why there is no connection
 * @param problems what the connection does not use, each with its fix
 */
public record Recognition(
        @Nullable String kind, @Nullable BasicConnection connection, String reason, List<String> problems) {
    static Recognition none(String reason) {
        return new Recognition(null, null, reason, List.of());
    }

    /** Whether it looks like a known kind but cannot be used. */
    public boolean broken() {
        return kind != null && connection == null;
    }
}
