package io.cfenv.internal.kind.vault;

import io.cfenv.internal.check.Probe;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.Field;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.List;

/** HashiCorp Vault and OpenBao. */
public final class VaultKind implements Kind {
    public static final String QUARKUS = "io.quarkus.vault.runtime.VaultConfigHolder";

    static final Field URL = Field.address("url", "address", "addr", "url", "uri", "endpoint");
    static final Field TOKEN = Field.secret("token");
    static final Field ROLE_ID = Field.user("role-id");
    static final Field SECRET_ID = Field.secret("secret-id");
    static final Field NAMESPACE = Field.option("namespace");
    static final Field MOUNT = Field.option("mount");

    @Override
    public BasicConnection connect(BindingFields fields) {
        return new VaultConnection(fields);
    }

    /** Clouds' key vaults share the word, and have no token. */
    @Override
    public boolean claims(Binding binding, Spellings credentials) {
        return credentials.values().get("auth") instanceof Fields
                || credentials.text("token", "vaulttoken", "roleid", "vaultroleid") != null;
    }

    @Override
    public List<Clients<?>> clients(AutoConfiguration app) {
        return app.runtime() == RuntimeFamily.QUARKUS ? List.of(new QuarkusVault(app)) : List.of();
    }

    @Override
    public Probe probe() {
        return new VaultProbe();
    }
}
