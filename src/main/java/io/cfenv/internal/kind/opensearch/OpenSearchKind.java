package io.cfenv.internal.kind.opensearch;

import io.cfenv.internal.check.Probe;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.Field;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** OpenSearch and Elasticsearch. */
public final class OpenSearchKind implements Kind {
    public static final String QUARKUS =
            "io.quarkus.elasticsearch.restclient.lowlevel.runtime.ElasticsearchRestClientProducer";

    static final Field NODES = Field.address(
            "uris", "uris", "uri", "urls", "url", "composed", "endpoints", "endpoint", "hosts", "host", "hostname");
    static final Field SECURE_NODES =
            Field.address("tls-uri", "ssluri", "sslurl", "tlsuri", "httpsuri", "httpsurl", "secureuri", "secureurl");
    static final Field API_KEY = Field.secret("api-key");
    static final Field SECRET_KEY = Field.secret("secret-key", "secretkey", "secretaccesskey");

    @Override
    public BasicConnection connect(BindingFields fields) {
        return new OpenSearchConnection(fields);
    }

    /** The section may be named after the scheme. */
    @Override
    public @Nullable Spellings section(Spellings credentials) {
        Spellings connection = credentials.section("connection");
        return connection == null ? null : connection.section("https");
    }

    @Override
    public List<Clients<?>> clients(AutoConfiguration app) {
        return app.runtime() == RuntimeFamily.QUARKUS ? List.of(new QuarkusElasticsearch(app)) : List.of();
    }

    @Override
    public Probe probe() {
        return new OpenSearchProbe();
    }
}
