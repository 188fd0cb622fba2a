package io.cfenv.internal.kind.jdbc;

import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.report.Statement;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One database's URL syntax, options and words for TLS. The defaults are what most of them share. */
abstract class SqlDialect {

    /** Those of libpq, Rails, Go and MongoDB, which brokers put into any database's URI and which would change something. */
    private static final List<String> FOREIGN_OPTIONS = List.of(
            "encoding",
            "charset",
            "timeout",
            "pgbouncer",
            "passfile",
            "requirepeer",
            "sslcrl",
            "sslsni",
            "sslcompression",
            "authSource",
            "replicaSet");

    final String id;
    final String subprotocol;
    final String driverClass;
    final UrlSyntax syntax;
    private final int port;

    SqlDialect(String id, String subprotocol, String driverClass, UrlSyntax syntax, int port) {
        this.port = port;
        this.id = id;
        this.subprotocol = subprotocol;
        this.driverClass = driverClass;
        this.syntax = syntax;
    }

    /** The URL for a binding that has no JDBC URL of its own. */
    JdbcUrl build(Location location) {
        return location.urlWithPath("jdbc:" + subprotocol + "://" + location.hosts());
    }

    /** A database's name as a URL's path. */
    String writeDatabase(String name) {
        return Percent.encode(name, "$");
    }

    String readDatabase(String path) {
        return Percent.decode(path);
    }

    /** Adds {@code name=value} from a field of options. */
    void addOption(JdbcUrl url, String option) {
        int equals = option.indexOf('=');
        if (equals > 0) {
            url.add(option.substring(0, equals).strip(), option.substring(equals + 1));
        }
    }

    /** The driver's spelling of an option, which a variable or another client may have spelt otherwise. */
    String spell(String option) {
        return option;
    }

    /** Puts other clients' options into the driver's words, and names those that it will ignore. */
    void translate(JdbcUrl url, BindingFields fields) {
        nameIgnored(url, fields, false);
    }

    /** With {@code camelCase}, the driver has no option with a dash or an underscore. */
    final void nameIgnored(JdbcUrl url, BindingFields fields, boolean camelCase) {
        for (String name : url.options().keySet()) {
            boolean foreign =
                    FOREIGN_OPTIONS.contains(name) || (camelCase && Parse.indexOfAny(name, "-_", 0) < name.length());
            if (foreign && !JdbcTls.isOurs(name)) {
                fields.problems()
                        .add(Statement.of(
                                "ignored-option",
                                "the {} driver ignores its option {}; to mend that, set {text}.",
                                id,
                                name,
                                fields.setting("options.<the driver's name for it>")));
            }
        }
    }

    /** Names what the driver cannot do in a mode. */
    void check(TlsMode mode, JdbcUrl url, BindingFields fields) {}

    /** Gives a broker's own URL the address of a setting. */
    void moveTo(JdbcUrl url, BindingFields fields) {
        // A name to look up in DNS cannot stand for an address, and the short form names only a database.
        String base = url.base().replace("+srv:", ":").replaceFirst("^(jdbc:\\w++:)(?!.*//)/?", "$1//localhost/");
        int start = addressStart(base);
        int end = Parse.indexOfAny(base, "/", start);
        String hosts = base.substring(start, end);
        url.base(base.substring(0, start)
                + String.join(
                        ",", fields.hosts().corrected(Uri.isHosts(hosts) ? List.of(hosts.split(",", -1)) : List.of()))
                + base.substring(end));
        // These would beat the base.
        url.remove("servername", "portnumber", "port", "host", "pghost", "pgport");
    }

    /** The servers that a URL names, as {@code host} or {@code host:port}; none where only its driver can tell. */
    List<String> servers(JdbcUrl url) {
        return serversIn(afterLogin(url.base()));
    }

    /** Those that a text begins with. */
    static List<String> serversIn(String text) {
        String hosts = text.substring(0, Parse.indexOfAny(text, "/", 0)).replace(';', ',');
        if (hosts.contains("(")) {
            return Descriptors.serversIn(hosts);
        }
        return Uri.isHosts(hosts) ? List.of(hosts.split(",", -1)) : List.of();
    }

    /** The normalised options by which the driver would connect to another host than the one before them. */
    List<String> hostOptions() {
        return List.of();
    }

    /** -1 where the driver asks a directory for the port. */
    int defaultPort(JdbcUrl url) {
        return url.base().contains("+srv:") ? -1 : port;
    }

    /** Whether the URL needs no change for the driver to connect in a mode. */
    boolean hasMode(JdbcUrl url, TlsMode mode) {
        return driverMode(url) == mode;
    }

    /** Gives the driver the CAs to trust. */
    abstract void trust(JdbcUrl url, JdbcTls tls);

    /** Whether a URL says itself what is trusted. */
    boolean hasOwnTrust(JdbcUrl url) {
        return url.spellings().values().keySet().stream()
                .anyMatch(name -> name.matches(
                                ".*(trust|serversslcert|servercertificate$|certlocation|wallet|tnsadmin|sockettype|socketfactory).*")
                        && !(name.equals("verifyservercertificate") || Parse.isNo(url.get(name))));
    }

    /** What the driver is sure to make of a URL. It ignores another driver's spelling, and then sends plain text. */
    abstract TlsMode driverMode(JdbcUrl url);

    /** How much the driver verifies when a yes-or-no option, not a mode, turns TLS on. */
    TlsMode switchedOn(JdbcUrl url) {
        return TlsMode.ENCRYPT;
    }

    /** A request for TLS among the hosts of a URL. */
    TlsMode baseMode(JdbcUrl url) {
        return TlsMode.UNSET;
    }

    /** A request for TLS in a field that means something else to other services. */
    Value fieldMode(BindingFields fields) {
        return Value.NONE;
    }

    /** Sets TLS up in the driver's words, and takes out the options that would undo it. */
    abstract void secure(JdbcUrl url, JdbcTls tls);

    /** Where a login before the host would begin. */
    int loginStart(String url) {
        String scheme = Uri.schemeOf(url);
        return scheme == null ? url.length() : scheme.length() + "://".length();
    }

    /** Where the URL goes on without that login: its start where there is none, and -1 where that is unclear. */
    int loginEnd(String url, @Nullable String password) {
        int start = loginStart(url);
        int hosts = Uri.hostStart("jdbc:", url.substring(start), password);
        return hosts < 0 ? -1 : start + hosts;
    }

    /** Reads the text between those two. */
    UrlLogin login(String written) {
        String login = written.substring(0, written.length() - 1);
        int split = Parse.indexOfAny(login, ":", 0);
        return new UrlLogin(
                Percent.decode(login.substring(0, split)),
                Percent.decode(login.substring(Math.min(login.length(), split + 1))));
    }

    /** Whether the driver reads that text as we do. Most take no login there. */
    boolean readsLogin(String written) {
        return false;
    }

    /** For a base whose login, if it has one, the driver reads. */
    String withoutLogin(String base) {
        int start = loginStart(base);
        int at = Parse.indexOfAny(base, "@/(", start);
        return base.startsWith("@", at) ? base.substring(0, start) + base.substring(at + 1) : base;
    }

    /** What follows the scheme and the login of such a base. */
    final String afterLogin(String base) {
        String without = withoutLogin(base);
        return without.substring(loginStart(without));
    }

    /** Where that begins in the base. */
    final int addressStart(String base) {
        return loginStart(base) + base.length() - withoutLogin(base).length();
    }

    /** This dialect, then those whose drivers also talk to its server. */
    List<SqlDialect> drivers() {
        return List.of(this);
    }

    /** Whether an application means this dialect by a {@code db-kind} or a class name, in lower case. */
    boolean isNamedBy(String name) {
        return name.equals(id) || name.startsWith(driverClass.substring(0, driverClass.indexOf('.', 4) + 1));
    }

    /** The driver's options that end a login which hangs. */
    Map<String, String> timeouts(int seconds) {
        return Map.of("loginTimeout", Integer.toString(seconds));
    }

    /** The same for a connection that is kept. */
    Map<String, String> loginTimeouts(int seconds) {
        return timeouts(seconds);
    }

    /** Whether a login needs {@code socketTimeout} to end, and the connection can be rid of it for good afterwards. */
    boolean liftsReadTimeout(JdbcUrl url) {
        return false;
    }

    boolean dataSourceTakesUrl() {
        return true;
    }

    /** Quarkus' reactive client for it, or null. */
    @Nullable
    ReactiveClient reactiveClient() {
        return null;
    }
}
