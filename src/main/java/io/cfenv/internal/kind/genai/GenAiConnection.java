package io.cfenv.internal.kind.genai;

import io.cfenv.connection.Connection;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.WebAddress;
import java.util.List;

/** A model's server and the key for it. */
final class GenAiConnection extends BasicConnection implements Connection.GenAi {
    /** False where the rest of the URL would have to be fetched. */
    final boolean urlIsWhole;

    final boolean onlyEmbeds;

    GenAiConnection(BindingFields fields) {
        super("genai", fields.tls());
        WebAddress address = WebAddress.in(fields, List.of("openaiapibase", "apibase", "baseurl", "url", "uri"));
        String model = fields.text("model", "modelname");
        setMode(address.mode());
        put("base-url", address.url());
        put("api-key", fields.text("apikey"));
        put("model", model);
        boolean listedElsewhere = fields.text("configurl") != null;
        this.urlIsWhole = !listedElsewhere || fields.text("openaiapibase") != null || fields.addressSetting() != null;
        if (!urlIsWhole) {
            fields.problem("the last segment of its URL is listed at its config_url, which is not fetched", "address");
        }
        if (listedElsewhere && model == null) {
            fields.problem("its models are listed at its config_url, which is not fetched", "options.model");
        }
        String capabilities = String.valueOf(fields.value(List.of("modelcapabilities")));
        this.onlyEmbeds = capabilities.contains("embedding") && !capabilities.contains("chat");
    }
}
