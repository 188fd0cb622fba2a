package io.cfenv.internal.kind.jdbc;

import static io.cfenv.internal.kind.jdbc.JdbcKind.SID;

import io.cfenv.CfEnvException;
import io.cfenv.internal.connection.Addresses;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.read.BindingFields;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Oracle Database, through the thin driver. */
final class Oracle extends SqlDialect {
    private static final Pattern ADDRESS = Pattern.compile(
            "(?i)@(?:\\s*+\\(\\s*+\\w++\\s*+=|(?:(?:tcps?|ldaps?):)?//[\\w\\[]|\\[[\\w:.]++]|[\\w.,-]++(?::\\d|/\\w))");

    Oracle() {
        super("oracle", "oracle", "oracle.jdbc.OracleDriver", UrlSyntax.RAW_QUERY, 1521);
    }

    @Override
    JdbcUrl build(Location location) {
        String sid = location.namedDatabase() != null
                ? null
                : location.fields.uri().options().text("sid");
        sid = sid == null && location.namedDatabase() == null ? location.fields.text(SID) : sid;
        if (sid == null) {
            return location.urlWithPath("jdbc:oracle:thin:@//" + location.hosts());
        }
        JdbcUrl url = location.url("jdbc:oracle:thin:@" + location.hosts() + ":" + writeDatabase(sid));
        url.remove("sid");
        return url;
    }

    @Override
    void moveTo(JdbcUrl url, BindingFields fields) {
        Matcher address = Pattern.compile("(?i)(@(?:tcps?:)?(?://)?)((?:\\[[^]]++]|[^/:(]++)(?::\\d++)?)")
                .matcher(url.base());
        if (url.base().contains("(")) {
            String target = fields.hosts().corrected(List.<String>of()).get(0);
            String moved = url.base()
                    .replaceAll(
                            "(?i)(\\(\\s*HOST\\s*=)[^)]*", "$1" + Matcher.quoteReplacement(Addresses.bareHost(target)));
            url.base(
                    Uri.portOf(target) < 0
                            ? moved
                            : moved.replaceAll("(?i)(\\(\\s*PORT\\s*=)[^)]*", "$1" + Uri.portOf(target)));
        } else if (address.find(addressStart(url.base()))) {
            url.base(url.base().substring(0, address.start(2))
                    + String.join(",", fields.hosts().corrected(List.of(address.group(2))))
                    + url.base().substring(address.end()));
        }
    }

    @Override
    TlsMode driverMode(JdbcUrl url) {
        return Pattern.compile("(?i)@tcps:|PROTOCOL\\s*=\\s*TCPS")
                        .matcher(url.base())
                        .find()
                ? TlsMode.ENCRYPT
                : TlsMode.UNSET;
    }

    @Override
    void secure(JdbcUrl url, JdbcTls tls) {
        if (!tls.mode.isOn()) {
            url.base(url.base().replaceFirst("(?i)@tcps://", "@//").replaceAll("(?i)(PROTOCOL\\s*=\\s*TCP)S", "$1"));
            return;
        }
        url.base(url.base()
                // The short form with a SID has no way to name a protocol.
                .replaceFirst(
                        "@([^/:(@]++):(\\d++):([^/:]++)$",
                        "@(DESCRIPTION=(ADDRESS=(PROTOCOL=TCP)(HOST=$1)(PORT=$2))(CONNECT_DATA=(SID=$3)))")
                .replaceFirst("(?i)@(tcp:)?//|@(?!tcps:|ldaps?:)(?=[^/(@]++/)", "@tcps://")
                .replaceAll("(?i)(PROTOCOL\\s*=\\s*TCP)\\b", "$1S"));
        if (driverMode(url) == TlsMode.UNSET) {
            throw new CfEnvException(
                    "it asks for TLS, which this form of Oracle URL cannot use; give @//host:port/service");
        }
        if (tls.mode.verifies() || tls.unverified) {
            // These would beat the property.
            String match = tls.mode == TlsMode.VERIFY_FULL ? "TRUE" : "FALSE";
            url.base(url.base().replaceAll("(?i)(SSL_SERVER_DN_MATCH\\s*=)[^)]*", "$1" + match));
            url.remove("sslserverdnmatch");
            url.add("oracle.net.ssl_server_dn_match", String.valueOf(tls.mode == TlsMode.VERIFY_FULL));
        }
        if (tls.material.isPresent()) {
            trust(url, tls);
        }
        tls.keyStore(url, "javax.net.ssl.keyStore", "javax.net.ssl.keyStore");
    }

    /** As in {@code jdbc:oracle:thin:user/"password"@...}. */
    @Override
    int loginStart(String url) {
        return url.indexOf(':', "jdbc:oracle:".length()) + 1;
    }

    @Override
    int loginEnd(String url, @Nullable String password) {
        int start = loginStart(url);
        int first = url.indexOf('@');
        int slash = url.indexOf('/', start);
        if (first == url.lastIndexOf('@') || isAddressAt(url, start)) {
            return Math.max(start, first);
        }
        int quoted = url.startsWith("/\"", slash) ? url.indexOf("\"@", slash + 2) + 1 : 0;
        int known = password != null && url.startsWith("/" + password + "@", slash) ? slash + 1 + password.length() : 0;
        int found = -1;
        int plausible = 0;
        for (int at = first; at >= 0; at = url.indexOf('@', at + 1)) {
            if (isAddressAt(url, at)) {
                found = at;
                plausible++;
            }
        }
        return known > 0 ? known : plausible == 1 ? found : plausible == 0 && quoted > 0 ? quoted : -1;
    }

    /** More than a lone name, which may as well be part of a password. */
    private static boolean isAddressAt(String url, int at) {
        return ADDRESS.matcher(url).region(at, url.length()).lookingAt();
    }

    @Override
    UrlLogin login(String written) {
        int split = Parse.indexOfAny(written, "/", 0);
        String password = written.substring(Math.min(written.length(), split + 1));
        return new UrlLogin(written.substring(0, split), password.replaceFirst("^\"(.*)\"$", "$1"));
    }

    @Override
    boolean readsLogin(String written) {
        return written.matches("[\\w$#.]*+/(?:[\\w$#.!*-]*+|\"[^?\"]*+\")");
    }

    /** The driver decodes nothing, and reads any other character as part of the address. */
    @Override
    String writeDatabase(String name) {
        if (!name.matches("(?i)[\\w.$#-]*+(?::(?:dedicated|shared|pooled))?")) {
            throw new CfEnvException("its database's name holds a character that Oracle's URLs cannot carry");
        }
        return name;
    }

    @Override
    String withoutLogin(String base) {
        int start = loginStart(base);
        int first = Parse.indexOfAny(base, "@\"", start);
        int at = base.startsWith("\"", first) ? base.indexOf("\"@", first + 1) + 1 : first;
        return base.startsWith("@", at) ? base.substring(0, start) + base.substring(at) : base;
    }

    /** The short form ends in a SID, and a lone name is an alias in tnsnames.ora. */
    @Override
    List<String> servers(JdbcUrl url) {
        String base = withoutLogin(url.base());
        String address = base.substring(base.indexOf('@') + 1).strip().replaceFirst("^([^/:(]++:\\d++):[^/:]++$", "$1");
        if (address.startsWith("(")) {
            return Descriptors.serversIn(address);
        }
        return address.matches("(?is)[^/:]*+|ldaps?:.*")
                ? List.of()
                : onLastPort(serversIn(address.replaceFirst("(?i)^(tcps?:)?(//)?", "")));
    }

    /** In a list of hosts, one port at the end serves them all. */
    private static List<String> onLastPort(List<String> hosts) {
        return hosts.isEmpty() ? hosts : Addresses.withPort(hosts, Uri.portOf(hosts.get(hosts.size() - 1)));
    }

    @Override
    void trust(JdbcUrl url, JdbcTls tls) {
        tls.trustStore(url, "javax.net.ssl.trustStore", "javax.net.ssl.trustStore");
    }

    @Override
    Map<String, String> loginTimeouts(int seconds) {
        return Map.of("oracle.jdbc.loginTimeout", Integer.toString(seconds));
    }
}
