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

/** Vault: any token may list its own mounts, which shows no data. */
final class VaultProbe implements Probe {
    /** Unlike a token's look-up of itself, it needs no policy and spends none of a limited token's uses. */
    private static final String MOUNTS = "/v1/sys/internal/ui/mounts";

    /** The client checks all or nothing. */
    @Override
    public TlsMode mode(TlsMode asked) {
        return asked.verifies() ? TlsMode.VERIFY_FULL : asked;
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
        Http answer = Http.send(wire, Http.parsed(vault.getUrl() + MOUNTS), headers, null, attempt);
        if (says(answer, "Vault is sealed")) {
            throw Failure.thatMayPass(Failure.LOGIN, "Vault is sealed", "Have its operator unseal it.");
        }
        if (isElsewhere(answer.served(), vault)) {
            throw new Failure(
                    Failure.LOGIN,
                    "the server has no Vault at this URL (HTTP " + answer.status() + ")",
                    "Correct " + attempt.setting("address") + ": the client adds /v1 itself.");
        }
        if (vault.getToken().isEmpty()) {
            return "a login by AppRole may use its secret up";
        }
        // A gateway may keep this one path from its users.
        return answer.status() == 403 && !says(answer, "permission denied")
                ? "something before Vault refuses the request (HTTP 403), which does not tell"
                : answer.asLogin(attempt, TOKEN, List.of(401, 403));
    }

    /** Vault's own pages answer any path with 200, and it refuses a path that it does not have. */
    private static boolean isElsewhere(Http answer, VaultConnection vault) {
        return switch (answer.status()) {
            case 200 -> !answer.json().containsKey("data");
            case 404 -> !answer.json().containsKey("errors") || vault.getUrl().endsWith("/v1");
            case 403 -> vault.getUrl().endsWith("/v1");
            default -> false;
        };
    }

    private static boolean says(Http answer, String error) {
        return answer.json().texts("errors").stream().anyMatch(text -> text.contains(error));
    }
}
