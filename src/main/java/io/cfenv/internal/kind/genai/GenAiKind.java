package io.cfenv.internal.kind.genai;

import io.cfenv.internal.check.NoLogin;
import io.cfenv.internal.check.Probe;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Language models behind OpenAI's API. */
public final class GenAiKind implements Kind {
    public static final String QUARKUS = "io.quarkiverse.langchain4j.openai.runtime.OpenAiRecorder";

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
