package io.cfenv.internal.kind;

import io.cfenv.internal.check.NoLogin;
import io.cfenv.internal.check.Probe;
import io.cfenv.internal.data.ClassPath;
import io.cfenv.internal.kind.api.ApiKind;
import io.cfenv.internal.kind.cassandra.CassandraKind;
import io.cfenv.internal.kind.genai.GenAiKind;
import io.cfenv.internal.kind.jdbc.Db2;
import io.cfenv.internal.kind.jdbc.Hana;
import io.cfenv.internal.kind.jdbc.MariaDb;
import io.cfenv.internal.kind.jdbc.MySql;
import io.cfenv.internal.kind.jdbc.Oracle;
import io.cfenv.internal.kind.jdbc.Postgresql;
import io.cfenv.internal.kind.jdbc.SqlDialect;
import io.cfenv.internal.kind.jdbc.SqlServer;
import io.cfenv.internal.kind.kafka.KafkaKind;
import io.cfenv.internal.kind.mongodb.MongoKind;
import io.cfenv.internal.kind.oidc.OidcKind;
import io.cfenv.internal.kind.opensearch.OpenSearchKind;
import io.cfenv.internal.kind.otlp.OtlpKind;
import io.cfenv.internal.kind.rabbitmq.RabbitKind;
import io.cfenv.internal.kind.redis.RedisKind;
import io.cfenv.internal.kind.s3.S3Kind;
import io.cfenv.internal.kind.smtp.SmtpKind;
import io.cfenv.internal.kind.vault.VaultKind;
import io.cfenv.internal.oauth.OAuthKeys;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.ServiceType;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The table of kinds. A row holds only what tells that a binding or a client is there, in constants that the compiler
 * copies, so a kind's classes load no sooner.
 */
public final class Kinds {
    public static final List<ServiceType> TYPES = List.of(
            sql("postgresql")
                    .schemes("postgres", "postgresql", "pgsql", "postgis", "postgresql+psycopg2")
                    .words("postgres", "pgsql"),
            sql("mariadb").schemes("mariadb").words("mariadb").family("mysql"),
            sql("mysql")
                    .schemes("mysql", "mysql2", "mysql+srv", "mysql+pymysql")
                    .words("mysql"),
            sql("mssql").schemes("sqlserver", "mssql").words("sqlserver", "sql-server", "sql server", "mssql"),
            sql("db2").schemes("db2").words("db2"),
            sql("hana").schemes("sap", "hana", "hdb").words("hana"),
            of("redis")
                    .schemes(
                            "redis",
                            "rediss",
                            "valkey",
                            "valkeys",
                            "redis+sentinel",
                            "rediss+sentinel",
                            "redis-sentinel",
                            "rediss-sentinel")
                    .words("redis", "valkey", "keyvalue")
                    .clients(RedisKind.QUARKUS),
            of("mongodb").schemes("mongodb", "mongodb+srv").words("mongo").clients(MongoKind.QUARKUS),
            of("rabbitmq")
                    .schemes("amqp", "amqps", "rabbitmq")
                    .words("rabbit", "amqp")
                    .clients(RabbitKind.QUARKUS),
            of("s3").schemes("s3")
                    .words("s3", "minio")
                    .telltales("bucket", "bucketname")
                    .overHttp()
                    .clients(S3Kind.QUARKUS),
            sql("oracle").schemes("oracle").words("oracle").alsoAVendor(),
            yielding("oidc")
                    .words("oauth2", "oidc", "openid")
                    .overHttp()
                    .clients(OidcKind.QUARKUS, OAuthKeys.QUARKUS_CLIENT, OidcKind.QUARKUS_JWT, OidcKind.HELIDON_JWT)
                    .secret("client-secret"),
            yielding("kafka")
                    .schemes("kafka", "kafka+ssl")
                    .words("kafka")
                    .telltales("bootstrapservers", "kafkahost")
                    .clients(KafkaKind.QUARKUS),
            yielding("opensearch")
                    .words("opensearch", "elasticsearch")
                    .overHttp()
                    .clients(OpenSearchKind.QUARKUS),
            yielding("cassandra")
                    .schemes("cassandra", "scylla")
                    .words("cassandra", "scylla")
                    .telltales("cqlshport")
                    .clients(CassandraKind.QUARKUS),
            yielding("smtp")
                    .schemes("smtp", "smtps")
                    .words("smtp")
                    .telltales("smtpserver", "smtphost")
                    .clients(SmtpKind.QUARKUS),
            yielding("otlp")
                    .words("otelexporterotlp", "otlp", "otel", "opentelemetry")
                    .telltales("otelexporterotlpendpoint")
                    .overHttp()
                    .clients(OtlpKind.QUARKUS)
                    .secret("headers"),
            yielding("vault")
                    .words("vault", "openbao")
                    .overHttp()
                    .clients(VaultKind.QUARKUS)
                    .early(),
            yielding("genai")
                    .words("genai")
                    .overHttp()
                    .clients(GenAiKind.QUARKUS)
                    .secret("api-key"),
            yielding("api").overHttp().clients(ApiKind.QUARKUS).lastResort());

    private static final Map<String, ServiceType> BY_KIND = firstOfEachKind();

    private Kinds() {}

    public static Kind load(ServiceType type) {
        return switch (type.id()) {
            case "postgresql" -> new Postgresql();
            case "mariadb" -> new MariaDb();
            case "mysql" -> new MySql();
            case "mssql" -> new SqlServer();
            case "db2" -> new Db2();
            case "hana" -> new Hana();
            case "oracle" -> new Oracle();
            case "redis" -> new RedisKind();
            case "mongodb" -> new MongoKind();
            case "rabbitmq" -> new RabbitKind();
            case "s3" -> new S3Kind();
            case "oidc" -> new OidcKind();
            case "kafka" -> new KafkaKind();
            case "opensearch" -> new OpenSearchKind();
            case "cassandra" -> new CassandraKind();
            case "smtp" -> new SmtpKind();
            case "otlp" -> new OtlpKind();
            case "vault" -> new VaultKind();
            case "api" -> new ApiKind();
            case "genai" -> new GenAiKind();
            default -> throw new IllegalArgumentException(type.id());
        };
    }

    /** A recognizer's kind has no address to dial, and so no probe of its own. */
    public static Probe probeOf(BasicConnection connection) {
        ServiceType type = BY_KIND.get(connection.getKind());
        return type == null ? new NoLogin(false) : load(type).probe();
    }

    public static boolean isLastResort(@Nullable String kind) {
        return kind != null && BY_KIND.containsKey(kind) && BY_KIND.get(kind).isLastResort();
    }

    public static @Nullable ServiceType byId(String id) {
        for (ServiceType type : TYPES) {
            if (type.id().equals(id)) {
                return type;
            }
        }
        return null;
    }

    /** The first row of each kind, by the kind's name. */
    public static Map<String, ServiceType> byKind() {
        return BY_KIND;
    }

    private static Map<String, ServiceType> firstOfEachKind() {
        Map<String, ServiceType> kinds = new LinkedHashMap<>();
        for (ServiceType type : TYPES) {
            kinds.putIfAbsent(type.kind(), type);
        }
        return Collections.unmodifiableMap(kinds);
    }

    /** Whether an extension is there that reads its keys before the config is finished. */
    public static boolean hasEarlyClientOn(ClassPath classPath) {
        for (ServiceType type : TYPES) {
            if (type.isEarly() && type.hasClientOn(classPath)) {
                return true;
            }
        }
        return false;
    }

    private static ServiceType of(String kind) {
        return new ServiceType(kind, kind);
    }

    private static ServiceType yielding(String kind) {
        return of(kind).yielding();
    }

    private static ServiceType sql(String engine) {
        return new ServiceType(engine, "jdbc").clients(SqlDialect.AGROAL, SqlDialect.REACTIVE, SqlDialect.HIKARI);
    }
}
