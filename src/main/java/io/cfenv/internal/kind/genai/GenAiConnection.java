package io.cfenv.internal.kind.genai;

import static io.cfenv.internal.kind.genai.GenAiKind.API_KEY;
import static io.cfenv.internal.kind.genai.GenAiKind.BASE_URL;
import static io.cfenv.internal.kind.genai.GenAiKind.CAPABILITIES;
import static io.cfenv.internal.kind.genai.GenAiKind.CONFIG_URL;
import static io.cfenv.internal.kind.genai.GenAiKind.MODEL;
import static io.cfenv.internal.kind.genai.GenAiKind.WHOLE_URL;

import io.cfenv.connection.Connection;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.recognition.read.WebAddress;
import io.cfenv.internal.report.Statement;

/** A model's server and the key for it. */
final class GenAiConnection extends BasicConnection implements Connection.GenAi {
    /** False where the rest of the URL would have to be fetched. */
    final boolean urlIsWhole;

    final boolean onlyEmbeds;

    GenAiConnection(BindingFields fields) {
        super("genai", fields.tls().material());
        WebAddress address = WebAddress.in(fields, BASE_URL);
        reach(address.hosts(), address.security());
        setDerivedKey("base-url", address.url());
        setKey(API_KEY, fields.find(API_KEY));
        setKey(MODEL, fields.find(MODEL));
        boolean listedElsewhere = fields.text(CONFIG_URL) != null;
        this.urlIsWhole = !listedElsewhere
                || fields.text(WHOLE_URL) != null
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
                            MODEL);
        }
        String capabilities = String.valueOf(fields.findAny(CAPABILITIES).content());
        this.onlyEmbeds = capabilities.contains("embedding") && !capabilities.contains("chat");
    }
}
