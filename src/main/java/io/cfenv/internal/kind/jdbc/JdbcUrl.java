package io.cfenv.internal.kind.jdbc;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.data.Spellings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A JDBC URL as a base and options, in its driver's syntax. Options that nobody touches stay as they were written. */
final class JdbcUrl {
    private final UrlSyntax syntax;
    /** In order, by a number that is never used again, so that taking one out moves no other. */
    private final Map<Integer, String> options = new LinkedHashMap<>();

    private final Map<String, List<Integer>> numbersByName = new HashMap<>();
    private int nextNumber;
    private String base;
    private boolean driverReadsPassword = true;

    /** A known password is kept whole, even where the broker left a separator in it unencoded. */
    JdbcUrl(UrlSyntax syntax, String url, @Nullable String password) {
        this.syntax = syntax;
        int start = syntax == UrlSyntax.AFTER_COLON
                ? Parse.indexOfAny(
                        url,
                        ":",
                        url.contains("//")
                                ? Parse.indexOfAny(url, "/", url.indexOf("//") + 2)
                                : url.indexOf(':', "jdbc:".length()) + 1)
                : Parse.indexOfAny(url, syntax.lead, 0);
        this.base = url.substring(0, start);
        while (++start < url.length()) {
            int value = Parse.indexOfAny(url, "=" + syntax.separator, start);
            int from = value;
            if (password != null
                    && url.regionMatches(true, start, "password=", 0, 9)
                    && url.startsWith(password, value + 1)) {
                from += 1 + password.length();
                driverReadsPassword = !password.contains(syntax.separator)
                        && !(decodes() && Parse.indexOfAny(password, "%+#", 0) < password.length());
            } else if (syntax == UrlSyntax.SEMICOLONS && url.startsWith("={", value)) {
                from = endOfBraces(url, value);
            }
            int end = Parse.indexOfAny(url, syntax.separator, from);
            if (end > start) {
                append(url.substring(start, end));
            }
            start = end;
        }
    }

    private void append(String option) {
        String name = Spellings.normalise(nameOf(option));
        numbersByName.putIfAbsent(name, new ArrayList<>(1));
        Objects.requireNonNull(numbersByName.get(name)).add(nextNumber);
        options.put(nextNumber++, option);
    }

    private static int endOfBraces(String url, int from) {
        int end = Parse.indexOfAny(url, "}", from);
        while (url.startsWith("}}", end)) {
            end = Parse.indexOfAny(url, "}", end + 2);
        }
        return end;
    }

    /** Takes the options of a URI, which may be in another syntax. */
    void addOptionsOf(String written) {
        if (written.isEmpty() || written.startsWith("#")) {
            return;
        }
        if (!written.startsWith("?") && syntax.separator.equals(";")) {
            for (String option : new JdbcUrl(UrlSyntax.SEMICOLONS, ";" + written.substring(1), null).options.values()) {
                append(option);
            }
            return;
        }
        for (String option : written.substring(1).split(written.startsWith("?") ? "&" : ";", -1)) {
            int equals = option.indexOf('=');
            if (equals > 0 && !decodes() && written.startsWith("?")) {
                add(option.substring(0, equals), Percent.decode(option.substring(equals + 1)));
            } else if (!option.isEmpty()) {
                append(decodes() ? forDecoding(option) : option);
            }
        }
    }

    /** In a URI a plus sign is itself, and a bare percent sign was never encoded. Drivers would change or refuse them. */
    private static String forDecoding(String option) {
        String text = Percent.decode(option).equals(option) ? option.replace("%", "%25") : option;
        // A server's command-line options have spaces, which form encoding writes that way.
        return option.startsWith("options=") ? text : text.replace("+", "%2B");
    }

    /** What follows a password and is no option is the rest of that password, which must not be cut off or shown. */
    void checkEndOfPassword() {
        List<String> all = List.copyOf(options.values());
        for (int i = 1; i < all.size(); i++) {
            if (nameOf(all.get(i - 1)).equalsIgnoreCase("password")
                    && !all.get(i).matches("(?s)\\s*+(ssl|[\\w. -]++=.*)?")) {
                throw new CfEnvException("it is unclear where the password in its URL ends; add a password field");
            }
        }
    }

    /** False where the broker left characters in the password that the driver would take for something else. */
    boolean driverReadsPassword() {
        return driverReadsPassword;
    }

    /** Whether the driver percent-decodes options. */
    private boolean decodes() {
        return syntax == UrlSyntax.ENCODED_QUERY;
    }

    /** The options by name, with their values as the driver reads them. */
    Map<String, String> options() {
        Map<String, String> values = new LinkedHashMap<>();
        for (String option : options.values()) {
            String value = option.substring(Math.min(option.length(), Parse.indexOfAny(option, "=", 0) + 1));
            if (syntax == UrlSyntax.SEMICOLONS && value.startsWith("{") && value.endsWith("}")) {
                value = value.substring(1, value.length() - 1).replace("}}", "}");
            }
            values.put(nameOf(option), decodes() ? Percent.decode(value.replace('+', ' ')) : value);
        }
        return values;
    }

    /** The first of the options, whose names are given as {@link Spellings} normalises them. */
    @Nullable
    String get(String... names) {
        return options.isEmpty() ? null : spellings().text(names);
    }

    /** The first of the options under these very names, which is all that most drivers read. */
    @Nullable
    String exactly(String... names) {
        Map<String, String> values = options();
        for (String name : names) {
            if (values.containsKey(name)) {
                return values.get(name);
            }
        }
        return null;
    }

    Spellings spellings() {
        return new Spellings(Fields.copyOf(options()));
    }

    void remove(String... names) {
        remove(Arrays.asList(names));
    }

    void remove(List<String> unwanted) {
        for (String name : unwanted) {
            for (Integer number : numbersByName.getOrDefault(name, List.of())) {
                options.remove(number);
            }
            numbersByName.remove(name);
        }
    }

    void removeExactly(String name) {
        options.values().removeIf(option -> nameOf(option).equals(name));
    }

    /** Adds an option, in place of any of that name. */
    void add(String name, String value) {
        if (Parse.indexOfAny(name, "&;=?#", 0) < name.length()) {
            throw new CfEnvException("the name of an option holds a separator");
        }
        remove(List.of(Spellings.normalise(name)));
        if (decodes()) {
            append(name + "=" + Percent.encode(value, "/:"));
        } else if (syntax == UrlSyntax.SEMICOLONS && Parse.indexOfAny(value, ";{}= ", 0) < value.length()) {
            append(name + "={" + value.replace("}", "}}") + "}");
        } else if (value.contains(syntax.separator)) {
            throw new CfEnvException(
                    "a value in it holds a " + syntax.separator + ", which its driver's URLs cannot carry");
        } else {
            append(name + "=" + value);
        }
    }

    private static String nameOf(String option) {
        return option.substring(0, Parse.indexOfAny(option, "=", 0)).strip();
    }

    String base() {
        return base;
    }

    void base(String changed) {
        base = changed;
    }

    String text() {
        if (options.isEmpty()) {
            return base;
        }
        String joined = String.join(syntax.separator, options.values());
        return base + syntax.lead + joined + (syntax == UrlSyntax.AFTER_COLON ? ";" : "");
    }
}
