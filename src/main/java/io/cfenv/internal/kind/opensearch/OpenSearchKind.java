package io.cfenv.internal.kind.opensearch;

import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.model.Binding;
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

    /** SAP Cloud Logging and the like run on it, and say so in a tag. */
    @Override
    public boolean claims(Binding binding, Spellings credentials) {
        return credentials.text("ingestendpoint") == null;
    }

    /** IBM Cloud names the section after the scheme. */
    @Override
    public @Nullable Fields section(Spellings credentials) {
        return credentials.values().get("connection") instanceof Fields connection ? connection.object("https") : null;
    }

    @Override
    public List<Clients<?>> clients(AutoConfiguration app) {
        return app.runtime() == RuntimeFamily.QUARKUS ? List.of(new QuarkusElasticsearch(app)) : List.of();
    }
}
