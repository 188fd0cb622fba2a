package io.cfenv.internal.kind.jdbc;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.recognition.TlsMode;
import java.util.regex.Pattern;

/** Oracle Database, through the thin driver. */
public final class Oracle extends SqlDialect {
    public Oracle() {
        super("oracle", "oracle", "oracle.jdbc.OracleDriver", UrlSyntax.RAW_QUERY);
    }

    @Override
    JdbcUrl build(Location location) {
        String sid = location.database == null ? location.fields.text("sid") : null;
        return location.url(
                sid == null
                        ? "jdbc:oracle:thin:@//" + location.hosts() + "/" + location.encodedDatabase()
                        : "jdbc:oracle:thin:@" + location.hosts() + ":" + Percent.encode(sid, "$"));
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
        url.base(url.base()
                .replaceFirst("(?i)@(tcp:)?//", "@tcps://")
                .replaceAll("(?i)(PROTOCOL\\s*=\\s*TCP)\\b", "$1S"));
        if (driverMode(url) == TlsMode.UNSET) {
            throw new CfEnvException(
                    "it asks for TLS, which this form of Oracle URL cannot use; give @//host:port/service");
        }
        if (tls.material.isPresent()) {
            url.add("oracle.net.ssl_server_dn_match", String.valueOf(tls.mode == TlsMode.VERIFY_FULL));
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
}
