package io.cfenv.internal.kind.opensearch;

import io.cfenv.CfEnvException;
import io.cfenv.internal.connection.Addresses;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.report.Statement;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Client;
import io.cfenv.internal.wiring.DevService;
import io.cfenv.internal.wiring.SoleClient;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** quarkus-elasticsearch-rest-client, which also talks to OpenSearch. */
final class QuarkusElasticsearch extends SoleClient<OpenSearchConnection> {
    /** Quarkus generates this class only where a bean has the qualifier. */
    private static final String CONFIG_BEAN =
            "io.quarkus.elasticsearch.restclient.lowlevel.ElasticsearchClientConfig_ArcAnnotationLiteral";

    QuarkusElasticsearch(AutoConfiguration app) {
        super(
                app,
                OpenSearchConnection.class,
                "quarkus.elasticsearch.",
                OpenSearchKind.QUARKUS,
                "Elasticsearch",
                "hosts");
    }

    @Override
    protected Map<String, String> keys(Client client, OpenSearchConnection search) {
        String prefix = client.prefix();
        boolean secure = search.mode().isOn();
        List<String> hosts = new ArrayList<>();
        for (String url : search.getUris()) {
            Uri uri = Objects.requireNonNull(Uri.parse(url, null));
            if (!uri.path().isEmpty()) {
                throw new CfEnvException(
                        "its URI has a path, which the client has no key for; build the client from vcap.opensearch.uris");
            }
            hosts.addAll(Addresses.withPort(List.of(uri.hosts()), url.startsWith("https") ? 443 : 80));
        }
        if (search.apiKey != null
                && app.lacksKey("io.quarkus.elasticsearch.restclient.lowlevel.runtime.ElasticsearchConfig", "apiKey")) {
            throw new CfEnvException(
                    "it logs in by an API key, which this Quarkus has no key for; upgrade to 3.33, or set "
                            + search.setting("options.username") + " and .password");
        }
        Map<String, String> keys = new LinkedHashMap<>();
        app.putList(keys, prefix + "hosts", hosts);
        keys.put(prefix + "protocol", secure ? "https" : "http");
        keys.put(
                prefix + "username",
                search.apiKey == null ? search.getUsername().orElse("") : "");
        keys.put(prefix + "password", search.getPassword().orElse(""));
        keys.put(prefix + "api-key", Objects.toString(search.apiKey, ""));
        if (search.tls().isPresent() && ownCertificates() == null) {
            app.warn(
                    Statement.of(
                            "certificates-not-given",
                            "Quarkus' Elasticsearch client has no key for the binding's certificates, and trusts only the JVM's CAs. Add the CA there, or give it to the client in an @ElasticsearchClientConfig bean."));
        }
        app.warnOfFullCheck("Quarkus' Elasticsearch client", search);
        return keys;
    }

    @Override
    protected DevService devService(Client client) {
        return DevService.switchedBy("quarkus.elasticsearch.devservices.enabled", client.prefix() + "hosts");
    }

    @Override
    protected List<String> tlsKeys(Client client) {
        return both(addressKeys(client), client.keys("protocol"));
    }

    @Override
    protected @Nullable String ownCertificates() {
        return app.hasClass(CONFIG_BEAN) ? "@ElasticsearchClientConfig bean" : null;
    }

    @Override
    protected boolean takesAuthorities() {
        return false;
    }
}
