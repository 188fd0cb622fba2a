package io.cfenv.internal.keys;

import org.jspecify.annotations.Nullable;

/** How to write a value so that a config implementation hands it over unchanged, instead of expanding it. */
public enum Escaping {
    /** For an implementation that expands nothing. */
    NONE,
    SMALLRYE_3,
    SMALLRYE_4,
    HELIDON,
    PAYARA,
    /** For an implementation that no known escape survives: a value with a {@code $} is refused. */
    REFUSE,
    /** For one that changes even values with no {@code $}. */
    REFUSE_BACKSLASHES_TOO;

    /** The escaped value, or null where there is no safe way to write it. */
    public @Nullable String escape(String value) {
        if (this == PAYARA) {
            return value.replace("$", "\\$").replace("{", "\\{").replace("}", "\\}");
        }
        if (this == REFUSE_BACKSLASHES_TOO && value.indexOf('\\') >= 0) {
            return null;
        }
        if (this == NONE || value.indexOf('$') < 0) {
            return value;
        }
        if (this == SMALLRYE_3) {
            return value.replace("$", "\\$");
        }
        if (this == SMALLRYE_4) {
            // It unescapes only a value in which it sees the start of an expression.
            return value.contains("${") ? value.replace("\\", "\\\\").replace("$", "\\$") : value;
        }
        return this == HELIDON ? escapeCompleteReferences(value) : null;
    }

    /** Helidon removes a backslash only where a non-empty {@code ${...}} follows it. */
    private static String escapeCompleteReferences(String value) {
        int lastClose = value.lastIndexOf('}');
        StringBuilder escaped = new StringBuilder();
        for (int i = 0; i < value.length(); i++) {
            if (i + 2 < lastClose && value.startsWith("${", i) && value.charAt(i + 2) != '}') {
                escaped.append('\\');
            }
            escaped.append(value.charAt(i));
        }
        return escaped.toString();
    }
}
