package io.cfenv.internal.kind.redis;

import io.cfenv.internal.check.Probe;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.List;

/** Redis and Valkey. */
public final class RedisKind implements Kind {
    public static final String QUARKUS = "io.quarkus.redis.runtime.client.RedisClientRecorder";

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
