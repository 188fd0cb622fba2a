package io.cfenv.internal.kind.opensearch;

import static io.cfenv.internal.connection.Field.PASSWORD;
import static io.cfenv.internal.recognition.identify.Broker.broker;
import static io.cfenv.internal.recognition.identify.Sign.field;
import static io.cfenv.internal.recognition.identify.Sign.label;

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
import org.jspecify.annotations.Nullable;

/** OpenSearch and Elasticsearch. */
public final class OpenSearchKind extends Kind {
    static final String QUARKUS =
            "io.quarkus.elasticsearch.restclient.lowlevel.runtime.ElasticsearchRestClientProducer";

    static final Field NODES = Field.address(
            "uris", "uris", "uri", "urls", "url", "composed", "endpoints", "endpoint", "hosts", "host", "hostname");
    static final Field SECURE_NODES =
            Field.address("tls-uri", "ssluri", "sslurl", "tlsuri", "httpsuri", "httpsurl", "secureuri", "secureurl");
    static final Field API_KEY = Field.secret("api-key");
    static final Field SECRET_KEY = Field.secret("secret-key", "secretkey", "secretaccesskey");

    private static final List<Sign> SIGNS = List.of(label("opensearch"), label("elasticsearch"));

    private static final List<Broker> BROKERS = List.of(
            broker("anynines Search", label("a9s-search")),
            broker("Searchly, Bonsai", label("searchly"), label("searchbox"), label("bonsai")),
            broker("SAP Cloud Logging", field("ingest-endpoint"))
                    .isNot("it takes logs, and only runs on a search cluster"));

    public OpenSearchKind() {
        super("opensearch", SIGNS, BROKERS, Trait.YIELDS, Trait.OVER_HTTP);
    }

    @Override
    public Hints hints() {
        return new Hints(List.of(9200, 9243), List.of(), List.of("elastic"));
    }

    @Override
    public Field secret() {
        return PASSWORD;
    }

    @Override
    public List<String> otherNames() {
        return List.of("elastic.*", "search");
    }

    @Override
    protected List<String> extensions() {
        return List.of(QUARKUS);
    }

    @Override
    public Draft read(BindingFields fields) {
        return new OpenSearchConnection(fields);
    }

    /** The section may be named after the scheme. */
    @Override
    public @Nullable Spellings section(Binding binding, Spellings credentials) {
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
