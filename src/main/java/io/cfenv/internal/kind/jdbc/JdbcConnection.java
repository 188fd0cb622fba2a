package io.cfenv.internal.kind.jdbc;

import static io.cfenv.internal.connection.Field.PASSWORD;
import static io.cfenv.internal.connection.Field.USERNAME;
import static io.cfenv.internal.kind.jdbc.JdbcKind.NAMELESS_CERTIFICATE;

import io.cfenv.CfEnvException;
import io.cfenv.connection.Connection;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.TlsFiles;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.connection.TlsRequests;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.report.Statement;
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
        super("jdbc", fields.tls().material());
        this.dialect = dialect;
        this.modeIsSet = fields.tls().setting().isPresent();
        Value uri = fields.uri().written();
        String password = fields.login().password().text();
        BrokersUrl brokers = Uri.isJdbc(uri.word()) ? BrokersUrl.read(dialect, uri.word(), password, "JDBC URL") : null;
        String own = brokers == null ? null : brokers.text();
        JdbcUrl url =
                own == null ? dialect.build(new Location(dialect, fields)) : new JdbcUrl(dialect.syntax, own, password);
        url.checkEndOfPassword();
        UrlLogin inUrl = new UrlLogin(url.get("user", "username"), url.get("password"))
                .orElse(brokers == null ? UrlLogin.NONE : brokers.login());
        Value source = own == null ? fields.hosts().main() : uri;
        setDerivedKey("kind", dialect.id);
        setKey(
                USERNAME,
                fields.login()
                        .username()
                        .or(source.as(inUrl.withoutPlaceholders().username())));
        setKey(
                PASSWORD,
                fields.login()
                        .password()
                        .or(source.as(inUrl.withoutPlaceholders().password())));
        if (inUrl.hasPlaceholder() && getPassword().isEmpty()) {
            fields.problems()
                    .add(Statement.of("placeholder-login", "its URL has a placeholder where the login goes"), PASSWORD);
        }
        String untouched = url.text();
        if (own == null
                || inUrl.hasPlaceholder()
                || !url.driverReadsPassword()
                || fields.override(USERNAME).or(fields.override(PASSWORD)).isPresent()) {
            dropLogin(url);
        }
        if (own != null) {
            mendBase(url, fields);
        }
        keepToOneHost(url);
        JdbcTls.dropPem(url);
        dialect.translate(url, fields);
        Value asked = askedFor(url, source, fields);
        Map<String, String> more = fields.takeDriverOptions();
        for (Map.Entry<String, String> option : more.entrySet()) {
            url.add(dialect.spell(option.getKey()), option.getValue());
        }
        secure(fields.tls()
                .settle(asked.orStronger(fields.options(TlsRequests.statedIn(new Spellings(Fields.copyOf(more)))))));
        List<String> servers = dialect.servers(url);
        locate(fields.hosts().setting().or(source).as(servers).onlyIf(!servers.isEmpty()), dialect.defaultPort(url));
        dialect.check(mode(), url, fields);
        this.written = own != null && url.text().equals(untouched) ? own : url.text();
        setDerivedKey("url", url(dialect, TlsFiles.TEMPORARY, true));
    }

    /** Several drivers, and the reactive clients, also verify where a binding only asks for TLS. */
    @Override
    public boolean reliesOnTheJvm() {
        return (mode().verifies() || (mode().isOn() && !modeIsSet))
                && tls().ca() == null
                && !dialect.hasOwnTrust(parsed(dialect, written));
    }

    @Override
    public void trustOperators(String pem) {
        super.trustOperators(pem);
        setDerivedKey("url", url(dialect, TlsFiles.TEMPORARY, true));
    }

    private void mendBase(JdbcUrl url, BindingFields fields) {
        String base = url.base();
        base = "jdbc:" + dialect.subprotocol + base.substring(Parse.indexOfAny(base, ":+", "jdbc:".length()));

        url.base(base);
        if (fields.hosts().setting().isPresent()) {
            dialect.moveTo(url, fields);
        }
    }

    /** The driver would dial the option's host, and we would show and check the other. */
    private void keepToOneHost(JdbcUrl url) {
        String other = url.get(dialect.hostOptions().toArray(new String[0]));
        if (other == null) {
            return;
        }
        List<String> named = SqlDialect.serversIn(dialect.afterLogin(url.base()));
        if (!named.isEmpty() && !Uri.hostOf(named.get(0)).equalsIgnoreCase(other)) {
            throw new CfEnvException("it names one host, and another among its options");
        }
    }

    private Value askedFor(JdbcUrl url, Value source, BindingFields fields) {
        TlsMode meant = JdbcTls.meant(dialect, url);
        Value asked = source.as(meant)
                .onlyIf(meant.isOn() || TlsRequests.statedIn(url.spellings()) != null)
                .orStronger(fields.tls().asked())
                .orStronger(dialect.fieldMode(fields));
        if (!fields.tls().hasCertificates() || asked.mode() == TlsMode.VERIFY_CA) {
            return asked;
        }
        // A broker says verify-ca where its certificate names no host.
        return fields.implied(NAMELESS_CERTIFICATE).as(TlsMode.VERIFY_CA).or(asked.as(TlsMode.VERIFY_FULL));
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
        JdbcTls wanted = new JdbcTls(mode(), modeIsSet, tls(), files);
        if (modeIsSet || tls().isPresent() || !driver.hasMode(url, mode())) {
            driver.secure(url, wanted);
        }
        if (tls().hasOperators()) {
            driver.trust(url, wanted);
        }
        return url.text().equals(untouched) ? written : url.text();
    }

    /** The two MySQL drivers differ in their words for TLS, and only one decodes its URL. */
    private JdbcUrl forOtherDriver(JdbcUrl url, SqlDialect driver) {
        url.remove(JdbcTls.MODE_OPTIONS);
        String rest = url.base().substring("jdbc:".length() + dialect.subprotocol.length());
        if (rest.startsWith("+")
                || !(rest.startsWith("://") || rest.startsWith(":replication:") || rest.startsWith(":loadbalance:"))) {
            throw new CfEnvException("only the " + dialect.id + " driver reads this form of its URL");
        }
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

    /** What an application's own URL, or the value of its option for TLS, asks for. Any other text is a host's name. */
    TlsMode tlsIn(String value) {
        if (value.contains("://") || Uri.isJdbc(value)) {
            return JdbcTls.meant(dialect, new JdbcUrl(dialect.syntax, value, null));
        }
        return value.matches("(?i)true|strict|require.*|verify.*") ? TlsMode.of(value) : TlsMode.UNSET;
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

    /** The database, for clients that do not take a JDBC URL; empty where the URL names none. */
    String database() {
        String rest = dialect.afterLogin(parsed(dialect, written).base());
        int slash = Parse.indexOfAny(rest, "/", 0);
        if (!Uri.isHosts(rest.substring(0, slash))) {
            throw new CfEnvException("only a JDBC driver can read its URL");
        }
        return dialect.readDatabase(rest.substring(Math.min(rest.length(), slash + 1)));
    }

    /** The hosts as the URL writes them, with no default port. */
    List<String> servers() {
        return dialect.servers(parsed(dialect, written));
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
