package io.cfenv.internal.kind.s3;

import static io.cfenv.internal.kind.s3.S3Kind.ACCESS_KEY;
import static io.cfenv.internal.kind.s3.S3Kind.BUCKET;
import static io.cfenv.internal.kind.s3.S3Kind.ENDPOINT;
import static io.cfenv.internal.kind.s3.S3Kind.REGION;
import static io.cfenv.internal.kind.s3.S3Kind.SECRET_KEY;
import static io.cfenv.internal.kind.s3.S3Kind.URL;

import io.cfenv.CfEnvException;
import io.cfenv.connection.Connection;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.recognition.read.WebAddress;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An S3-compatible store. */
final class S3Connection extends BasicConnection implements Connection.S3 {

    S3Connection(BindingFields fields) {
        super("s3", fields.tls().material());
        Value secret = fields.find(SECRET_KEY);
        Value written = fields.uri().written().or(fields.find(URL));
        // Secret keys hold slashes, which brokers seldom encode.
        Uri uri = Uri.parse(written.word(), /* password= */ secret.text());
        Value access = fields.find(ACCESS_KEY)
                .or(written.as(uri == null ? null : uri.username()))
                .or(fields.login().username());
        secret = secret.or(written.as(uri == null ? null : uri.password()))
                .or(fields.login().password());
        if (!access.isPresent() || !secret.isPresent()) {
            throw new CfEnvException("it lacks an access key or a secret key");
        }
        Value endpoint = fields.find(ENDPOINT);
        Value bucket = fields.find(BUCKET);
        if (uri != null && uri.scheme().startsWith("http")) {
            String[] path = uri.path().split("/", -1);
            boolean namesBucket =
                    !bucket.isPresent() && !endpoint.isPresent() && path.length == 2 && !path[1].isEmpty();
            bucket = namesBucket ? written.as(Percent.decode(path[1])) : bucket;
            endpoint = endpoint.or(written.as(uri.scheme() + "://" + uri.hosts() + (namesBucket ? "" : uri.path())));
        } else if (uri != null) {
            // s3://host/bucket, or s3://bucket.
            boolean hasPath = uri.path().length() > 1 && !uri.hosts().equals(bucket.text());
            endpoint = endpoint.or(written.as(uri.hosts()).onlyIf(hasPath));
            bucket = bucket.or(written.as(hasPath ? Percent.decode(uri.path().split("/", -1)[1]) : uri.hosts()));
        }
        endpoint = endpoint.or(written.onlyIf(uri == null));
        setDerivedKey("endpoint", url(endpoint.or(fields.hosts().setting()), bucket.text(), fields));
        setKey(REGION, fields.find(REGION).or(endpoint.as(regionIn(endpoint.text()))));
        setKey(BUCKET, bucket);
        setKey(ACCESS_KEY, access);
        setKey(SECRET_KEY, secret);
    }

    private @Nullable String url(Value endpoint, @Nullable String bucket, BindingFields fields) {
        if (!endpoint.isPresent()) {
            secure(fields.tls().verifiedOrNone(Value.byDefault(true)));
            return null;
        }
        WebAddress address = new WebAddress(endpoint, fields);
        reach(address.hosts(), address.security());
        String url = address.url();
        return url.endsWith("/" + bucket) && !url.endsWith("//" + bucket)
                ? url.substring(0, url.lastIndexOf('/'))
                : url;
    }

    /** Amazon refuses a signature for any region but its endpoint's. */
    private static @Nullable String regionIn(@Nullable String endpoint) {
        Matcher region = Pattern.compile("[.-]([a-z]{2}(?:-[a-z]++){1,4}+-\\d++)\\.amazonaws\\.com")
                .matcher(Objects.toString(endpoint));
        return region.find() ? region.group(1) : null;
    }

    @Override
    public String getAccessKey() {
        return field("access-key");
    }

    @Override
    public String getSecretKey() {
        return field("secret-key");
    }
}
