package io.cfenv.internal.kind.mongodb;

import static io.cfenv.internal.connection.Field.PASSWORD;
import static io.cfenv.internal.recognition.identify.Sign.label;
import static io.cfenv.internal.recognition.identify.Sign.scheme;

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

/** MongoDB. */
public final class MongoKind extends Kind {
    static final String QUARKUS = "io.quarkus.mongodb.runtime.MongoClientRecorder";

    static final Field DATABASE =
            Field.option("database", "database", "db", "dbname", "databasename", "defaultdatabase");
    static final Field REPLICA_SET = Field.option("replica-set", "replicaset", "replicasetname");
    static final Field AUTH_SOURCE =
            Field.option("auth-source", "authsource", "authdb", "authdatabase", "authenticationdatabase");
    static final Field SRV = Field.address("srv");

    private static final List<Sign> SIGNS = List.of(scheme("mongodb"), scheme("mongodb+srv"), label("mongo"));

    private static final List<Broker> BROKERS = List.of();

    public MongoKind() {
        super("mongodb", SIGNS, BROKERS);
    }

    @Override
    public Hints hints() {
        return new Hints(List.of(27017), List.of("replicaset", "authsource"), List.of("documentdb"));
    }

    @Override
    public Field secret() {
        return PASSWORD;
    }

    @Override
    public List<String> otherNames() {
        return List.of("mongo");
    }

    @Override
    protected List<String> extensions() {
        return List.of(QUARKUS);
    }

    @Override
    public Draft read(BindingFields fields) {
        return new MongoConnection(fields);
    }

    @Override
    public List<Clients<?>> clients(AutoConfiguration app) {
        return app.runtime() == RuntimeFamily.QUARKUS ? List.of(new QuarkusMongo(app)) : List.of();
    }

    @Override
    public Probe probe() {
        return new MongoProbe();
    }
}
