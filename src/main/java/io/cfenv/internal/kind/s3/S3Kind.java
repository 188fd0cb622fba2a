package io.cfenv.internal.kind.s3;

import static io.cfenv.internal.recognition.identify.Broker.broker;
import static io.cfenv.internal.recognition.identify.Sign.field;
import static io.cfenv.internal.recognition.identify.Sign.label;
import static io.cfenv.internal.recognition.identify.Sign.scheme;

import io.cfenv.internal.check.NoLogin;
import io.cfenv.internal.check.Probe;
import io.cfenv.internal.connection.Draft;
import io.cfenv.internal.connection.Field;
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

/** An S3-compatible store. */
public final class S3Kind extends Kind {
    static final String QUARKUS = "io.quarkiverse.amazon.s3.runtime.S3Recorder";

    static final Field ACCESS_KEY = Field.user("access-key", "accesskeyid", "awsaccesskeyid", "accesskey", "ak");
    static final Field SECRET_KEY =
            Field.secret("secret-key", "secretaccesskey", "awssecretaccesskey", "secretkey", "sharedsecret", "sk");
    static final Field BUCKET = Field.option("bucket", "bucket", "bucketname");
    static final Field URL = Field.address("url", "url", "uri");
    static final Field ENDPOINT =
            Field.address("endpoint", "endpoint", "endpointurl", "s3endpoint", "accesshost", "host", "hostname");
    static final Field REGION =
            Field.option("region", "region", "awsregion", "regionname", "bucketregion", "locationconstraint");

    private static final List<Sign> SIGNS =
            List.of(scheme("s3"), label("s3"), label("minio"), field("bucket"), field("bucket_name"));

    private static final List<Broker> BROKERS = List.of(
            broker("IBM Cloud Object Storage", field("cos_hmac_keys"))
                    .calls(ACCESS_KEY, "cos_hmac_keys.access_key_id")
                    .calls(SECRET_KEY, "cos_hmac_keys.secret_access_key"),
            broker("cloud.gov Elasticsearch", field("snapshotRoleARN"), field("current_elasticsearch_version"))
                    .isNot("its bucket is for a search cluster's snapshots"));

    public S3Kind() {
        super("s3", SIGNS, BROKERS, Trait.OVER_HTTP, Trait.PROXY_VARIABLES, Trait.NEEDS_NO_ADDRESS);
    }

    @Override
    public Hints hints() {
        return new Hints(List.of(), List.of("bucket"), List.of("object-?stor\\w+"));
    }

    @Override
    public Field secret() {
        return SECRET_KEY;
    }

    @Override
    public List<String> otherNames() {
        return List.of("amazon-s3", "minio", "objectstore");
    }

    @Override
    protected List<String> extensions() {
        return List.of(QUARKUS);
    }

    @Override
    public Draft read(BindingFields fields) {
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
