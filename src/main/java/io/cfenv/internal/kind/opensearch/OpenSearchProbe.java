package io.cfenv.internal.kind.opensearch;

import static io.cfenv.internal.connection.Field.PASSWORD;
import static io.cfenv.internal.kind.opensearch.OpenSearchKind.API_KEY;

import io.cfenv.internal.check.Attempt;
import io.cfenv.internal.check.Failure;
import io.cfenv.internal.check.Http;
import io.cfenv.internal.check.Probe;
import io.cfenv.internal.check.Wire;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.recognition.read.UserAndPassword;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A search cluster: its root path tells whether a login is good, and shows no data. */
final class OpenSearchProbe implements Probe {
    @Override
    public TlsMode mode(BasicConnection connection) {
        return TlsMode.VERIFY_FULL;
    }

    @Override
    public @Nullable String logIn(Wire wire, Attempt attempt) throws Failure, IOException {
        OpenSearchConnection search = (OpenSearchConnection) attempt.connection;
        if (search.getPassword().isEmpty() && search.apiKey == null) {
            return "the binding has none that we can send";
        }
        String login = search.apiKey != null
                ? "ApiKey " + search.apiKey
                : UserAndPassword.basic(
                        search.getUsername().orElse(""), search.getPassword().orElseThrow());
        // A 403 is for a user who may not see this path.
        return Http.logIn(
                wire,
                attempt,
                search.getUris().get(0) + "/",
                Map.of("Authorization", login),
                search.apiKey != null ? API_KEY : PASSWORD,
                List.of(401));
    }
}
