package io.cfenv.internal.wiring;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the channels of MicroProfile Reactive Messaging. */
public final class Channels {
    private static final Pattern CHANNEL =
            Pattern.compile("(?:mp|quarkus)\\.messaging\\.(incoming|outgoing)\\.(\"[^\"]+\"|[^.]+)\\.");

    private static final Pattern ATTRIBUTE = Pattern.compile("(mp|quarkus)\\.messaging\\.(incoming|outgoing)\\..*");

    private Channels() {}

    /** Whether the application has a channel, of whichever connector. */
    private static boolean anyIn(AutoConfiguration app) {
        return app.names().stream().anyMatch(ATTRIBUTE.asMatchPredicate());
    }

    public static List<Client> of(String connector, AutoConfiguration app) {
        Map<String, Client> channels = new TreeMap<>();
        for (String key : app.names()) {
            Matcher match = key.contains(".messaging.") ? CHANNEL.matcher(key) : null;
            if (match != null
                    && match.lookingAt()
                    && uses(connector, app.view().value(match.group() + "connector"), app)) {
                String name = match.group(2).replace("\"", "");
                Set<String> prefixes = new LinkedHashSet<>();
                for (String root : List.of("mp", "quarkus")) {
                    for (String spelt : List.of(match.group(2), name, "\"" + name + "\"")) {
                        prefixes.add(root + ".messaging." + match.group(1) + "." + spelt + ".");
                    }
                }
                channels.put(match.group(1) + "." + name, new Client(name, List.copyOf(prefixes), true));
            }
        }
        if (channels.isEmpty() && app.launch() == Launch.DEV_BUILD && !anyIn(app)) {
            // A channel may be declared by an annotation alone.
            return List.of(Client.only("mp.messaging.connector." + connector + "."));
        }
        return List.copyOf(channels.values());
    }

    /** Quarkus gives a channel with no connector the only one there is, but only later in its build. */
    private static boolean uses(String connector, @Nullable String named, AutoConfiguration app) {
        return named == null ? app.launch() == Launch.DEV_BUILD : named.equals(connector);
    }

    /** An attribute may be set on the channel, on the connector, or under the connector's alias. */
    public static List<String> everywhere(Client channel, String connector, String alias, String... attributes) {
        List<String> keys = channel.keys(attributes);
        for (String attribute : attributes) {
            keys.add("mp.messaging.connector." + connector + "." + attribute);
            keys.add("quarkus.messaging.connector." + connector + "." + attribute);
            keys.add(alias + attribute);
        }
        return keys;
    }
}
