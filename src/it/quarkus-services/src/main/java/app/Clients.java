package app;

import com.datastax.oss.quarkus.runtime.api.session.QuarkusCqlSession;
import dev.langchain4j.model.chat.ChatModel;
import io.quarkus.mailer.Mail;
import io.quarkus.mailer.Mailer;
import io.quarkus.vault.VaultKVSecretEngine;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.io.IOException;
import org.apache.http.util.EntityUtils;
import org.eclipse.microprofile.config.ConfigProvider;
import org.elasticsearch.client.Request;
import org.elasticsearch.client.RestClient;

@Path("/trip")
public class Clients {
    @Inject
    RestClient search;

    @Inject
    Instance<QuarkusCqlSession> cassandra;

    @Inject
    Mailer mailer;

    @Inject
    Instance<VaultKVSecretEngine> vault;

    @Inject
    ChatModel model;

    /** A failure is an answer too, so that tests can check its cause. */
    @GET
    @Path("{client}")
    public String trip(@PathParam("client") String client, @QueryParam("value") String value) {
        try {
            return switch (client) {
                case "opensearch" -> search(value);
                case "cassandra" -> cassandra(value);
                case "smtp" -> mail(value);
                case "vault" -> vault.get().readSecret("probe").get(value);
                case "key" ->
                    ConfigProvider.getConfig()
                            .getOptionalValue(value, String.class)
                            .orElse("(absent)");
                default -> model.chat(value);
            };
        } catch (IOException | RuntimeException e) {
            return "failed: " + e + ": " + e.getCause();
        }
    }

    private String search(String value) throws IOException {
        Request write = new Request("PUT", "/probe/_doc/1");
        write.setJsonEntity("{\"v\":\"" + value + "\"}");
        search.performRequest(write);
        return EntityUtils.toString(
                search.performRequest(new Request("GET", "/probe/_source/1")).getEntity());
    }

    private String cassandra(String value) {
        QuarkusCqlSession session = cassandra.get();
        session.execute(
                "create keyspace if not exists shop with replication = {'class':'SimpleStrategy','replication_factor':1}");
        session.execute("create table if not exists shop.probe (v text primary key)");
        session.execute("insert into shop.probe (v) values (?)", value);
        return session.execute("select v from shop.probe where v = ?", value)
                .one()
                .getString(0);
    }

    private String mail(String value) {
        mailer.send(Mail.withText("to@example.com", value, value));
        return value;
    }
}
