package io.cfenv.internal.kind.vault;

import io.cfenv.CfEnvException;
import io.cfenv.connection.Connection;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.Value;
import io.cfenv.internal.recognition.WebAddress;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A Vault server and a token for it. */
final class VaultConnection extends BasicConnection implements Connection.Vault {
    /** The key-value engine that the broker mounted for this instance. */
    final @Nullable String mount;

    final @Nullable String namespace;

    VaultConnection(BindingFields fields) {
        super("vault", fields.tls().material());
        WebAddress address = WebAddress.in(fields, List.of("address", "addr", "url", "uri"));
        Value token = fields.find("token");
        if (!token.isPresent()) {
            throw new CfEnvException("it has no token");
        }
        reach(address);
        spell("url", address.url());
        put("token", token);
        this.namespace = fields.text("namespace");
        this.mount = fields.text("mount");
    }
}
