package io.cfenv.internal.kind.vault;

import io.cfenv.CfEnvException;
import io.cfenv.connection.Connection;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.Value;
import io.cfenv.internal.recognition.WebAddress;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Vault server and a login there. */
final class VaultConnection extends BasicConnection implements Connection.Vault {
    /** The key-value engine that the broker mounted for this instance. */
    final @Nullable String mount;

    final @Nullable String namespace;
    /** For AppRole, where there is no token. */
    final @Nullable String roleId;

    final @Nullable String secretId;

    VaultConnection(BindingFields fields) {
        super("vault", fields.tls().material());
        WebAddress address = WebAddress.in(fields, List.of("address", "addr", "url", "uri", "endpoint"));
        Value token = fields.find("token");
        this.roleId = token.isPresent() ? null : keep("role-id", fields.find("roleid"));
        this.secretId = token.isPresent() ? null : keep("secret-id", fields.find("secretid"));
        if (!token.isPresent() && (roleId == null || secretId == null)) {
            throw new CfEnvException("it has neither a token nor a role's id and secret");
        }
        reach(address);
        spell("url", address.url());
        put("token", token);
        this.namespace = keep("namespace", fields.find("namespace"));
        this.mount = fields.text("mount");
    }
}
