package io.cfenv.internal.kind.genai;

import io.cfenv.CfEnvException;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Client;
import io.cfenv.internal.wiring.QuarkusClients;
import io.cfenv.internal.wiring.QuarkusTls;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** quarkus-langchain4j-openai. */
final class QuarkusOpenAi extends QuarkusClients<GenAiConnection> {
    QuarkusOpenAi(AutoConfiguration app) {
        super(
                app,
                GenAiConnection.class,
                "quarkus.langchain4j.openai.",
                "base-url",
                "api-key",
                "chat-model.model-name",
                "embedding-model.model-name");
    }

    @Override
    protected @Nullable String missing() {
        return unless(GenAiKind.QUARKUS, "LangChain4j OpenAI");
    }

    @Override
    protected List<String> addressKeys(Client client) {
        return client.keys("base-url");
    }

    /** The extension's default is OpenAI's own server, which an application with a key for it has chosen. */
    @Override
    protected boolean namesNoServer(String key, String value) {
        String apiKey = app.view().value(key.replace("base-url", "api-key"));
        return value.equals("https://api.openai.com/v1/") && (apiKey == null || apiKey.equals("dummy"));
    }

    @Override
    protected Map<String, String> keys(Client client, GenAiConnection genai) {
        if (!genai.urlIsWhole) {
            throw new CfEnvException("the binding does not give its whole URL; set " + genai.setting("address"));
        }
        String prefix = client.prefix();
        String url = genai.getBaseUrl();
        Map<String, String> keys = new LinkedHashMap<>();
        // Bindings follow Spring AI, which adds the version itself where the path has none.
        keys.put(prefix + "base-url", url + (url.matches("(?>.*?//[^/]++).*/v\\d++[a-z0-9]*+(/.*)?") ? "/" : "/v1/"));
        keys.put(prefix + "api-key", genai.getApiKey().orElse("dummy"));
        genai.getModel()
                .ifPresent(model ->
                        keys.put(prefix + (genai.onlyEmbeds ? "embedding" : "chat") + "-model.model-name", model));
        QuarkusTls.register(keys, prefix + "tls-configuration-name", genai);
        app.warnOfNameCheck("Quarkus' OpenAI client", genai);
        return keys;
    }
}
