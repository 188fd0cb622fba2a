package io.cfenv.internal.data;

import io.cfenv.CfEnvException;
import java.util.LinkedHashMap;
import java.util.Map;

/** Finds the {@code name=value} options of a URI or a JDBC URL in any engine's syntax, even one with no clear host. */
public final class UriOptions {
    /** Each costs some hundred bytes in every reader, so a megabyte of them would fill a small heap. */
    private static final int MAX_OPTIONS = 10_000;

    private UriOptions() {}

    static void checkCount(Map<String, String> options) {
        if (options.size() > MAX_OPTIONS) {
            throw new CfEnvException("a binding's URI or connection string has more than the limit of 10,000 options");
        }
    }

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
                checkCount(options);
            }
            start = end;
        }
        return new Spellings(Fields.copyOf(options));
    }
}
