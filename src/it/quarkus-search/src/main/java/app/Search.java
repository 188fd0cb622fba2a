package app;

import io.cfenv.AppEnv;
import io.cfenv.connection.Connection;
import io.quarkus.elasticsearch.restclient.lowlevel.ElasticsearchClientConfig;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.io.IOException;
import org.apache.http.impl.nio.client.HttpAsyncClientBuilder;
import org.elasticsearch.client.Request;
import org.elasticsearch.client.RestClient;
import org.elasticsearch.client.RestClientBuilder;

@Path("/search")
public class Search {
    @ElasticsearchClientConfig
    public static class Trust implements RestClientBuilder.HttpClientConfigCallback {
        @Override
        public HttpAsyncClientBuilder customizeHttpClient(HttpAsyncClientBuilder client) {
            Connection search = AppEnv.current()
                    .getService("search")
                    .orElseThrow()
                    .getConnection()
                    .orElseThrow();
            return client.setSSLContext(search.getTlsConfig().orElseThrow().getSslContext());
        }
    }

    @Inject
    RestClient search;

    @GET
    public int status() throws IOException {
        return search.performRequest(new Request("GET", "/")).getStatusLine().getStatusCode();
    }
}
