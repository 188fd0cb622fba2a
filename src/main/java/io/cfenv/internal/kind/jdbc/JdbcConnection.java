package io.cfenv.internal.kind.jdbc;

import io.cfenv.CfEnvException;
import io.cfenv.connection.Connection;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.TlsFiles;
import io.cfenv.internal.recognition.TlsMode;
import java.util.List;

/** A relational database. */
public final class JdbcConnection extends BasicConnection implements Connection.Jdbc {
    private static final List<String> LOGIN_OPTIONS = List.of("user", "username", "password");

    final SqlDialect dialect;
    final TlsMode mode;
    private final String written;

    JdbcConnection(SqlDialect dialect, BindingFields fields) {
        super("jdbc", fields.tls());
        this.dialect = dialect;
        String own = fields.uriText() != null && Uri.isJdbc(fields.uriText()) ? fields.uriText() : null;
        JdbcUrl url = own == null
                ? dialect.build(new Location(dialect, fields))
                : new JdbcUrl(dialect.syntax, own, fields.password());
        UrlLogin login = new UrlLogin(fields.username(), fields.password())
                .orElse(new UrlLogin(url.get("user", "username"), url.get("password")))
                .orElse(dialect.loginIn(url.base()));
        put("kind", dialect.id);
        put("username", login.username());
        put("password", login.password());
        if (own == null) {
            url.remove(LOGIN_OPTIONS);
        }
        this.written = own == null ? url.text() : own;
        TlsMode asked = JdbcTls.meant(dialect, url).orStronger(fields.tlsMode()).orStronger(dialect.fieldMode(fields));
        // A broker says verify-ca where its certificate names no host.
        this.mode = tls().isPresent() && asked != TlsMode.VERIFY_CA ? TlsMode.VERIFY_FULL : asked;
        put("url", url(dialect, TlsFiles.TEMPORARY, true));
    }

    /** The URL with no login, and with its certificates among files that the caller keeps. */
    public String url(TlsFiles files) {
        return url(dialect, files, false);
    }

    /** The URL for one of the dialect's drivers. Where nothing has to change, it is the broker's own. */
    String url(SqlDialect driver, TlsFiles files, boolean keepLogin) {
        JdbcUrl url = parsed(dialect, written);
        boolean other = !driver.id.equals(dialect.id);
        boolean changeTls = tls().isPresent() || mode != dialect.driverMode(url) || (other && mode != TlsMode.UNSET);
        if (!other && keepLogin && !changeTls) {
            return written;
        }
        // The two MySQL drivers decode credentials differently, so the other one gets them only separately.
        if (other || !keepLogin) {
            url.remove(LOGIN_OPTIONS);
            url.base(dialect.withoutLogin(url.base()));
        }
        if (other) {
            url.remove(JdbcTls.MODE_OPTIONS);
            url = parsed(driver, "jdbc:" + driver.subprotocol + url.text().substring(5 + dialect.subprotocol.length()));
        }
        if (changeTls) {
            driver.secure(url, new JdbcTls(mode, tls(), files));
        }
        return url.text();
    }

    JdbcUrl parsed(SqlDialect driver, String url) {
        return new JdbcUrl(driver.syntax, url, getPassword().orElse(null));
    }

    /** Whether a driver's option says how much TLS to use. */
    static boolean isTlsOption(String name) {
        String option = Spellings.normalise(name);
        return JdbcTls.MODE_OPTIONS.contains(option) || option.equals("encrypt") || option.equals("sslfactory");
    }

    /** The hosts and the database, for clients that do not take a JDBC URL. */
    Uri location() {
        Uri uri = Uri.parse(parsed(dialect, written).base(), getPassword().orElse(null));
        if (uri == null) {
            throw new CfEnvException("only a JDBC driver can read its URL");
        }
        return uri;
    }

    @Override
    public String getUrl() {
        return field("url");
    }

    @Override
    public String getEngine() {
        return dialect.id;
    }
}
