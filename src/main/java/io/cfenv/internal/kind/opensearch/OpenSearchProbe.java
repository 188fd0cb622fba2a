package io.cfenv.internal.kind.opensearch;

import static io.cfenv.internal.connection.Field.PASSWORD;
import static io.cfenv.internal.kind.opensearch.OpenSearchKind.API_KEY;
import static io.cfenv.internal.kind.opensearch.OpenSearchKind.SECRET_KEY;

import io.cfenv.internal.check.Attempt;
import io.cfenv.internal.check.Failure;
import io.cfenv.internal.check.Http;
import io.cfenv.internal.check.Probe;
import io.cfenv.internal.check.Wire;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.TlsMaterial;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.read.UserAndPassword;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A search cluster: its root path tells whether a login is good, and shows no data. */
final class OpenSearchProbe implements Probe {
    @Override
    public TlsMode mode(TlsMode asked) {
        return TlsMode.VERIFY_FULL;
    }

    /** The client has no key for certificates. */
    @Override
    public TlsMaterial material(BasicConnection connection) {
        return TlsMaterial.NONE;
    }

    @Override
    public boolean takesAuthorities() {
        return false;
    }

    @Override
    public @Nullable String logIn(Wire wire, Attempt attempt) throws Failure, IOException {
        OpenSearchConnection search = (OpenSearchConnection) attempt.connection;
        Map<String, String> login = login(search);
        List<String> nodes = attempt.reached();
        Http answer = Http.send(wire, rootOf(nodes.get(0), search), login, null, attempt);
        for (int i = 1; i < nodes.size() && answer.isUnavailable(); i++) {
            try (Wire next = attempt.reach(nodes.get(i), this)) {
                answer = Http.send(next, rootOf(nodes.get(i), search), login, null, attempt);
            }
            if (!answer.isUnavailable()) {
                attempt.warn("a node is not available, so the client takes another");
            }
        }
        // A 403 is for a user who may not see this path. With AWS keys, the application signs its own requests.
        String untold = answer.asLogin(
                attempt,
                search.apiKey != null ? API_KEY : PASSWORD,
                search.origin(SECRET_KEY).isPresent() ? List.of() : List.of(401));
        return login.isEmpty() ? "the binding has none that we can send" : untold;
    }

    private static Map<String, String> login(OpenSearchConnection search) {
        if (search.apiKey != null) {
            return Map.of("Authorization", "ApiKey " + search.apiKey);
        }
        return search.getPassword()
                .map(password -> Map.of(
                        "Authorization",
                        UserAndPassword.basic(search.getUsername().orElse(""), password)))
                .orElse(Map.of());
    }

    private static Uri rootOf(String node, OpenSearchConnection search) {
        List<Uri> roots =
                search.getUris().stream().map(uri -> Http.parsed(uri + "/")).toList();
        return roots.stream()
                .filter(root -> Http.addressOf(root).equals(node))
                .findFirst()
                .orElse(roots.get(0));
    }
}
