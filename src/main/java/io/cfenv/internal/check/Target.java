package io.cfenv.internal.check;

import io.cfenv.internal.connection.BasicConnection;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A binding to check, as a client would be given it.
 *
 * @param ownTrust a key by which the client has certificates of the application's own, or null
 * @param issuer what the client compares a token's issuer with, where that is not the binding's
 * @param client the keys that were served to a runtime's client; empty where we see no client, as in the command
 */
public record Target(
        String name,
        BasicConnection connection,
        Probe probe,
        Route route,
        @Nullable String ownTrust,
        @Nullable String issuer,
        Map<String, String> client)
        implements Subject {

    /** The client's keys hold secrets. */
    @Override
    public String toString() {
        return name;
    }

    /** One check for two clients of a binding. What either has of its own, we cannot know of the binding. */
    public Target and(Target other) {
        Map<String, String> keys = new HashMap<>(client);
        keys.putAll(other.client);
        return new Target(
                name,
                connection,
                probe,
                route.key() == null ? other.route : route,
                ownTrust == null ? other.ownTrust : ownTrust,
                issuer == null ? other.issuer : issuer,
                keys);
    }
}
