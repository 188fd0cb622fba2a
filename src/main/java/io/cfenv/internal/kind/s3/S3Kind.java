package io.cfenv.internal.kind.s3;

import io.cfenv.internal.check.NoLogin;
import io.cfenv.internal.check.Probe;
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

/** An S3-compatible store. */
public final class S3Kind implements Kind {
    public static final String QUARKUS = "io.quarkiverse.amazon.s3.runtime.S3Recorder";

    static final Field ACCESS_KEY = Field.user("access-key", "accesskeyid", "awsaccesskeyid", "accesskey", "ak");
    static final Field SECRET_KEY =
            Field.secret("secret-key", "secretaccesskey", "awssecretaccesskey", "secretkey", "sharedsecret", "sk");
    static final Field BUCKET = Field.option("bucket", "bucket", "bucketname");
    static final Field URL = Field.address("url", "url", "uri");
    static final Field ENDPOINT =
            Field.address("endpoint", "endpoint", "endpointurl", "s3endpoint", "accesshost", "host", "hostname");
    static final Field REGION =
            Field.option("region", "region", "awsregion", "regionname", "bucketregion", "locationconstraint");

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
        return credentials.text(ACCESS_KEY.spellings()) != null
                && credentials.text(SECRET_KEY.spellings()) != null
                && credentials.text(BUCKET.spellings()) != null;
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
