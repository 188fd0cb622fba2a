package io.cfenv.internal.kind.otlp;

import static io.cfenv.internal.recognition.identify.Broker.broker;
import static io.cfenv.internal.recognition.identify.Sign.field;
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
import io.cfenv.internal.wiring.TelemetryResource;
import java.util.List;

/** OpenTelemetry collectors. */
public final class OtlpKind extends Kind {
    static final String QUARKUS = TelemetryResource.QUARKUS;

    static final Field ENDPOINT = Field.address("endpoint", "endpoint", "url", "uri");
    static final Field OTLP_ENDPOINT = Field.address("otlp-endpoint");
    static final Field PROTOCOL = Field.option("protocol");
    static final Field HEADERS = Field.secret("headers");

    private static final List<Sign> SIGNS = List.of(
            label("otelexporterotlp"),
            label("otlp"),
            label("otel"),
            label("opentelemetry"),
            field("OTEL_EXPORTER_OTLP_ENDPOINT"));

    private static final List<Broker> BROKERS = List.of(broker(
                    "SAP Cloud Logging",
                    label("ingestotlp"),
                    label("cloud-logging"),
                    label("cloud logging"),
                    field("ingest-otlp-endpoint"))
            .calls(OTLP_ENDPOINT, "ingest-otlp-endpoint"));

    public OtlpKind() {
        super("otlp", SIGNS, BROKERS, Trait.YIELDS, Trait.OVER_HTTP, Trait.STANDARD_KEYS);
    }

    @Override
    public Hints hints() {
        return new Hints(List.of(4317, 4318), List.of(), List.of());
    }

    @Override
    public Field secret() {
        return HEADERS;
    }

    @Override
    public List<String> otherNames() {
        return List.of("otel", "(open)?telemetry");
    }

    @Override
    protected List<String> extensions() {
        return List.of(QUARKUS);
    }

    @Override
    public Draft read(BindingFields fields) {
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
