package io.cfenv.internal.kind.s3;

import io.cfenv.internal.check.NoLogin;
import io.cfenv.internal.check.Probe;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.List;

/** An S3-compatible store. */
public final class S3Kind implements Kind {
    public static final String QUARKUS = "io.quarkiverse.amazon.s3.runtime.S3Recorder";

    @Override
    public BasicConnection connect(BindingFields fields) {
        return new S3Connection(fields);
    }

    @Override
    public List<Clients<?>> clients(AutoConfiguration app) {
        return app.runtime() == RuntimeFamily.QUARKUS ? List.of(new QuarkusS3(app)) : List.of();
    }

    /** With no tag or label to go by, keys alone could be those of any Amazon service. */
    @Override
    public boolean claims(Binding binding, Spellings credentials) {
        return credentials.text(S3Connection.ACCESS_KEY) != null
                && credentials.text(S3Connection.SECRET_KEY) != null
                && credentials.text(S3Connection.BUCKET) != null;
    }

    @Override
    public boolean mayBe(Binding binding, Spellings credentials) {
        return credentials.values().keySet().stream().anyMatch(name -> name.contains("secret") || name.endsWith("key"));
    }

    @Override
    public Probe probe() {
        return new NoLogin(/* alwaysVerifies= */ true);
    }
}
