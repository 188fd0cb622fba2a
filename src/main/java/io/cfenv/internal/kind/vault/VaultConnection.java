package io.cfenv.internal.kind.vault;

import static io.cfenv.internal.kind.vault.VaultKind.MOUNT;
import static io.cfenv.internal.kind.vault.VaultKind.NAMESPACE;
import static io.cfenv.internal.kind.vault.VaultKind.ROLE_ID;
import static io.cfenv.internal.kind.vault.VaultKind.SECRET_ID;
import static io.cfenv.internal.kind.vault.VaultKind.TOKEN;
import static io.cfenv.internal.kind.vault.VaultKind.URL;

import io.cfenv.CfEnvException;
import io.cfenv.connection.Connection;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.recognition.read.WebAddress;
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
        WebAddress address = WebAddress.in(fields, URL);
        Value token = fields.find(TOKEN);
        this.roleId = token.isPresent() ? null : setWithoutKey(ROLE_ID, fields.find(ROLE_ID));
        this.secretId = token.isPresent() ? null : setWithoutKey(SECRET_ID, fields.find(SECRET_ID));
        if (!token.isPresent() && (roleId == null || secretId == null)) {
            throw new CfEnvException("it has neither a token nor a role's id and secret");
        }
        reach(address.hosts(), address.security());
        setDerivedKey("url", address.url());
        setKey(TOKEN, token);
        this.namespace = setWithoutKey(NAMESPACE, fields.find(NAMESPACE));
        this.mount = fields.text(MOUNT);
    }
}
