package io.cfenv.internal.recognition;

import io.cfenv.connection.Connection;
import io.cfenv.internal.data.Uri;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What Redis and RabbitMQ have in common. */
public abstract class ServerConnection extends BasicConnection implements Connection.Server {
    private final List<String> addresses = new ArrayList<>();

    public ServerConnection(String kind, TlsMaterial tls) {
        super(kind, tls);
    }

    /** Sets the address, the login and the URI, whose scheme gains an {@code s} with TLS. */
    public final void locate(
            String scheme,
            List<String> found,
            int defaultPort,
            @Nullable String username,
            @Nullable String password,
            String tail) {
        boolean secure = mode().isOn();
        addresses.addAll(Addresses.withPort(found, defaultPort));
        String first = addresses.get(0);
        put("uri", scheme + (secure ? "s://" : "://") + BindingFields.userInfo(username, password) + first + tail);
        put("host", Addresses.bareHost(first));
        put("port", Uri.portOf(first));
        put("username", username);
        put("password", password);
        put("tls", secure);
        put("addresses", String.join(",", addresses));
    }

    @Override
    public final List<String> getAddresses() {
        return Collections.unmodifiableList(addresses);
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
