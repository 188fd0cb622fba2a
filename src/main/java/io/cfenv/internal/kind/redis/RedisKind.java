package io.cfenv.internal.kind.redis;

import io.cfenv.internal.check.Probe;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.Field;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.List;

/** Redis and Valkey. */
public final class RedisKind implements Kind {
    public static final String QUARKUS = "io.quarkus.redis.runtime.client.RedisClientRecorder";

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

    @Override
    public BasicConnection connect(BindingFields fields) {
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
