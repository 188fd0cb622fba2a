package io.cfenv.internal.kind.mongodb;

import io.cfenv.internal.check.NoLogin;
import io.cfenv.internal.check.Probe;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.Field;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.List;

/** MongoDB. */
public final class MongoKind implements Kind {
    public static final String QUARKUS = "io.quarkus.mongodb.runtime.MongoClientRecorder";

    static final Field DATABASE =
            Field.option("database", "database", "db", "dbname", "databasename", "defaultdatabase");
    static final Field REPLICA_SET = Field.option("replica-set", "replicaset", "replicasetname");
    static final Field AUTH_SOURCE =
            Field.option("auth-source", "authsource", "authdb", "authdatabase", "authenticationdatabase");
    static final Field SRV = Field.address("srv");

    @Override
    public BasicConnection connect(BindingFields fields) {
        return new MongoConnection(fields);
    }

    @Override
    public List<Clients<?>> clients(AutoConfiguration app) {
        return app.runtime() == RuntimeFamily.QUARKUS ? List.of(new QuarkusMongo(app)) : List.of();
    }

    @Override
    public Probe probe() {
        return new NoLogin(/* alwaysVerifies= */ false);
    }
}
