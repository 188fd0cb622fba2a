package io.cfenv.internal.kind.jdbc;

import io.cfenv.CfEnvException;
import io.cfenv.connection.Connection;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.Quirks;
import io.cfenv.internal.recognition.TlsFiles;
import io.cfenv.internal.recognition.TlsMode;
import io.cfenv.internal.recognition.TlsRequests;
import java.util.List;
import java.util.Map;

/** A relational database. */
public final class JdbcConnection extends BasicConnection implements Connection.Jdbc {
    private static final List<String> LOGIN_OPTIONS = List.of("user", "username", "password");

    final SqlDialect dialect;
    final boolean modeIsSet;

    /** The URL before TLS is set up in it. It has a login only where it is the broker's own and works. */
    private final String written;

    JdbcConnection(SqlDialect dialect, BindingFields fields) {
        super("jdbc", fields.tls());
        this.dialect = dialect;
        this.modeIsSet = fields.tlsSetting() != null;
        String own = fields.uriText() != null && Uri.isJdbc(fields.uriText()) ? fields.uriText() : null;
        JdbcUrl url = own == null
                ? dialect.build(new Location(dialect, fields))
                : new JdbcUrl(dialect.syntax, own, fields.password());
        UrlLogin inUrl =
                new UrlLogin(url.get("user", "username"), url.get("password")).orElse(dialect.loginIn(url.base()));
        UrlLogin login = new UrlLogin(fields.username(), fields.password()).orElse(inUrl.withoutPlaceholders());
        put("kind", dialect.id);
        put("username", login.username());
        put("password", login.password());
        if (inUrl.hasPlaceholder() && login.password() == null) {
            fields.problem("its URL has a placeholder where the login goes", "options.password");
        }
        String untouched = url.text();
        if (own == null
                || inUrl.hasPlaceholder()
                || !url.driverReadsPassword()
                || fields.override(LOGIN_OPTIONS) != null) {
            dropLogin(url);
        }
        if (own != null) {
            mendBase(url, fields);
        }
        JdbcTls.dropPem(url);
        dialect.translate(url, fields);
        TlsMode asked = askedFor(url, fields);
        Map<String, String> more = fields.takeDriverOptions();
        for (Map.Entry<String, String> option : more.entrySet()) {
            url.add(dialect.spell(option.getKey()), option.getValue());
        }
        setMode(fields.settle(asked.orStronger(TlsRequests.inOptions(new Spellings(Fields.copyOf(more))))));
        dialect.check(mode(), url, fields);
        this.written = own != null && url.text().equals(untouched) ? own : url.text();
        put("url", url(dialect, TlsFiles.TEMPORARY, true));
    }

    private void mendBase(JdbcUrl url, BindingFields fields) {
        String base = url.base();
        base = "jdbc:" + dialect.subprotocol + base.substring(Parse.indexOfAny(base, ":", "jdbc:".length()));
        base = dialect.takesLoginInBase() ? base : dialect.withoutLogin(base);
        url.base(base);
        if (fields.addressSetting() != null) {
            dialect.moveTo(url, fields);
        }
    }

    private TlsMode askedFor(JdbcUrl url, BindingFields fields) {
        TlsMode asked = JdbcTls.meant(dialect, url).orStronger(fields.tlsMode()).orStronger(dialect.fieldMode(fields));
        if (!fields.hasCertificates()) {
            return asked;
        }
        // A broker says verify-ca where its certificate names no host.
        return asked == TlsMode.VERIFY_CA || fields.has(Quirks.NAMELESS_CERTIFICATE)
                ? TlsMode.VERIFY_CA
                : TlsMode.VERIFY_FULL;
    }

    private void dropLogin(JdbcUrl url) {
        url.remove(LOGIN_OPTIONS);
        url.base(dialect.withoutLogin(url.base()));
    }

    /** The URL with no login, and with its certificates among files that the caller keeps. */
    public String url(TlsFiles files) {
        return url(dialect, files, false);
    }

    /** The URL for a runtime, which gives one of the dialect's drivers the login apart. Db2 refuses to get it twice. */
    String url(SqlDialect driver) {
        return url(driver, TlsFiles.TEMPORARY, false);
    }

    private String url(SqlDialect driver, TlsFiles files, boolean keepLogin) {
        JdbcUrl url = parsed(dialect, written);
        String untouched = url.text();
        if (!keepLogin) {
            dropLogin(url);
        }
        if (!driver.id.equals(dialect.id)) {
            url = forOtherDriver(url, driver);
        }
        if (modeIsSet || tls().isPresent() || !driver.hasMode(url, mode())) {
            driver.secure(url, new JdbcTls(mode(), modeIsSet, tls(), files));
        }
        return url.text().equals(untouched) ? written : url.text();
    }

    /** The two MySQL drivers differ in their words for TLS, and only one decodes its URL. */
    private JdbcUrl forOtherDriver(JdbcUrl url, SqlDialect driver) {
        url.remove(JdbcTls.MODE_OPTIONS);
        String rest = url.base().substring("jdbc:".length() + dialect.subprotocol.length());
        int path = Math.min(rest.length(), Parse.indexOfAny(rest, "/", rest.indexOf("//") + 2) + 1);
        JdbcUrl other = parsed(
                driver,
                "jdbc:" + driver.subprotocol + rest.substring(0, path)
                        + driver.writeDatabase(dialect.readDatabase(rest.substring(path))));
        url.options().forEach(other::add);
        return other;
    }

    JdbcUrl parsed(SqlDialect driver, String url) {
        return new JdbcUrl(driver.syntax, url, getPassword().orElse(null));
    }

    /** Whether a driver's option says how much TLS to use. */
    static boolean isTlsOption(String name) {
        String option = Spellings.normalise(name);
        return JdbcTls.MODE_OPTIONS.contains(option) || option.equals("encrypt") || option.equals("sslfactory");
    }

    /** The URL's own options, without those that we add for TLS. */
    Map<String, String> options() {
        JdbcUrl url = parsed(dialect, written);
        dropLogin(url);
        return url.options();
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
