package io.cfenv.internal.kind.api;

import static io.cfenv.internal.kind.api.ApiKind.TOKEN_URI;

import io.cfenv.internal.check.Attempt;
import io.cfenv.internal.check.Failure;
import io.cfenv.internal.check.Http;
import io.cfenv.internal.check.Probe;
import io.cfenv.internal.check.Wire;
import io.cfenv.internal.oauth.TokenRequest;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** An API: only its OAuth client's login can be tried without calling the service. */
final class ApiProbe implements Probe {
    @Override
    public @Nullable String logIn(Wire wire, Attempt attempt) throws Failure, IOException {
        ApiConnection api = (ApiConnection) attempt.connection;
        if (api.getTokenUri().isEmpty() && api.origin(TOKEN_URI).isPresent()) {
            throw new Failure(
                    Failure.LOGIN,
                    "the URL for tokens is plain http where TLS is demanded, so nothing is sent",
                    "Give an https URL in " + attempt.setting("options.token-uri") + ".");
        }
        Http.ping(wire, Http.parsed(api.getUrl()), attempt);
        wire.close();
        if (api.getTokenUri().isPresent()) {
            return TokenRequest.send(
                    api.getTokenUri().get(),
                    // Beside a user's login, the client may be meant for the password grant.
                    api.getPassword().isPresent() ? TokenRequest.Use.LOGS_IN : TokenRequest.Use.ASKS,
                    attempt);
        }
        return api.getPassword().isPresent()
                ? "that would take a call of the service's own API"
                : "the binding has none that we read";
    }
}
