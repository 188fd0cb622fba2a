package io.cfenv.internal.wiring;

import io.cfenv.internal.connection.BasicConnection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A client that was given a binding, as the check at a start sees it.
 *
 * @param prefixes the starts of the keys under which the application may have given it a trust store
 * @param issuerKey the key of the issuer that it demands of tokens, or null
 * @param ownCertificates what gives it certificates of the application's own that no such key shows, or null
 */
public record Taken(
        String binding,
        BasicConnection connection,
        List<String> prefixes,
        @Nullable String issuerKey,
        @Nullable String ownCertificates) {
    Taken withOwn(String certificates) {
        return new Taken(binding, connection, prefixes, issuerKey, certificates);
    }
}
