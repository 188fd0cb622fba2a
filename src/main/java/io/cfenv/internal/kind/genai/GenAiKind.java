package io.cfenv.internal.kind.genai;

import io.cfenv.internal.check.NoLogin;
import io.cfenv.internal.check.Probe;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.Field;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Language models behind OpenAI's API. */
public final class GenAiKind implements Kind {
    public static final String QUARKUS = "io.quarkiverse.langchain4j.openai.runtime.OpenAiRecorder";

    static final Field BASE_URL = Field.address("base-url", "openaiapibase", "apibase", "baseurl", "url", "uri");
    static final Field WHOLE_URL = Field.address("openai-api-base");
    static final Field CONFIG_URL = Field.address("config-url");
    static final Field API_KEY = Field.secret("api-key");
    static final Field MODEL = Field.option("model", "model", "modelname");
    static final Field CAPABILITIES = Field.option("model-capabilities");

    @Override
    public BasicConnection connect(BindingFields fields) {
        return new GenAiConnection(fields);
    }

    /** A plan with several models has only this. */
    @Override
    public @Nullable Spellings section(Spellings credentials) {
        return credentials.text("apibase") == null ? credentials.section("endpoint") : null;
    }

    @Override
    public List<Clients<?>> clients(AutoConfiguration app) {
        return app.runtime() == RuntimeFamily.QUARKUS ? List.of(new QuarkusOpenAi(app)) : List.of();
    }

    @Override
    public Probe probe() {
        return new NoLogin(/* alwaysVerifies= */ false);
    }
}
