package io.cfenv.internal.kind.vault;

import static io.cfenv.internal.kind.vault.VaultKind.TOKEN;

import io.cfenv.internal.check.Attempt;
import io.cfenv.internal.check.Failure;
import io.cfenv.internal.check.Http;
import io.cfenv.internal.check.Probe;
import io.cfenv.internal.check.Wire;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Vault: a token may look itself up, which shows no data. */
final class VaultProbe implements Probe {
    @Override
    public @Nullable String logIn(Wire wire, Attempt attempt) throws Failure, IOException {
        VaultConnection vault = (VaultConnection) attempt.connection;
        if (vault.getToken().isEmpty()) {
            return "a login by AppRole may use its secret up";
        }
        Map<String, String> headers = vault.namespace == null
                ? Map.of("X-Vault-Token", vault.getToken())
                : Map.of("X-Vault-Token", vault.getToken(), "X-Vault-Namespace", vault.namespace.strip());
        return Http.logIn(
                wire, attempt, vault.getUrl() + "/v1/auth/token/lookup-self", headers, TOKEN, List.of(401, 403));
    }
}
