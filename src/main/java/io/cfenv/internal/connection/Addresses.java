package io.cfenv.internal.connection;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads {@code host} and {@code host:port} in the forms that brokers write. */
public final class Addresses {
    private Addresses() {}

    /** The addresses in text with commas, or in a list of such text or of objects with a host and a port. */
    public static List<String> in(@Nullable Object value, @Nullable String port) {
        List<String> addresses = new ArrayList<>();
        if (value instanceof List<?> items) {
            for (Object item : items) {
                addresses.addAll(in(item, port));
            }
        } else if (value instanceof Fields object) {
            Spellings node = new Spellings(object);
            String own = node.text("tlsport", "sslport", "port");
            addresses.add(one(node.text(Spellings.HOST), own == null ? port : own));
        } else if (value instanceof String text) {
            String[] parts = text.strip().split(",", -1);
            // SQL Server's tools write tcp:host,port.
            if (parts.length == 2 && Parse.isPort(parts[1])) {
                return List.of(one(parts[0].startsWith("tcp:") ? parts[0].substring(4) : parts[0], parts[1]));
            }
            for (String part : parts) {
                addresses.add(one(part, port));
            }
        }
        return addresses;
    }

    private static String one(@Nullable String written, @Nullable String port) {
        String host = written == null ? "" : written.strip();
        Uri uri = Uri.parse(host, null);
        host = uri == null ? host : uri.hosts();
        if (host.indexOf(':') != host.lastIndexOf(':') && !host.startsWith("[")) {
            host = "[" + host + "]";
        }
        if (!Uri.isHosts(host) || host.contains(",")) {
            throw new CfEnvException("its host is not a host name or an address");
        }
        return port == null || Uri.portOf(host) >= 0 ? host : host + ":" + port(port);
    }

    public static int port(String text) {
        if (!Parse.isPort(Parse.whole(text))) {
            throw new CfEnvException("its port is not a number from 0 to 65535");
        }
        return Parse.digits(Parse.whole(text));
    }

    /** Each once, and with a port. */
    public static List<String> withPort(List<String> addresses, int port) {
        Set<String> all = new LinkedHashSet<>();
        for (String address : addresses) {
            all.add(Uri.portOf(address) < 0 && port >= 0 ? address + ":" + port : address);
        }
        return new ArrayList<>(all);
    }

    /** Without the brackets of an IPv6 address. */
    public static String bareHost(String address) {
        return Uri.hostOf(address).replace("[", "").replace("]", "");
    }

    /** By its spelling alone: nothing is looked up. */
    public static boolean isLoopback(String address) {
        String host = bareHost(address).toLowerCase(Locale.ROOT);
        return host.equals("localhost")
                || host.endsWith(".localhost")
                || host.equals("::1")
                || host.matches("127(\\.\\d+){3}");
    }
}
