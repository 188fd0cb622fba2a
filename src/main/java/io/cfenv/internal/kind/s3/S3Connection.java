package io.cfenv.internal.kind.s3;

import io.cfenv.CfEnvException;
import io.cfenv.connection.Connection;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import java.util.List;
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
        // Secret keys hold slashes, which brokers seldom encode.
        Uri uri = fields.uriText() == null ? null : Uri.parse(fields.uriText(), secret);
        String access = fields.text(ACCESS_KEY);
        access = access != null ? access : uri != null && uri.username() != null ? uri.username() : fields.username();
        secret = secret != null ? secret : uri != null && uri.password() != null ? uri.password() : fields.password();
        if (access == null || secret == null) {
            throw new CfEnvException("it lacks an access key or a secret key");
        }
        String endpoint = fields.text("endpoint", "endpointurl", "s3endpoint", "accesshost", "host", "hostname");
        String bucket = fields.text(BUCKET);
        if (uri != null) {
            // s3://host/bucket, or s3://bucket.
            boolean hasPath = uri.path().length() > 1 && !uri.hosts().equals(bucket);
            endpoint = endpoint == null && hasPath ? uri.hosts() : endpoint;
            bucket = bucket != null
                    ? bucket
                    : hasPath ? Percent.decode(uri.path().split("/", -1)[1]) : uri.hosts();
        }
        put("endpoint", url(endpoint == null && uri == null ? fields.text("url", "uri") : endpoint, bucket, fields));
        put("region", fields.text("region", "awsregion", "regionname"));
        put("bucket", bucket);
        put("access-key", access);
        put("secret-key", secret);
    }

    private static @Nullable String url(@Nullable String written, @Nullable String bucket, BindingFields fields) {
        if (written == null) {
            return null;
        }
        String endpoint = written.strip();
        String scheme = Parse.isNo(fields.text("usessl", "usetls", "ssl", "tls", "secure")) ? "http://" : "https://";
        Uri uri = Uri.parse(Uri.schemeOf(endpoint) == null ? scheme + endpoint : endpoint, null);
        if (uri == null || !uri.scheme().startsWith("http")) {
            throw new CfEnvException("its endpoint is neither a host nor an HTTP URL");
        }
        String port =
                Uri.schemeOf(endpoint) == null && Uri.portOf(uri.hosts()) < 0 ? fields.text(Spellings.PORT) : null;
        return (fields.wantsTls() ? "https" : uri.scheme()) + "://" + uri.hosts()
                + (port != null && Parse.isPort(Parse.whole(port)) ? ":" + Parse.whole(port) : "")
                + (uri.path().equals("/") || uri.path().equals("/" + bucket) ? "" : uri.path());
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
