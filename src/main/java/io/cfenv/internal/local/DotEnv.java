package io.cfenv.internal.local;

import io.cfenv.internal.data.Json;
import io.cfenv.internal.data.LocatedValue;
import io.cfenv.internal.data.NamedText;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the two variables in a .env file. Nothing is expanded: a {@code $} in a password stays. */
final class DotEnv {
    private static final Pattern ASSIGNMENT = Pattern.compile(
            "^[ \\t]*+(?:export[ \\t]++|declare[ \\t]++-x[ \\t]++)?([\\w.-]++)[ \\t]*+=[ \\t]*+",
            Pattern.MULTILINE | Pattern.UNIX_LINES);
    private static final Pattern LINE_END = Pattern.compile("[ \\t;]*+(?:#[^\\n]*+)?(?:\\n|\\z)");
    private static final Pattern UNESCAPED_JSON = Pattern.compile("\"\\s*+\\{\\s*+\"");
    /** People set a variable twice, not hundreds of times, and each one costs a pass over the file. */
    private static final int MAX_ASSIGNMENTS = 16;

    private final NamedText source;
    private final String text;
    private int position;

    private DotEnv(NamedText source) {
        this.source = source;
        this.text = source.text();
    }

    static Map<String, LocatedValue> read(NamedText source) {
        return new DotEnv(source).read();
    }

    private Map<String, LocatedValue> read() {
        Map<String, LocatedValue> variables = new HashMap<>();
        Matcher assignment = ASSIGNMENT.matcher(text);
        int count = 0;
        while (position < text.length() && assignment.find(position)) {
            position = assignment.end();
            String name = assignment.group(1);
            if (name.equals(LocalFile.SERVICES) || name.equals(LocalFile.APPLICATION)) {
                if (++count > MAX_ASSIGNMENTS) {
                    throw source.error(position, "the variables are set more than " + MAX_ASSIGNMENTS + " times");
                }
                variables.put(name, value());
            } else if (isQuote(position)) {
                skipQuoted();
            }
        }
        return variables;
    }

    private LocatedValue value() {
        int start = position;
        if (endsLine(start)) {
            return new LocatedValue(source, start, null);
        }
        // dotenv libraries take "{"a":1}" although a shell would not.
        boolean wrapped = lookingAt(UNESCAPED_JSON, start);
        if (wrapped || !isQuote(start)) {
            Json json = new Json(source, wrapped ? start + 1 : start);
            LocatedValue node = json.read(false);
            position = json.end();
            return node;
        }
        String value = text.charAt(start) == '"' ? doubleQuoted() : singleQuoted();
        return value.isBlank() ? new LocatedValue(source, start, null) : Json.parse(source.inner(start, value));
    }

    /** Ends at the quote that ends both the JSON and a line, so an apostrophe in a password needs no escape. */
    private String singleQuoted() {
        int start = position;
        char quote = text.charAt(start);
        for (int i = text.indexOf(quote, start + 1); i >= 0; i = text.indexOf(quote, i + 1)) {
            int last = i - 1;
            while (Character.isWhitespace(text.charAt(last))) {
                last--;
            }
            if ((last == start || text.charAt(last) == '}') && endsLine(i + 1)) {
                position = i + 1;
                return text.substring(start + 1, i).replace("'\\''", "'").replace("'\"'\"'", "'");
            }
        }
        throw source.error(start, "expected a JSON object and a closing quote");
    }

    private String doubleQuoted() {
        StringBuilder value = new StringBuilder();
        boolean inString = false;
        boolean escaped = false;
        for (int i = position + 1; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"') {
                position = i + 1;
                return value.toString();
            }
            char next = c == '\\' && i + 1 < text.length() ? text.charAt(i + 1) : ' ';
            if ("\"\\$`".indexOf(next) >= 0) {
                c = text.charAt(++i);
            } else if (!inString && "nrt\n".indexOf(next) >= 0) {
                // Layout between JSON tokens. Inside a string, the same escape is JSON's own.
                c = ' ';
                i++;
            }
            inString ^= c == '"' && !escaped;
            escaped = c == '\\' && !escaped;
            value.append(c);
        }
        throw source.error(position, "expected a closing quote");
    }

    /** Another variable's value may run over lines that look like assignments. */
    private void skipQuoted() {
        char quote = text.charAt(position);
        for (int i = position + 1; i < text.length(); i++) {
            if (text.charAt(i) == quote) {
                position = endsLine(i + 1) ? i + 1 : position;
                return;
            }
            if (quote == '"' && text.charAt(i) == '\\') {
                i++;
            }
        }
    }

    private boolean isQuote(int at) {
        return at < text.length() && "'\"`".indexOf(text.charAt(at)) >= 0;
    }

    private boolean endsLine(int at) {
        return lookingAt(LINE_END, at);
    }

    private boolean lookingAt(Pattern pattern, int at) {
        return pattern.matcher(text).region(at, text.length()).lookingAt();
    }
}
