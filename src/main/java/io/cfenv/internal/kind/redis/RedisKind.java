package io.cfenv.internal.kind.redis;

import static io.cfenv.internal.connection.Field.PASSWORD;
import static io.cfenv.internal.recognition.identify.Broker.broker;
import static io.cfenv.internal.recognition.identify.Sign.field;
import static io.cfenv.internal.recognition.identify.Sign.label;
import static io.cfenv.internal.recognition.identify.Sign.plainScheme;
import static io.cfenv.internal.recognition.identify.Sign.scheme;
import static io.cfenv.internal.recognition.identify.Sign.tlsScheme;

import io.cfenv.internal.check.Probe;
import io.cfenv.internal.connection.Draft;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.recognition.identify.Broker;
import io.cfenv.internal.recognition.identify.Hints;
import io.cfenv.internal.recognition.identify.Sign;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.List;

/** Redis and Valkey. */
public final class RedisKind extends Kind {
    static final String QUARKUS = "io.quarkus.redis.runtime.client.RedisClientRecorder";

    static final Field DATABASE = Field.option("database", "db", "database");
    static final Field MODE = Field.choice("mode");
    static final Field CLUSTERED = Field.option("cluster", "clustermode", "cluster", "clusterenabled");
    static final Field CLUSTER_NODES = Field.address("cluster-nodes");
    static final Field SENTINELS = Field.address(
            "sentinels", "sentinels", "sentinelnodes", "sentinelhosts", "sentinelhost", "sentineladdresses");
    static final Field SENTINEL_PORT = Field.address("sentinel-port");
    static final Field SENTINEL_PASSWORD = Field.secret("sentinel-password");
    static final Field MASTER_NAME = Field.option("master-name", "mastername", "sentinelmastername", "sentinelmaster");
    static final Field MASTER = Field.option("master");
    static final Field ACCESS_KEY =
            Field.secret("password", "authtoken", "auth", "authstring", "primaryaccesskey", "primarykey", "accesskey");
    static final Field PRIMARY_KEY = Field.secret("primary-key");
    static final Field NAME = Field.option("name");

    /** For a row to imply: a user in its URI that the server does not know. */
    static final Field DUMMY_USER = Field.user("dummy-user");

    /** For a row to imply: its URI has the server's name where the user goes. */
    static final Field USER_IS_SERVER_NAME = Field.option("user-is-server-name");

    /** SAP's, Heroku's, Redis Cloud's and GOV.UK's. Their URIs get copied into bindings that no row would know. */
    static final List<String> DUMMY_USERS = List.of("no-user-name-for-redis", "h", "rediscloud", "redistogo", "x");

    private static final List<Sign> SIGNS = List.of(
            plainScheme("redis"),
            tlsScheme("rediss"),
            plainScheme("valkey"),
            tlsScheme("valkeys"),
            scheme("redis+sentinel"),
            tlsScheme("rediss+sentinel"),
            scheme("redis-sentinel"),
            tlsScheme("rediss-sentinel"),
            label("redis"),
            label("valkey"),
            label("keyvalue"));

    private static final List<Broker> BROKERS = List.of(
            broker("Compose", label("compose-for-").weak()).implies(DUMMY_USER, "admin"),
            // The older broker writes the cache's name where the URI's user goes, and the server knows no such user.
            broker("Azure Cache", label("azure").weak(), field("primaryKey").weak())
                    .implies(USER_IS_SERVER_NAME, "true"),
            // Bindings from before October 2025 say redis://, but every server of it demands TLS.
            broker(
                            "cloud.gov Redis",
                            label("aws-elasticache-redis").whole().weak(),
                            field("current_redis_engine_version").weak())
                    .implies(Field.TLS, "true"),
            // Its host always names the master.
            broker("anynines KeyValue", label("a9s-").weak()).ignores("sentinel"));

    public RedisKind() {
        super("redis", SIGNS, BROKERS);
    }

    @Override
    public Hints hints() {
        return new Hints(List.of(6379, 6380, 26379), List.of("sentinels", "mastername"), List.of());
    }

    @Override
    public Field secret() {
        return PASSWORD;
    }

    @Override
    public List<String> otherNames() {
        return List.of("valkey", "cache");
    }

    @Override
    protected List<String> extensions() {
        return List.of(QUARKUS);
    }

    @Override
    public Draft read(BindingFields fields) {
        return new RedisConnection(fields);
    }

    @Override
    public List<Clients<?>> clients(AutoConfiguration app) {
        return app.runtime() == RuntimeFamily.QUARKUS ? List.of(new QuarkusRedis(app)) : List.of();
    }

    @Override
    public Probe probe() {
        return new RedisProbe();
    }
}
