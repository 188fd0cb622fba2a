package io.cfenv.internal.kind.otlp;

import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Client;
import io.cfenv.internal.wiring.QuarkusTls;
import io.cfenv.internal.wiring.SoleClient;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** quarkus-opentelemetry's exporter, for traces, metrics and logs alike. */
final class QuarkusOpenTelemetry extends SoleClient<OtlpConnection> {
    private static final List<String> SIGNALS = List.of("traces.", "metrics.", "logs.");

    QuarkusOpenTelemetry(AutoConfiguration app) {
        super(
                app,
                OtlpConnection.class,
                "quarkus.otel.exporter.otlp.",
                OtlpKind.QUARKUS,
                "OpenTelemetry",
                "endpoint",
                "traces.endpoint",
                "metrics.endpoint",
                "logs.endpoint");
    }

    @Override
    protected List<String> addressKeys(Client client) {
        List<String> keys = super.addressKeys(client);
        keys.add("otel.exporter.otlp.endpoint");
        return keys;
    }

    @Override
    protected Map<String, String> keys(Client client, OtlpConnection otlp) {
        String prefix = client.prefix();
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put(prefix + "endpoint", otlp.getEndpoint());
        QuarkusTls.register(keys, prefix + "tls-configuration-name", otlp);
        String certificates = keys.get(prefix + "tls-configuration-name");
        List<String> headers = new ArrayList<>();
        otlp.headers.forEach((name, value) ->
                headers.add((name + "=" + value).replace("\\", "\\\\").replace(",", "\\,")));
        // A signal's own key beats the shared one.
        for (String signal : SIGNALS) {
            keys.put(prefix + signal + "endpoint", otlp.getEndpoint());
            if (!headers.isEmpty()) {
                app.putList(keys, prefix + signal + "headers", headers);
            }
            if (otlp.protocol != null) {
                keys.put(prefix + signal + "protocol", otlp.protocol);
            }
            if (certificates != null) {
                keys.put(prefix + signal + "tls-configuration-name", certificates);
            }
        }
        app.warnOfNameCheck("Quarkus' OTLP exporter", otlp);
        return keys;
    }

    @Override
    protected List<String> secretKeys(Client client) {
        return both(
                client.keys("headers", "traces.headers", "metrics.headers", "logs.headers"),
                List.of("otel.exporter.otlp.headers"));
    }
}
