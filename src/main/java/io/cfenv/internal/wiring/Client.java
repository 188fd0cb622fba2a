package io.cfenv.internal.wiring;

import io.cfenv.internal.data.Messages;
import java.util.ArrayList;
import java.util.List;

/**
 * One datasource, client or channel.
 *
 * @param name it takes the binding of this name; empty for the default client
 * @param prefixes each spelling of the start of its keys, with the last dot; ours are served under the first
 * @param takesChosen whether it otherwise takes the chosen binding of its kind
 */
public record Client(String name, List<String> prefixes, boolean takesChosen) {
    public static Client only(String prefix) {
        return new Client("", List.of(prefix), true);
    }

    public String prefix() {
        return prefixes.get(0);
    }

    /** As a message names the client. */
    String allKeys() {
        return Messages.show(prefix()) + "*";
    }

    /** Its keys under every spelling. */
    public List<String> keys(String... names) {
        List<String> keys = new ArrayList<>();
        for (String name : names) {
            for (String prefix : prefixes) {
                keys.add(prefix + name);
            }
        }
        return keys;
    }
}
