package io.cfenv.internal.kind.otlp;

import io.cfenv.connection.Connection;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.Value;
import io.cfenv.internal.recognition.WebAddress;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where telemetry goes. */
final class OtlpConnection extends BasicConnection implements Connection.Otlp {
    static final List<String> ENDPOINT = List.of("endpoint", "url", "uri");

    /** As OTEL_EXPORTER_OTLP_HEADERS has them. Vendors take their keys this way. */
    final @Nullable String headers;

    /** Null unless it is one of OTLP's own words. */
    final @Nullable String protocol;

    OtlpConnection(BindingFields fields) {
        super("otlp", fields.tls().material());
        Value own = fields.find("otlpendpoint");
        WebAddress address = own.isPresent() ? new WebAddress(own, fields) : WebAddress.in(fields, ENDPOINT);
        reach(address);
        spell("endpoint", address.url());
        this.headers = keep("headers", fields.find("headers"));
        String stated = fields.text("protocol");
        this.protocol = "grpc".equals(stated) || "http/protobuf".equals(stated) ? stated : null;
    }
}
