package io.cfenv.internal.kind.cassandra;

import io.cfenv.connection.Connection;
import io.cfenv.internal.recognition.Addresses;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.Value;
import java.util.List;

/** A Cassandra cluster. */
final class CassandraConnection extends BasicConnection implements Connection.Cassandra {
    CassandraConnection(BindingFields fields) {
        super("cassandra", fields.tls().material());
        Value port = fields.find("cqlshport", "cqlport", "nativeport", "port");
        Value points = fields.hosts().listed(List.of("contactpoints", "nodeips", "seeds"), port);
        Value nodes = points.isPresent()
                ? fields.hosts().corrected(points)
                : fields.hosts().nodes();
        secure(fields.tls().verifiedOrNone(Value.NONE));
        locate(nodes.as(Addresses.withPort(nodes.list(), port.isPresent() ? Addresses.port(port.word()) : -1)), 9042);
        spell("contact-points", String.join(",", address().list()));
        put("keyspace", fields.path("keyspace", "keyspacename"));
        put("datacenter", fields.find("datacenter", "localdatacenter", "datacentre", "dc"));
        put("username", fields.login().username());
        put("password", fields.login().password());
        spell("tls", mode().isOn());
    }
}
