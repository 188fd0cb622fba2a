package io.cfenv.internal.kind.jdbc;

import static io.cfenv.internal.connection.Field.ENCODED_LOGIN;
import static io.cfenv.internal.connection.Field.PASSWORD;
import static io.cfenv.internal.recognition.identify.Broker.broker;
import static io.cfenv.internal.recognition.identify.Sign.field;
import static io.cfenv.internal.recognition.identify.Sign.label;
import static io.cfenv.internal.recognition.identify.Sign.scheme;

import io.cfenv.internal.check.Probe;
import io.cfenv.internal.connection.Draft;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.recognition.identify.Broker;
import io.cfenv.internal.recognition.identify.Hints;
import io.cfenv.internal.recognition.identify.Sign;
import io.cfenv.internal.recognition.identify.Trait;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** SQL databases: one of these for each engine. */
public final class JdbcKind extends Kind {
    public static final String KIND = "jdbc";

    static final String AGROAL = "io.quarkus.agroal.runtime.AgroalRecorder";
    static final String REACTIVE = "io.quarkus.reactive.datasource.ReactiveDataSource";
    static final String HIKARI = "io.helidon.integrations.datasource.hikaricp.cdi.HikariCPBackedDataSourceExtension";

    static final Field DATABASE =
            Field.option("database", "database", "dbname", "databasename", "db", "servicename", "initialcatalog");
    static final Field OPTIONS = Field.option("options", "options", "params", "parameters", "queryoptions");
    static final Field SCHEMA = Field.option("schema");
    static final Field SID = Field.option("sid");
    static final Field ENCRYPT = Field.tls("encrypt");

    /** The database's in many bindings, and the instance's in others. */
    static final Field NAME = Field.option("name");

    /** For a row to imply: the server's certificate names no host. */
    static final Field NAMELESS_CERTIFICATE = Field.tls("nameless-certificate");

    private static final List<Broker> OF_ANY_ENGINE = List.of(
            // Its certificates name the instance and no address, and its own brokers connect with verify-ca.
            broker(
                            "Google Cloud SQL",
                            label("cloudsql").weak(),
                            label("cloud-sql").weak(),
                            label("csb-google-").weak(),
                            field("Sha1Fingerprint").weak())
                    .implies(NAMELESS_CERTIFICATE, "true"),
            broker("Mendix", label("rds-testfree").whole().weak()).implies(ENCODED_LOGIN, "true"));

    private static final List<Trait> TRAITS = List.of(Trait.JDBC, Trait.SERVERS_USE_ANY);

    private JdbcKind(String engine, List<Sign> signs, List<Trait> traits, Broker... own) {
        super(engine, KIND, signs, withShared(own), traits);
    }

    public static List<Kind> engines() {
        return List.of(
                new JdbcKind(
                        "postgresql",
                        List.of(
                                scheme("postgres"),
                                scheme("postgresql"),
                                scheme("pgsql"),
                                scheme("postgis"),
                                scheme("postgresql+psycopg2"),
                                label("postgres"),
                                label("pgsql")),
                        TRAITS,
                        broker("ElephantSQL", label("elephantsql"))),
                new JdbcKind("mariadb", List.of(scheme("mariadb"), label("mariadb")), TRAITS),
                new JdbcKind(
                        "mysql",
                        List.of(
                                scheme("mysql"),
                                scheme("mysql2"),
                                scheme("mysql+srv"),
                                scheme("mysql+pymysql"),
                                label("mysql")),
                        TRAITS,
                        broker("ClearDB", label("cleardb"))),
                new JdbcKind(
                        "mssql",
                        List.of(
                                scheme("sqlserver"),
                                scheme("mssql"),
                                label("sqlserver"),
                                label("sql-server"),
                                label("sql server"),
                                label("mssql")),
                        TRAITS,
                        broker("Azure SQL", label("azuresql"))),
                new JdbcKind(
                        "db2", List.of(scheme("db2"), label("db2")), TRAITS, broker("IBM dashDB", label("dashdb"))),
                new JdbcKind("hana", List.of(scheme("sap"), scheme("hana"), scheme("hdb"), label("hana")), TRAITS),
                new JdbcKind(
                        "oracle",
                        List.of(scheme("oracle"), label("oracle")),
                        List.of(Trait.JDBC, Trait.SERVERS_USE_ANY, Trait.ALSO_A_VENDOR)));
    }

    private static List<Broker> withShared(Broker... own) {
        List<Broker> all = new ArrayList<>(List.of(own));
        all.addAll(OF_ANY_ENGINE);
        return all;
    }

    /** As an Object, or the JVM would load all seven to verify this method. */
    private Object dialect() {
        return switch (id()) {
            case "postgresql" -> new Postgresql();
            case "mariadb" -> new MariaDb();
            case "mysql" -> new MySql();
            case "mssql" -> new SqlServer();
            case "db2" -> new Db2();
            case "hana" -> new Hana();
            case "oracle" -> new Oracle();
            default -> throw new IllegalStateException(id());
        };
    }

    @Override
    public Hints hints() {
        return switch (id()) {
            case "postgresql" ->
                new Hints(List.of(5432, 5433, 6432, 26257), List.of("pghost"), List.of("pg", "psql", "cockroach\\w*"));
            case "mysql" -> new Hints(List.of(3306), List.of(), List.of());
            case "mssql" -> new Hints(List.of(1433), List.of(), List.of());
            case "db2" -> new Hints(List.of(50000, 50001), List.of(), List.of());
            case "hana" -> new Hints(List.of(30015, 39015), List.of(), List.of());
            case "oracle" -> new Hints(List.of(1521, 1522, 2484), List.of("sid", "tnsnames"), List.of());
            default -> new Hints(List.of(), List.of(), List.of());
        };
    }

    @Override
    public @Nullable String resemblance(Spellings credentials) {
        return credentials.text("database", "dbname", "databasename", "db", "schema") == null ? null : "a database";
    }

    @Override
    protected String family() {
        return id().equals("mariadb") ? "mysql" : id();
    }

    @Override
    public List<String> fieldPrefixes() {
        List<String> prefixes = super.fieldPrefixes();
        prefixes.addAll(List.of("database", "db", "pg"));
        return prefixes;
    }

    @Override
    public Field secret() {
        return PASSWORD;
    }

    @Override
    public List<String> otherNames() {
        return List.of(
                "data-?sources?|databases?|db|sql",
                "agroal|hikari|hibernate.*|jpa",
                "postgres.*|mysql|mariadb|mssql|sqlserver|oracle|db2|hana");
    }

    @Override
    public Draft read(BindingFields fields) {
        return new JdbcConnection((SqlDialect) dialect(), fields);
    }

    @Override
    protected List<String> extensions() {
        return List.of(AGROAL, REACTIVE, HIKARI);
    }

    @Override
    public List<Clients<?>> clients(AutoConfiguration app) {
        if (app.runtime() == RuntimeFamily.HELIDON) {
            return List.of(new HelidonDatasources(app));
        }
        return app.runtime() == RuntimeFamily.QUARKUS ? List.of(new QuarkusDatasources(app)) : List.of();
    }

    @Override
    protected @Nullable String otherUse(RuntimeFamily runtime) {
        return runtime == RuntimeFamily.OTHER ? "a BoundDataSource" : null;
    }

    @Override
    public Probe probe() {
        return new SqlProbe();
    }
}
