package io.cfenv.internal.wiring;

import java.util.ArrayList;
import java.util.List;

/**
 * One datasource, client or channel.
 *
 * @param name it takes the binding of this name; empty for the default client
 * @param prefix of its keys, with the last dot
 * @param takesChosen whether it otherwise takes the chosen binding of its kind
 */
public record Client(String name, String prefix, boolean takesChosen) {
    public List<String> keys(String... names) {
        List<String> keys = new ArrayList<>();
        for (String name : names) {
            keys.add(prefix + name);
        }
        return keys;
    }
}
