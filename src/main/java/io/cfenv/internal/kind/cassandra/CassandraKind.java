package io.cfenv.internal.kind.cassandra;

import static io.cfenv.internal.connection.Field.PASSWORD;
import static io.cfenv.internal.connection.Field.TLS;
import static io.cfenv.internal.recognition.identify.Broker.broker;
import static io.cfenv.internal.recognition.identify.Sign.field;
import static io.cfenv.internal.recognition.identify.Sign.label;
import static io.cfenv.internal.recognition.identify.Sign.scheme;

import io.cfenv.internal.check.Probe;
import io.cfenv.internal.connection.Draft;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.recognition.identify.Broker;
import io.cfenv.internal.recognition.identify.Hints;
import io.cfenv.internal.recognition.identify.Sign;
import io.cfenv.internal.recognition.identify.Trait;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.List;

/** Cassandra. */
public final class CassandraKind extends Kind {
    static final String QUARKUS = "com.datastax.oss.quarkus.runtime.internal.quarkus.CassandraClientRecorder";

    static final Field CONTACT_POINTS = Field.address("contact-points", "contactpoints", "nodeips", "seeds");
    static final Field CQL_PORT = Field.address("port", "cqlshport", "cqlport", "nativeport", "port");
    static final Field KEYSPACE = Field.option("keyspace", "keyspace", "keyspacename");
    static final Field DATACENTER = Field.option("datacenter", "datacenter", "localdatacenter", "datacentre", "dc");

    private static final List<Sign> SIGNS =
            List.of(scheme("cassandra"), scheme("scylla"), label("cassandra"), label("scylla"), field("cqlsh_port"));

    private static final List<Broker> BROKERS = List.of(broker(
                    "Aiven",
                    label("aiven").weak(),
                    field("CASSANDRA_USER").holding("avnadmin").weak(),
                    field("user").holding("avnadmin").weak(),
                    field("username").holding("avnadmin").weak())
            .implies(TLS, "true"));

    public CassandraKind() {
        super("cassandra", SIGNS, BROKERS, Trait.YIELDS);
    }

    @Override
    public Hints hints() {
        return new Hints(List.of(9042, 9142), List.of("keyspace", "contactpoints"), List.of());
    }

    @Override
    public Field secret() {
        return PASSWORD;
    }

    @Override
    public List<String> otherNames() {
        return List.of();
    }

    @Override
    protected List<String> extensions() {
        return List.of(QUARKUS);
    }

    @Override
    public Draft read(BindingFields fields) {
        return new CassandraConnection(fields);
    }

    @Override
    public List<Clients<?>> clients(AutoConfiguration app) {
        return app.runtime() == RuntimeFamily.QUARKUS ? List.of(new QuarkusCassandra(app)) : List.of();
    }

    @Override
    public Probe probe() {
        return new CassandraProbe();
    }
}
