package io.cfenv.internal.kind.otlp;

import static io.cfenv.internal.connection.Field.PASSWORD;
import static io.cfenv.internal.connection.Field.USERNAME;
import static io.cfenv.internal.kind.otlp.OtlpKind.ENDPOINT;
import static io.cfenv.internal.kind.otlp.OtlpKind.HEADERS;
import static io.cfenv.internal.kind.otlp.OtlpKind.OTLP_ENDPOINT;
import static io.cfenv.internal.kind.otlp.OtlpKind.PROTOCOL;

import io.cfenv.CfEnvException;
import io.cfenv.connection.Connection;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.recognition.read.UserAndPassword;
import io.cfenv.internal.recognition.read.WebAddress;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where telemetry goes. */
final class OtlpConnection extends BasicConnection implements Connection.Otlp {

    /** Decoded. Vendors take their keys this way. */
    final Map<String, String> headers = new LinkedHashMap<>();
    /** Null unless the binding tells. */
    final @Nullable String protocol;

    OtlpConnection(BindingFields fields) {
        super("otlp", fields.tls().material());
        Value own = fields.override(ENDPOINT).or(fields.find(OTLP_ENDPOINT));
        WebAddress address = own.isPresent() ? new WebAddress(own, fields) : WebAddress.in(fields, ENDPOINT);
        // Exporters add each signal's path themselves, and only HTTP has one.
        String base = address.url().replaceFirst("/v1/(traces|metrics|logs)$", "");
        String stated = fields.text(PROTOCOL);
        reach(address.hosts(), address.security());
        setDerivedKey("endpoint", base);
        this.protocol = "grpc".equals(stated) || "http/protobuf".equals(stated)
                ? stated
                : base.equals(address.url()) ? null : "http/protobuf";
        readHeaders(fields.findAny(HEADERS));
        logIn(
                fields.login().username().or(address.username()),
                fields.login().password().or(address.password()));
    }

    /** An object, or text as OTEL_EXPORTER_OTLP_HEADERS has it. */
    private void readHeaders(Value given) {
        setWithoutKey(HEADERS, given);
        if (given.content() instanceof Fields object) {
            object.keySet().forEach(name -> headers.put(name, Objects.toString(object.text(name), "")));
            return;
        }
        for (String header : given.word().split(",", -1)) {
            int equals = header.indexOf('=');
            if (equals > 0) {
                headers.put(
                        header.substring(0, equals).strip(),
                        Percent.decode(header.substring(equals + 1).strip()));
            } else if (!header.isBlank() || (given.isPresent() && given.text() == null)) {
                throw new CfEnvException("its headers are neither an object nor name=value with commas between them");
            }
        }
    }

    private void logIn(Value username, Value password) {
        if (password.isPresent() && headers.keySet().stream().noneMatch("authorization"::equalsIgnoreCase)) {
            headers.put(
                    "Authorization",
                    UserAndPassword.basic(
                            Objects.toString(setWithoutKey(USERNAME, username), ""),
                            Objects.toString(setWithoutKey(PASSWORD, password))));
        }
    }
}
