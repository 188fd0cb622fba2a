package io.cfenv.internal.kind.otlp;

import io.cfenv.internal.check.NoLogin;
import io.cfenv.internal.check.Probe;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.Field;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.List;

/** OpenTelemetry collectors. */
public final class OtlpKind implements Kind {
    public static final String QUARKUS = "io.quarkus.opentelemetry.runtime.OpenTelemetryRecorder";

    static final Field ENDPOINT = Field.address("endpoint", "endpoint", "url", "uri");
    static final Field OTLP_ENDPOINT = Field.address("otlp-endpoint");
    static final Field PROTOCOL = Field.option("protocol");
    static final Field HEADERS = Field.secret("headers");

    @Override
    public BasicConnection connect(BindingFields fields) {
        return new OtlpConnection(fields);
    }

    /** A log service may take OTLP only where its instance was created with that turned on. */
    @Override
    public boolean claims(Binding binding, Spellings credentials) {
        for (String name : credentials.values().keySet()) {
            if (name.contains("otlp") && name.endsWith("endpoint")) {
                return true;
            }
        }
        return credentials.text(ENDPOINT.spellings()) != null;
    }

    @Override
    public List<Clients<?>> clients(AutoConfiguration app) {
        if (app.runtime() == RuntimeFamily.QUARKUS) {
            return List.of(new QuarkusOpenTelemetry(app));
        }
        return RuntimeFamily.isLiberty() ? List.of(new MicroProfileTelemetry(app)) : List.of();
    }

    @Override
    public Probe probe() {
        return new NoLogin(/* alwaysVerifies= */ false);
    }
}
