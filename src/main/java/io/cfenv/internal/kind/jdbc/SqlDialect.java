package io.cfenv.internal.kind.jdbc;

import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.TlsMode;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One database's URL syntax, options and words for TLS. The defaults are what most of them share. */
public abstract class SqlDialect implements Kind {
    public static final String AGROAL = "io.quarkus.agroal.runtime.AgroalRecorder";
    public static final String REACTIVE = "io.quarkus.reactive.datasource.ReactiveDataSource";
    public static final String HIKARI =
            "io.helidon.integrations.datasource.hikaricp.cdi.HikariCPBackedDataSourceExtension";

    final String id;
    final String subprotocol;
    final String driverClass;
    final UrlSyntax syntax;

    SqlDialect(String id, String subprotocol, String driverClass, UrlSyntax syntax) {
        this.id = id;
        this.subprotocol = subprotocol;
        this.driverClass = driverClass;
        this.syntax = syntax;
    }

    @Override
    public final BasicConnection connect(BindingFields fields) {
        return new JdbcConnection(this, fields);
    }

    @Override
    public final List<Clients<?>> clients(AutoConfiguration app) {
        if (app.runtime() == RuntimeFamily.HELIDON) {
            return List.of(new HelidonDatasources(app));
        }
        return app.runtime() == RuntimeFamily.QUARKUS ? List.of(new QuarkusDatasources(app)) : List.of();
    }

    /** The URL for a binding that has no JDBC URL of its own. */
    JdbcUrl build(Location location) {
        return location.url("jdbc:" + subprotocol + "://" + location.hosts() + "/" + location.encodedDatabase());
    }

    /** Whether a field called {@code name} is the database's. */
    boolean callsItsDatabaseName() {
        return true;
    }

    /** What the driver is sure to make of a URL. It ignores another driver's spelling, and then sends plain text. */
    abstract TlsMode driverMode(JdbcUrl url);

    /** How much the driver verifies when a yes-or-no option, not a mode, turns TLS on. */
    TlsMode switchedOn(JdbcUrl url) {
        return TlsMode.ENCRYPT;
    }

    /** A request for TLS in a field that means something else to other services. */
    TlsMode fieldMode(BindingFields fields) {
        return TlsMode.UNSET;
    }

    /** Sets TLS up in the driver's words, and takes out the options that would undo it. */
    abstract void secure(JdbcUrl url, JdbcTls tls);

    /** The login before an {@code @}. */
    UrlLogin loginIn(String base) {
        int start = base.indexOf("//") + 2;
        if (base.lastIndexOf('@') <= start) {
            return UrlLogin.NONE;
        }
        String login = base.substring(start, base.lastIndexOf('@'));
        int split = Parse.indexOfAny(login, ":", 0);
        return new UrlLogin(
                Percent.decode(login.substring(0, split)),
                Percent.decode(login.substring(Math.min(login.length(), split + 1))));
    }

    String withoutLogin(String base) {
        int start = base.indexOf("//") + 2;
        return base.lastIndexOf('@') > start
                ? base.substring(0, start) + base.substring(base.lastIndexOf('@') + 1)
                : base;
    }

    /** This dialect, then those whose drivers also talk to its server. */
    List<SqlDialect> drivers() {
        return List.of(this);
    }

    /** Whether an application means this dialect by a {@code db-kind} or a class name, in lower case. */
    boolean isNamedBy(String name) {
        return name.equals(id) || name.startsWith(driverClass.substring(0, driverClass.indexOf('.', 4) + 1));
    }

    boolean dataSourceTakesUrl() {
        return true;
    }

    /** Quarkus' reactive client for it, or null. */
    @Nullable
    ReactiveClient reactiveClient() {
        return null;
    }

    /**
     * A Vert.x SQL client.
     *
     * @param scheme of its URLs, and its part of Quarkus' keys
     * @param modes its words for {@link TlsMode}, weakest first
     */
    record ReactiveClient(String scheme, String marker, List<String> modes) {}
}
