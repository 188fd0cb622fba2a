package io.cfenv.internal.data;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads connection strings that are no URI: ADO.NET's and ODBC's, libpq's, and StackExchange.Redis'. */
public final class KeywordString {
    /** A name is tried only from its first character, or a long word would be read once for each of them. */
    private static final String BEFORE_BRACES = "(?<![\\w ])([\\w ]++)=\\s*+(?:";

    private static final String BRACES = "\\{((?:[^}]|}})*+)}|\"((?:[^\"]|\"\")*+)\"|([^;]*+))";
    private static final Pattern SEMICOLONS = Pattern.compile(BEFORE_BRACES + BRACES);
    private static final Pattern NO_BRACES = Pattern.compile(BEFORE_BRACES + "(?!)" + BRACES);
    private static final Pattern SPACES =
            Pattern.compile("(?<!\\w)(\\w++)\\s*+=\\s*+(?:'((?:[^'\\\\]|\\\\.)*+)'|(\\S*+))");

    private KeywordString() {}

    public static Fields parse(String text) {
        Map<String, String> fields = new LinkedHashMap<>();
        int equals = text.indexOf('=');
        if (text.lastIndexOf(',', equals) > 0) {
            // host:port,name=value
            for (String part : text.split(",", -1)) {
                int split = part.indexOf('=');
                fields.putIfAbsent(split < 0 ? "host" : part.substring(0, split).strip(), part.substring(split + 1));
                UriOptions.checkCount(fields);
            }
        } else if (text.substring(equals + 1).matches("(?s)[^=]*;.*")) {
            for (Matcher pair = SEMICOLONS.matcher(text); pair.find(); ) {
                fields.put(
                        pair.group(1).strip(),
                        pair.group(2) != null
                                ? pair.group(2).replace("}}", "}")
                                : pair.group(3) != null ? pair.group(3).replace("\"\"", "\"") : pair.group(4));
                UriOptions.checkCount(fields);
                if (pair.group(4) != null && pair.group(4).startsWith("{")) {
                    // Nothing closes this brace, so nothing closes a later one.
                    pair.usePattern(NO_BRACES);
                }
            }
        } else {
            for (Matcher pair = SPACES.matcher(text); pair.find(); ) {
                fields.put(
                        pair.group(1),
                        pair.group(2) == null ? pair.group(3) : pair.group(2).replaceAll("\\\\(.)", "$1"));
                UriOptions.checkCount(fields);
            }
        }
        return Fields.copyOf(fields);
    }
}
