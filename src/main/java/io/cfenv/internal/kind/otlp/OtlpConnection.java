package io.cfenv.internal.kind.otlp;

import io.cfenv.connection.Connection;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.WebAddress;

/** Where telemetry goes. */
final class OtlpConnection extends BasicConnection implements Connection.Otlp {
    OtlpConnection(BindingFields fields) {
        super("otlp", fields.tls());
        WebAddress address = WebAddress.in(fields, "ingestotlpendpoint", "otlpendpoint", "endpoint", "url", "uri");
        setMode(address.mode());
        put("endpoint", address.url());
    }
}
