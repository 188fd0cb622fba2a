package io.cfenv.internal.kind.genai;

import io.cfenv.connection.Connection;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.WebAddress;
import io.cfenv.internal.report.Statement;
import java.util.List;

/** A model's server and the key for it. */
final class GenAiConnection extends BasicConnection implements Connection.GenAi {
    /** False where the rest of the URL would have to be fetched. */
    final boolean urlIsWhole;

    final boolean onlyEmbeds;

    GenAiConnection(BindingFields fields) {
        super("genai", fields.tls().material());
        WebAddress address = WebAddress.in(fields, List.of("openaiapibase", "apibase", "baseurl", "url", "uri"));
        reach(address);
        spell("base-url", address.url());
        put("api-key", fields.find("apikey"));
        put("model", fields.find("model", "modelname"));
        boolean listedElsewhere = fields.text("configurl") != null;
        this.urlIsWhole = !listedElsewhere
                || fields.text("openaiapibase") != null
                || fields.hosts().setting().isPresent();
        if (!urlIsWhole) {
            fields.problems()
                    .add(
                            Statement.of(
                                    "unfetched-url",
                                    "the last segment of its URL is listed at its config_url, which is not fetched"),
                            "address");
        }
        if (listedElsewhere && getModel().isEmpty()) {
            fields.problems()
                    .add(
                            Statement.of(
                                    "unfetched-models",
                                    "its models are listed at its config_url, which is not fetched"),
                            "options.model");
        }
        String capabilities =
                String.valueOf(fields.findAny(List.of("modelcapabilities")).content());
        this.onlyEmbeds = capabilities.contains("embedding") && !capabilities.contains("chat");
    }
}
