package io.cfenv.internal.kind.vault;

import static io.cfenv.internal.kind.vault.VaultKind.TOKEN;

import io.cfenv.internal.check.Attempt;
import io.cfenv.internal.check.Failure;
import io.cfenv.internal.check.Http;
import io.cfenv.internal.check.Probe;
import io.cfenv.internal.check.Wire;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.TlsMaterial;
import io.cfenv.internal.connection.TlsMode;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Vault: a token may look itself up, which shows no data. */
final class VaultProbe implements Probe {
    /** The client checks all or nothing. */
    @Override
    public TlsMode mode(BasicConnection connection) {
        return connection.mode().verifies() ? TlsMode.VERIFY_FULL : connection.mode();
    }

    /** It has no key for a client certificate. */
    @Override
    public TlsMaterial material(BasicConnection connection) {
        return connection.tls().withoutClientCertificate();
    }

    @Override
    public @Nullable String logIn(Wire wire, Attempt attempt) throws Failure, IOException {
        VaultConnection vault = (VaultConnection) attempt.connection;
        Map<String, String> headers = new HashMap<>();
        if (!vault.getToken().isEmpty()) {
            headers.put("X-Vault-Token", vault.getToken());
        }
        if (vault.namespace != null) {
            headers.put("X-Vault-Namespace", vault.namespace.strip());
        }
        Http answer =
                Http.send(wire, Http.parsed(vault.getUrl() + "/v1/auth/token/lookup-self"), headers, null, attempt);
        if (says(answer, "Vault is sealed")) {
            throw Failure.thatMayPass(Failure.LOGIN, "Vault is sealed", "Have its operator unseal it.");
        }
        if (answer.served().status() == 404 && !answer.json().containsKey("errors")) {
            throw new Failure(
                    Failure.LOGIN,
                    "the server has no Vault at this URL (HTTP 404)",
                    "Correct " + attempt.setting("address") + ".");
        }
        if (vault.getToken().isEmpty()) {
            return "a login by AppRole may use its secret up";
        }
        if (answer.status() == 403 && !says(answer, "invalid token")) {
            // A good token without the default policy may not look itself up, but any may list its own mounts.
            answer = Http.send(vault.getUrl() + "/v1/sys/internal/ui/mounts", headers, null, attempt);
        }
        return answer.asLogin(attempt, TOKEN, List.of(401, 403));
    }

    private static boolean says(Http answer, String error) {
        return answer.json().texts("errors").stream().anyMatch(text -> text.contains(error));
    }
}
