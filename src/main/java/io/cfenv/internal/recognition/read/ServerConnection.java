package io.cfenv.internal.recognition.read;

import static io.cfenv.internal.connection.Field.PASSWORD;
import static io.cfenv.internal.connection.Field.USERNAME;

import io.cfenv.connection.Connection;
import io.cfenv.internal.connection.Addresses;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.TlsMaterial;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.Uri;
import java.util.Collections;
import java.util.List;

/** What Redis and RabbitMQ have in common. */
public abstract class ServerConnection extends BasicConnection implements Connection.Server {

    public ServerConnection(String kind, TlsMaterial tls) {
        super(kind, tls);
    }

    /** Sets the address, the login and the URI, whose scheme gains an {@code s} with TLS. */
    public final void fill(String scheme, Value nodes, int defaultPort, Value username, Value password, String tail) {
        locate(nodes, defaultPort);
        String first = getAddresses().get(0);
        setDerivedKey(
                "uri",
                scheme
                        + (mode().isOn() ? "s://" : "://")
                        + UserAndPassword.userInfo(username, password)
                        + first
                        + tail);
        setDerivedKey("host", Addresses.bareHost(first));
        setDerivedKey("port", Uri.portOf(first));
        setKey(USERNAME, username);
        setKey(PASSWORD, password);
        setDerivedKey("tls", mode().isOn());
        setDerivedKey("addresses", String.join(",", getAddresses()));
    }

    @Override
    public final List<String> getAddresses() {
        return Collections.unmodifiableList(address().list());
    }

    @Override
    public final String getUri() {
        return field("uri");
    }

    @Override
    public final String getHost() {
        return field("host");
    }

    @Override
    public final int getPort() {
        return Integer.parseInt(field("port"));
    }

    @Override
    public final boolean isTls() {
        return Boolean.parseBoolean(field("tls"));
    }
}
