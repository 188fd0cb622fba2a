package io.cfenv.internal.kind.s3;

import io.cfenv.CfEnvException;
import io.cfenv.connection.Connection;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.WebAddress;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An S3-compatible store. */
final class S3Connection extends BasicConnection implements Connection.S3 {
    static final List<String> ACCESS_KEY = List.of("accesskeyid", "awsaccesskeyid", "accesskey");
    static final List<String> SECRET_KEY =
            List.of("secretaccesskey", "awssecretaccesskey", "secretkey", "sharedsecret");
    static final List<String> BUCKET = List.of("bucket", "bucketname");

    S3Connection(BindingFields fields) {
        super("s3", fields.tls());
        String secret = fields.text(SECRET_KEY);
        String written = fields.uriText() == null ? fields.text("url", "uri") : fields.uriText();
        // Secret keys hold slashes, which brokers seldom encode.
        Uri uri = written == null ? null : Uri.parse(written.strip(), secret);
        String access = fields.text(ACCESS_KEY);
        access = access != null ? access : uri != null && uri.username() != null ? uri.username() : fields.username();
        secret = secret != null ? secret : uri != null && uri.password() != null ? uri.password() : fields.password();
        if (access == null || secret == null) {
            throw new CfEnvException("it lacks an access key or a secret key");
        }
        String endpoint = fields.text("endpoint", "endpointurl", "s3endpoint", "accesshost", "host", "hostname");
        String bucket = fields.text(BUCKET);
        if (uri != null && uri.scheme().startsWith("http")) {
            String[] path = uri.path().split("/", -1);
            boolean namesBucket = bucket == null && endpoint == null && path.length == 2 && !path[1].isEmpty();
            bucket = namesBucket ? Percent.decode(path[1]) : bucket;
            endpoint =
                    endpoint == null ? uri.scheme() + "://" + uri.hosts() + (namesBucket ? "" : uri.path()) : endpoint;
        } else if (uri != null) {
            // s3://host/bucket, or s3://bucket.
            boolean hasPath = uri.path().length() > 1 && !uri.hosts().equals(bucket);
            endpoint = endpoint == null && hasPath ? uri.hosts() : endpoint;
            bucket = bucket != null
                    ? bucket
                    : hasPath ? Percent.decode(uri.path().split("/", -1)[1]) : uri.hosts();
        }
        endpoint = endpoint == null && uri == null ? written : endpoint;
        put("endpoint", url(endpoint == null ? fields.addressSetting() : endpoint, bucket, fields));
        String region = fields.text("region", "awsregion", "regionname", "bucketregion");
        put("region", region == null ? regionIn(endpoint) : region);
        put("bucket", bucket);
        put("access-key", access);
        put("secret-key", secret);
    }

    private @Nullable String url(@Nullable String endpoint, @Nullable String bucket, BindingFields fields) {
        if (endpoint == null) {
            setMode(fields.verifiedOrNone(true));
            return null;
        }
        WebAddress address = WebAddress.of(
                endpoint,
                Parse.isNo(fields.text("usessl", "usetls", "ssl", "tls", "secure")) ? "http" : "https",
                fields);
        setMode(address.mode());
        String url = address.url();
        return url.endsWith("/" + bucket) && !url.endsWith("//" + bucket)
                ? url.substring(0, url.lastIndexOf('/'))
                : url;
    }

    /** Amazon refuses a signature for any region but its endpoint's. */
    private static @Nullable String regionIn(@Nullable String endpoint) {
        Matcher region = Pattern.compile("[.-]([a-z]{2}(?:-[a-z]++)++-\\d++)\\.amazonaws\\.com")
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
