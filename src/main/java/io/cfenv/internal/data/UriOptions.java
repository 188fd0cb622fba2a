package io.cfenv.internal.data;

import java.util.LinkedHashMap;
import java.util.Map;

/** Finds the {@code name=value} options of a URI or a JDBC URL in any engine's syntax, even one with no clear host. */
public final class UriOptions {
    private UriOptions() {}

    public static Spellings in(String text) {
        Map<String, String> options = new LinkedHashMap<>();
        int start = Parse.indexOfAny(text, "?;:", 0);
        while (start < text.length()) {
            int end = Parse.indexOfAny(text, "=?&;:", start + 1);
            if (text.startsWith("=", end)) {
                int equals = end;
                // After a question mark a semicolon is text, and may be part of a password.
                end = Parse.indexOfAny(text, "?&".indexOf(text.charAt(start)) >= 0 ? "&" : ";?", equals);
                options.put(text.substring(start + 1, equals), Percent.decode(text.substring(equals + 1, end)));
            }
            start = end;
        }
        return new Spellings(Fields.copyOf(options));
    }
}
