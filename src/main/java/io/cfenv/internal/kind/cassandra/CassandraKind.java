package io.cfenv.internal.kind.cassandra;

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

/** Cassandra. */
public final class CassandraKind implements Kind {
    public static final String QUARKUS = "com.datastax.oss.quarkus.runtime.internal.quarkus.CassandraClientRecorder";

    static final Field CONTACT_POINTS = Field.address("contact-points", "contactpoints", "nodeips", "seeds");
    static final Field CQL_PORT = Field.address("port", "cqlshport", "cqlport", "nativeport", "port");
    static final Field KEYSPACE = Field.option("keyspace", "keyspace", "keyspacename");
    static final Field DATACENTER = Field.option("datacenter", "datacenter", "localdatacenter", "datacentre", "dc");

    @Override
    public BasicConnection connect(BindingFields fields) {
        return new CassandraConnection(fields);
    }

    @Override
    public List<Clients<?>> clients(AutoConfiguration app) {
        return app.runtime() == RuntimeFamily.QUARKUS ? List.of(new QuarkusCassandra(app)) : List.of();
    }

    @Override
    public Probe probe() {
        return new NoLogin(/* alwaysVerifies= */ false);
    }
}
