package io.cfenv.internal.kind.opensearch;

import io.cfenv.internal.check.Probe;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** OpenSearch and Elasticsearch. */
public final class OpenSearchKind implements Kind {
    public static final String QUARKUS =
            "io.quarkus.elasticsearch.restclient.lowlevel.runtime.ElasticsearchRestClientProducer";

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
