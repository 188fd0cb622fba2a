package io.cfenv.internal.kind.cassandra;

import static io.cfenv.internal.connection.Field.PASSWORD;
import static io.cfenv.internal.connection.Field.USERNAME;
import static io.cfenv.internal.kind.cassandra.CassandraKind.CONTACT_POINTS;
import static io.cfenv.internal.kind.cassandra.CassandraKind.CQL_PORT;
import static io.cfenv.internal.kind.cassandra.CassandraKind.DATACENTER;
import static io.cfenv.internal.kind.cassandra.CassandraKind.KEYSPACE;

import io.cfenv.connection.Connection;
import io.cfenv.internal.connection.Addresses;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.recognition.read.BindingFields;

/** A Cassandra cluster. */
final class CassandraConnection extends BasicConnection implements Connection.Cassandra {
    CassandraConnection(BindingFields fields) {
        super("cassandra", fields.tls().material());
        Value port = fields.find(CQL_PORT);
        Value points = fields.hosts().listed(CONTACT_POINTS, port);
        Value nodes = points.isPresent()
                ? fields.hosts().corrected(points)
                : fields.hosts().nodes();
        secure(fields.tls().verifiedOrNone(Value.NONE));
        locate(nodes.as(Addresses.withPort(nodes.list(), port.isPresent() ? Addresses.port(port.word()) : -1)), 9042);
        setDerivedKey("contact-points", String.join(",", address().list()));
        setKey(KEYSPACE, fields.path(KEYSPACE));
        setKey(DATACENTER, fields.find(DATACENTER));
        setKey(USERNAME, fields.login().username());
        setKey(PASSWORD, fields.login().password());
        setDerivedKey("tls", mode().isOn());
    }

    @Override
    public boolean learnsNodes() {
        return true;
    }
}
