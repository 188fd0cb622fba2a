package io.cfenv.internal.check;

import io.cfenv.internal.connection.BasicConnection;
import org.jspecify.annotations.Nullable;

/**
 * A binding to check, as a client would be given it.
 *
 * @param ownTrust a key by which the client has certificates of the application's own, or null
 * @param issuer what the client compares a token's issuer with, where that is not the binding's
 */
public record Target(
        String name,
        BasicConnection connection,
        Probe probe,
        @Nullable String ownTrust,
        @Nullable String issuer) {
    public Target(String name, BasicConnection connection, Probe probe) {
        this(name, connection, probe, null, null);
    }
}
