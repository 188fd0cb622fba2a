package io.cfenv.internal.kind.vault;

import static io.cfenv.internal.recognition.identify.Broker.broker;
import static io.cfenv.internal.recognition.identify.Sign.field;
import static io.cfenv.internal.recognition.identify.Sign.label;

import io.cfenv.internal.check.Probe;
import io.cfenv.internal.connection.Draft;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.recognition.identify.Broker;
import io.cfenv.internal.recognition.identify.Hints;
import io.cfenv.internal.recognition.identify.Sign;
import io.cfenv.internal.recognition.identify.Trait;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.List;

/** HashiCorp Vault and OpenBao. */
public final class VaultKind extends Kind {
    static final String QUARKUS = "io.quarkus.vault.runtime.VaultConfigHolder";

    static final Field URL = Field.address("url", "address", "addr", "url", "uri", "endpoint");
    static final Field TOKEN = Field.secret("token");
    static final Field ROLE_ID = Field.user("role-id");
    static final Field SECRET_ID = Field.secret("secret-id");
    static final Field NAMESPACE = Field.option("namespace");
    static final Field MOUNT = Field.option("mount");

    private static final List<Sign> SIGNS = List.of(label("vault"), label("openbao"));

    private static final List<Broker> BROKERS = List.of(
            // The key-value engine that it mounted for this instance.
            broker("HashiCorp's broker", field("backends").holding("generic").weak())
                    .calls(MOUNT, "backends.generic[0]", "backends.generic"));

    public VaultKind() {
        super("vault", SIGNS, BROKERS, Trait.YIELDS, Trait.OVER_HTTP, Trait.READ_EARLY);
    }

    @Override
    public Hints hints() {
        return new Hints(List.of(8200), List.of(), List.of());
    }

    @Override
    public Field secret() {
        return TOKEN;
    }

    @Override
    public List<String> otherNames() {
        return List.of();
    }

    @Override
    protected List<String> extensions() {
        return List.of(QUARKUS);
    }

    @Override
    public Draft read(BindingFields fields) {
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
