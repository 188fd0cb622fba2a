package io.cfenv.internal.kind.s3;

import io.cfenv.CfEnvException;
import io.cfenv.internal.connection.TlsFiles.Form;
import io.cfenv.internal.connection.TlsMaterial;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Client;
import io.cfenv.internal.wiring.DevService;
import io.cfenv.internal.wiring.QuarkusClients;
import io.cfenv.internal.wiring.QuarkusTls;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** quarkus-amazon-s3. It has no key for a bucket, so applications read {@code vcap.s3.bucket}. */
final class QuarkusS3 extends QuarkusClients<S3Connection> {
    QuarkusS3(AutoConfiguration app) {
        super(app, S3Connection.class, "quarkus.s3.", "endpoint-override", "aws.region");
    }

    @Override
    protected @Nullable String missing() {
        return unless(S3Kind.QUARKUS, "Amazon S3");
    }

    @Override
    protected List<String> addressKeys(Client client) {
        return client.keys("endpoint-override");
    }

    @Override
    protected Map<String, String> keys(Client client, S3Connection store) {
        String prefix = client.prefix();
        String endpoint = store.getEndpoint().orElse("");
        // The SDK reads these where it is given no endpoint.
        for (String key : List.of("aws.endpointUrl", "aws.endpointUrlS3", "AWS_ENDPOINT_URL", "AWS_ENDPOINT_URL_S3")) {
            if (endpoint.isEmpty() && app.view().value(key) != null) {
                throw new CfEnvException("the application sets " + key);
            }
        }
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put(prefix + "endpoint-override", endpoint);
        // The SDK insists on a region, and stores that have none accept this one.
        if (store.getRegion().isPresent()
                || (!endpoint.isEmpty() && app.view().written(prefix + "aws.region") == null)) {
            keys.put(prefix + "aws.region", store.getRegion().orElse("us-east-1"));
        }
        keys.put(prefix + "aws.credentials.type", "static");
        keys.put(prefix + "aws.credentials.static-provider.access-key-id", store.getAccessKey());
        keys.put(prefix + "aws.credentials.static-provider.secret-access-key", store.getSecretKey());
        keys.put(prefix + "aws.credentials.static-provider.session-token", "");
        // Otherwise the SDK puts the bucket into the host name, which few other stores have a DNS name for.
        if (!endpoint.isEmpty() && !endpoint.contains(".amazonaws.com")) {
            keys.put(
                    "quarkus.s3.path-style-access",
                    app.own()
                            .choose(
                                    Value.guess(true, "it is not Amazon"),
                                    List.of("quarkus.s3.path-style-access"),
                                    "false"));
        }
        app.warnOfFullCheck("The S3 client", store);
        TlsMaterial tls = store.tls();
        for (String transport : List.of("quarkus.s3.sync-client.", "quarkus.s3.async-client.")) {
            if (tls.isPresent() || tls.hasOperators()) {
                store(keys, transport + "tls-trust-managers-provider.", tls, Form.TRUST_STORE);
            }
            if (tls.hasClientCertificate()) {
                store(keys, transport + "tls-key-managers-provider.", tls, Form.KEY_STORE);
            }
        }
        return keys;
    }

    private static void store(Map<String, String> keys, String prefix, TlsMaterial tls, Form form) {
        keys.put(prefix + "type", "file-store");
        keys.put(prefix + "file-store.type", "PKCS12");
        QuarkusTls.putStore(keys, prefix + "file-store", tls, form);
    }

    @Override
    protected DevService devService(Client client) {
        return DevService.switchedBy("quarkus.s3.devservices.enabled", client.prefix() + "endpoint-override");
    }

    @Override
    protected boolean takesAuthorities() {
        return true;
    }
}
