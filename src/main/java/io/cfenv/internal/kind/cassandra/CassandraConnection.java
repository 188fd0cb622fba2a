package io.cfenv.internal.kind.cassandra;

import io.cfenv.connection.Connection;
import io.cfenv.internal.recognition.Addresses;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import java.util.List;

/** A Cassandra cluster. */
final class CassandraConnection extends BasicConnection implements Connection.Cassandra {
    CassandraConnection(BindingFields fields) {
        super("cassandra", fields.tls());
        String port = fields.text("cqlshport", "cqlport", "nativeport", "port");
        List<String> points = Addresses.in(fields.value(List.of("contactpoints", "nodeips", "seeds")), port);
        setMode(fields.verifiedOrNone(false));
        put(
                "contact-points",
                String.join(
                        ",",
                        Addresses.withPort(
                                points.isEmpty() ? fields.nodes() : fields.corrected(points),
                                port == null ? 9042 : Addresses.port(port))));
        put("keyspace", fields.path("keyspace", "keyspacename"));
        put("datacenter", fields.text("datacenter", "localdatacenter", "datacentre", "dc"));
        put("username", fields.username());
        put("password", fields.password());
        put("tls", mode().isOn());
    }
}
