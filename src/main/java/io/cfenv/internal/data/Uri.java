package io.cfenv.internal.data;

import io.cfenv.CfEnvException;
import java.util.Locale;
import java.util.Objects;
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
        String rest = scheme == null ? "" : text.substring(scheme.length() + 3);
        int start = scheme == null ? -1 : hostStart(scheme, rest, password);
        if (scheme == null || start < 0) {
            return null;
        }
        int end = Parse.indexOfAny(rest, "/?#;", start);
        String tail = rest.substring(end);
        String hosts = plainHosts(scheme, rest.substring(start, end), tail);
        return isHosts(hosts) ? new Uri(scheme, start == 0 ? null : rest.substring(0, start - 1), hosts, tail) : null;
    }

    /** Where the hosts begin in what follows {@code ://}; -1 where that is unclear. */
    public static int hostStart(String scheme, String rest, @Nullable String password) {
        int at = rest.lastIndexOf('@');
        return at < Parse.indexOfAny(rest, "/?#;", 0) ? at + 1 : new UriReadings(scheme, rest).hostStart(password);
    }

    /** Also from Go's {@code tcp(...)} and from libpq's options, which beat the address only in PostgreSQL's URIs. */
    private static String plainHosts(String scheme, String written, String tail) {
        boolean libpq = namesNoHost(written) || scheme.startsWith("postg") || scheme.equals("pgsql");
        if (!libpq || !(tail.contains("host=") || tail.contains("hostaddr="))) {
            return Objects.toString(inTcp(written), written);
        }
        Spellings options = UriOptions.in(tail.substring(Parse.indexOfAny(tail, "?", 0)));
        String[] ports = Objects.toString(options.text("port"), "").split(",", -1);
        String[] hosts = Objects.toString(options.text("host", "hostaddr"), "").split(",", -1);
        for (int i = 0; i < hosts.length; i++) {
            String port = ports[Math.min(i, ports.length - 1)];
            if (port.length() > 9) {
                // It is no port, and would be copied to every host.
                return written;
            }
            hosts[i] += port.isEmpty() ? "" : ":" + port;
        }
        String all = String.join(",", hosts);
        return isHosts(all) ? all : written;
    }

    static boolean namesNoHost(String hosts) {
        return hosts.isEmpty() || (hosts.startsWith(":") && Parse.isPort(hosts.substring(1)));
    }

    static @Nullable String inTcp(String hosts) {
        String inner = hosts.startsWith("tcp(") && hosts.endsWith(")") ? hosts.substring(4, hosts.length() - 1) : "";
        return isHosts(inner) ? inner : null;
    }

    /** The error for a URI that {@link #parse} refuses. It names the field, and shows nothing of its text. */
    public static CfEnvException unclear(String field) {
        return new CfEnvException("its " + Messages.show(field)
                + " has no clear host; percent-encode the password in it, or add a password field");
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
