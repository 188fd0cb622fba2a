package io.cfenv.internal.kind.genai;

import static io.cfenv.internal.recognition.identify.Broker.broker;
import static io.cfenv.internal.recognition.identify.Sign.label;

import io.cfenv.internal.check.NoLogin;
import io.cfenv.internal.check.Probe;
import io.cfenv.internal.connection.Draft;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.recognition.identify.Broker;
import io.cfenv.internal.recognition.identify.Hints;
import io.cfenv.internal.recognition.identify.Sign;
import io.cfenv.internal.recognition.identify.Trait;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Language models behind OpenAI's API. */
public final class GenAiKind extends Kind {
    static final String QUARKUS = "io.quarkiverse.langchain4j.openai.runtime.OpenAiRecorder";

    static final Field BASE_URL = Field.address("base-url", "openaiapibase", "apibase", "baseurl", "url", "uri");
    static final Field WHOLE_URL = Field.address("openai-api-base");
    static final Field CONFIG_URL = Field.address("config-url");
    static final Field API_KEY = Field.secret("api-key");
    static final Field MODEL = Field.option("model", "model", "modelname");
    static final Field CAPABILITIES = Field.option("model-capabilities");

    private static final List<Sign> SIGNS = List.of(label("genai"));

    private static final List<Broker> BROKERS = List.of(broker("Tanzu GenAI", label("ai-models")));

    public GenAiKind() {
        super("genai", SIGNS, BROKERS, Trait.YIELDS, Trait.OVER_HTTP);
    }

    @Override
    public Hints hints() {
        return new Hints(List.of(), List.of("apibase", "modelname", "modelid"), List.of("openai", "llm", "gpt"));
    }

    @Override
    public Field secret() {
        return API_KEY;
    }

    @Override
    public List<String> otherNames() {
        return List.of("openai", "langchain4j", "llm", "ai");
    }

    @Override
    protected List<String> extensions() {
        return List.of(QUARKUS);
    }

    @Override
    public Draft read(BindingFields fields) {
        return new GenAiConnection(fields);
    }

    /** A plan with several models has only this. */
    @Override
    public @Nullable Spellings section(Binding binding, Spellings credentials) {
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
