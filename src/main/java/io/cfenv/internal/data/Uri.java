package io.cfenv.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/**
 * A URI as brokers write it: with several hosts, underscores, {@code ;} options or a password that nobody encoded, all
 * of which {@code java.net.URI} refuses or misreads. The parts are kept as written.
 */
public final class Uri {
    private final String scheme;
    private final @Nullable String userInfo;
    private final String hosts;
    private final String tail;

    private Uri(String scheme, @Nullable String userInfo, String hosts, String tail) {
        this.scheme = scheme;
        this.userInfo = userInfo;
        this.hosts = hosts;
        this.tail = tail;
    }

    public static boolean isJdbc(String text) {
        return text.regionMatches(true, 0, "jdbc:", 0, 5);
    }

    /** With the address after the login, where libpq's options or Go's {@code tcp(...)} had it. */
    public static String withPlainHost(String text) {
        if (text.contains("tcp(")) {
            return text.replaceFirst("(?<=@|//)tcp\\(([^()@/]++)\\)", "$1");
        }
        if (isJdbc(text) || !(text.contains("host=") || text.contains("hostaddr="))) {
            return text;
        }
        Spellings options = UriOptions.in(text);
        String[] ports = Objects.toString(options.text("port"), "").split(",", -1);
        String[] hosts = Objects.toString(options.text("host", "hostaddr"), "").split(",", -1);
        for (int i = 0; i < hosts.length; i++) {
            String port = ports[Math.min(i, ports.length - 1)];
            hosts[i] += port.isEmpty() ? "" : ":" + port;
        }
        String all = String.join(",", hosts);
        return isHosts(all)
                ? text.replaceFirst("^([^/]++//(?:[^/?@]*+@)?)[^/?@]*+(?=[/?])", "$1" + Matcher.quoteReplacement(all))
                : text;
    }

    /** The lower-case text before {@code ://}, or null where the text does not begin like a URI. */
    public static @Nullable String schemeOf(String text) {
        int end = 0;
        while (end < text.length()
                && (Character.isLetterOrDigit(text.charAt(end)) || "+-.:".indexOf(text.charAt(end)) >= 0)) {
            end++;
        }
        return end > 1 && text.startsWith("://", end - 1)
                ? text.substring(0, end - 1).toLowerCase(Locale.ROOT)
                : null;
    }

    /**
     * Null where there is no host, or where it is unclear which {@code @} ends the password. A guess could send the
     * password to the wrong host. A password known from another field settles the question.
     */
    public static @Nullable Uri parse(String text, @Nullable String password) {
        String scheme = schemeOf(text);
        if (scheme == null) {
            return null;
        }
        String rest = text.substring(scheme.length() + 3);
        int start = hostStart(rest, password, scheme.startsWith("http") || scheme.startsWith("jdbc:"));
        if (start < 0) {
            return null;
        }
        int end = Parse.indexOfAny(rest, "/?#;", start);
        return new Uri(
                scheme,
                start == 0 ? null : rest.substring(0, start - 1),
                rest.substring(start, end),
                rest.substring(end));
    }

    private static int hostStart(String rest, @Nullable String password, boolean trustSyntax) {
        int colon = rest.indexOf(':');
        if (password != null
                && colon >= 0
                && colon < Parse.indexOfAny(rest, "/?#;", 0)
                && rest.startsWith(password + "@", colon + 1)) {
            int start = colon + password.length() + 2;
            if (isHostsAt(rest, start)) {
                return start;
            }
        }
        List<Integer> candidates = new ArrayList<>();
        int start = 0;
        do {
            if (isHostsAt(rest, start)) {
                candidates.add(start);
            }
            start = rest.indexOf('@', start) + 1;
        } while (start > 0);
        if (candidates.isEmpty()) {
            return -1;
        }
        int first = candidates.get(0);
        // Only a password can hold the odd characters that make the first reading wrong.
        boolean noPassword = colon < 0 || colon > Parse.indexOfAny(rest, "/?#@", 0);
        if (candidates.size() == 1
                || trustSyntax
                || noPassword
                || (password != null
                        && first > colon + 1
                        && Percent.decode(rest.substring(colon + 1, first - 1)).equals(password))) {
            return first;
        }
        return likeliest(rest, candidates);
    }

    private static int likeliest(String rest, List<Integer> candidates) {
        int first = candidates.get(0);
        int optionValues = Parse.indexOfAny(rest, "=", Parse.indexOfAny(rest, "?;", first));
        if (candidates.get(1) > optionValues) {
            return first;
        }
        int found = -1;
        for (int start : candidates) {
            String hosts = rest.substring(start, Parse.indexOfAny(rest, "/?#;", start));
            if (hosts.contains(".") || hosts.startsWith("[") || hosts.startsWith("localhost")) {
                if (found >= 0) {
                    return -1;
                }
                found = start;
            }
        }
        return found;
    }

    private static boolean isHostsAt(String rest, int start) {
        int end = Parse.indexOfAny(rest, "/?#;@", start);
        return !rest.startsWith("@", end) && isHosts(rest.substring(start, end));
    }

    /** Whether the text is {@code host[:port]}, or several with commas between them. */
    public static boolean isHosts(String hosts) {
        for (String address : hosts.split(",", -1)) {
            String host = hostOf(address);
            boolean bracketed = host.startsWith("[") && host.endsWith("]");
            for (int i = 0; i < host.length(); i++) {
                char c = host.charAt(i);
                if (!Character.isLetterOrDigit(c) && (bracketed ? "[]:.%" : ".-_\\").indexOf(c) < 0) {
                    return false;
                }
            }
            if (host.isEmpty()
                    || (host.length() < address.length() && !Parse.isPort(address.substring(host.length() + 1)))) {
                return false;
            }
        }
        return true;
    }

    public static String hostOf(String address) {
        int colon = address.indexOf(':', Math.max(0, address.indexOf(']')));
        return colon < 0 ? address : address.substring(0, colon);
    }

    /** The port of {@code host:port}, or -1. */
    public static int portOf(String address) {
        int length = hostOf(address).length();
        return length == address.length() ? -1 : Parse.digits(address.substring(length + 1));
    }

    public String scheme() {
        return scheme;
    }

    public @Nullable String userInfo() {
        return userInfo;
    }

    /** Decoded; null where empty. */
    public @Nullable String username() {
        return userInfo == null ? null : decoded(userInfo.substring(0, Parse.indexOfAny(userInfo, ":", 0)));
    }

    /** Decoded; null where empty. */
    public @Nullable String password() {
        return userInfo == null || !userInfo.contains(":")
                ? null
                : decoded(userInfo.substring(userInfo.indexOf(':') + 1));
    }

    private static @Nullable String decoded(String part) {
        return part.isEmpty() ? null : Percent.decode(part);
    }

    public String hosts() {
        return hosts;
    }

    /** All that follows the hosts. */
    public String tail() {
        return tail;
    }

    /** With its leading slash, or empty. */
    public String path() {
        return tail.substring(0, Parse.indexOfAny(tail, "?#", 0));
    }

    /** With its question mark, or empty. */
    public String query() {
        return tail.substring(path().length(), Parse.indexOfAny(tail, "#", 0));
    }

    /** With its hash sign, or empty. */
    public String fragment() {
        return tail.substring(Parse.indexOfAny(tail, "#", 0));
    }
}
