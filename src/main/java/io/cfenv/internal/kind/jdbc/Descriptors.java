package io.cfenv.internal.kind.jdbc;

import io.cfenv.internal.data.Uri;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Addresses in parentheses: Oracle's {@code (HOST=h)(PORT=1)}, and MySQL's {@code (host=h,port=1)} too. */
final class Descriptors {
    private static final Pattern PART = Pattern.compile("(?i)[(,]\\s*+(host|port)\\s*+=\\s*+([^),\\s]++)");

    private Descriptors() {}

    static List<String> serversIn(String base) {
        List<String> hosts = new ArrayList<>();
        List<String> ports = new ArrayList<>();
        for (Matcher part = PART.matcher(base); part.find(); ) {
            (part.group(1).equalsIgnoreCase("host") ? hosts : ports).add(part.group(2));
        }
        List<String> servers = new ArrayList<>();
        for (int i = 0; i < hosts.size(); i++) {
            String host = hosts.get(i).contains(":") && !hosts.get(i).startsWith("[")
                    ? "[" + hosts.get(i) + "]"
                    : hosts.get(i);
            servers.add(host + (ports.size() == hosts.size() ? ":" + ports.get(i) : ""));
        }
        return (ports.isEmpty() || ports.size() == hosts.size()) && Uri.isHosts(String.join(",", servers))
                ? servers
                : List.of();
    }
}
