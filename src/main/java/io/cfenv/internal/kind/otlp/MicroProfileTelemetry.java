package io.cfenv.internal.kind.otlp;

import io.cfenv.internal.connection.TlsFiles;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Client;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.TelemetryResource;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** MicroProfile Telemetry on Liberty. It is off until the application turns it on, and we leave that so. */
final class MicroProfileTelemetry extends Clients<OtlpConnection> {
    private static final String SWITCH = TelemetryResource.SWITCH;

    MicroProfileTelemetry(AutoConfiguration app) {
        super(app, OtlpConnection.class);
    }

    @Override
    protected @Nullable String missing() {
        if (!Parse.isNo(app.view().value(SWITCH))) {
            return "telemetry is off until the application sets " + SWITCH + "=false";
        }
        return TelemetryResource.isOnForTheServer(app)
                ? SWITCH + " is set for the whole server; set it in the application instead"
                : null;
    }

    @Override
    protected List<Client> find(Collection<String> names) {
        return List.of(Client.only("otel.exporter.otlp."));
    }

    @Override
    protected List<String> addressKeys(Client client) {
        return client.keys("endpoint", "traces.endpoint", "metrics.endpoint", "logs.endpoint");
    }

    @Override
    protected List<String> secretKeys(Client client) {
        return client.keys("headers", "traces.headers", "metrics.headers", "logs.headers");
    }

    @Override
    protected Map<String, String> keys(Client client, OtlpConnection otlp) {
        String prefix = client.prefix();
        Map<String, String> keys = new LinkedHashMap<>();
        // A signal's own endpoint would beat the shared one.
        addressKeys(client).forEach(key -> keys.put(key, ""));
        keys.put(prefix + "endpoint", otlp.getEndpoint());
        if (otlp.protocol != null) {
            keys.put(prefix + "protocol", otlp.protocol);
        }
        if (!otlp.headers.isEmpty()) {
            keys.put(
                    prefix + "headers",
                    otlp.headers.entrySet().stream()
                            .map(header -> header.getKey() + "=" + Percent.encode(header.getValue(), ""))
                            .collect(Collectors.joining(",")));
        }
        if (otlp.tls().hasAuthorities()) {
            keys.put(prefix + "certificate", TlsFiles.TEMPORARY.path(otlp.tls(), TlsFiles.Form.CA_PEM));
        }
        if (otlp.tls().hasClientCertificate()) {
            keys.put(prefix + "client.certificate", TlsFiles.TEMPORARY.path(otlp.tls(), TlsFiles.Form.CERTIFICATE_PEM));
            keys.put(prefix + "client.key", TlsFiles.TEMPORARY.path(otlp.tls(), TlsFiles.Form.KEY_PEM));
        }
        app.warnOfFullCheck("MicroProfile Telemetry", otlp);
        return keys;
    }

    @Override
    protected boolean takesAuthorities() {
        return true;
    }
}
