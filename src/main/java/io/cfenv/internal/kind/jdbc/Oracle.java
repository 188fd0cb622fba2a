package io.cfenv.internal.kind.jdbc;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.Addresses;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.TlsMode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Oracle Database, through the thin driver. */
public final class Oracle extends SqlDialect {
    public Oracle() {
        super("oracle", "oracle", "oracle.jdbc.OracleDriver", UrlSyntax.RAW_QUERY, 1521);
    }

    @Override
    JdbcUrl build(Location location) {
        String sid = location.namedDatabase() != null
                ? null
                : location.fields.uri().options().text("sid");
        sid = sid == null && location.namedDatabase() == null ? location.fields.text("sid") : sid;
        if (sid == null) {
            return location.urlWithPath("jdbc:oracle:thin:@//" + location.hosts());
        }
        JdbcUrl url = location.url("jdbc:oracle:thin:@" + location.hosts() + ":" + Percent.encode(sid, "$"));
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
        } else if (address.find(url.base().lastIndexOf('@'))) {
            url.base(url.base().substring(0, address.start(2))
                    + String.join(",", fields.hosts().corrected(List.of(address.group(2))))
                    + url.base().substring(address.end()));
        }
    }

    @Override
    boolean takesLoginInBase() {
        return true;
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
                .replaceFirst("(?i)@(tcp:)?//|@(?!tcps:|ldaps?:)(?=[^/(]++/)", "@tcps://")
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
            tls.trustStore(url, "javax.net.ssl.trustStore", "javax.net.ssl.trustStore");
        }
        tls.keyStore(url, "javax.net.ssl.keyStore", "javax.net.ssl.keyStore");
    }

    /** As in {@code jdbc:oracle:thin:user/"password"@...}. */
    @Override
    UrlLogin loginIn(String base) {
        if (base.lastIndexOf('@') <= loginStart(base)) {
            return UrlLogin.NONE;
        }
        String login = base.substring(loginStart(base), base.lastIndexOf('@'));
        int split = Parse.indexOfAny(login, "/", 0);
        String password = login.substring(Math.min(login.length(), split + 1));
        return new UrlLogin(login.substring(0, split), password.replaceFirst("^\"(.*)\"$", "$1"));
    }

    @Override
    String withoutLogin(String base) {
        int at = base.lastIndexOf('@');
        return at > loginStart(base) ? base.substring(0, loginStart(base)) + base.substring(at) : base;
    }

    private static int loginStart(String base) {
        return base.indexOf(':', "jdbc:oracle:".length()) + 1;
    }

    /** The short form ends in a SID, and a lone name is an alias in tnsnames.ora. */
    @Override
    List<String> servers(JdbcUrl url) {
        String base = withoutLogin(url.base()).replaceFirst("(@[^/:(]++:\\d++):[^/:]++$", "$1");
        return base.matches("(?i).*@([^/:(]*+|ldaps?:.*)")
                ? List.of()
                : onLastPort(super.servers(new JdbcUrl(syntax, base, null)));
    }

    /** In a list of hosts, one port at the end serves them all. */
    private static List<String> onLastPort(List<String> hosts) {
        return hosts.isEmpty() ? hosts : Addresses.withPort(hosts, Uri.portOf(hosts.get(hosts.size() - 1)));
    }
}
