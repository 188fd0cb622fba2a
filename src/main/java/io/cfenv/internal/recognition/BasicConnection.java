package io.cfenv.internal.recognition;

import io.cfenv.connection.Connection;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.settings.Corrections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A kind and its fields. Subclasses fill the fields in their constructors. */
public class BasicConnection implements Connection {
    private final String kind;
    private final TlsMaterial tls;
    private @Nullable Corrections corrections;
    private TlsMode mode = TlsMode.UNSET;
    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();

    public BasicConnection(String kind, TlsMaterial tls) {
        this.kind = kind;
        this.tls = tls;
    }

    /** Null and empty values have no field. */
    public final void put(String field, @Nullable Object value) {
        if (value != null && !value.toString().isEmpty()) {
            fields.put(field, value.toString());
        }
    }

    public final String field(String name) {
        return String.valueOf(fields.get(name));
    }

    protected final void setMode(TlsMode settled) {
        mode = settled;
    }

    final void correctedBy(Corrections settings) {
        corrections = settings;
    }

    /** The setting for a part of this connection, as a message names it. */
    public final String setting(String part) {
        return Objects.requireNonNull(corrections).setting(part);
    }

    /** How much TLS the connection has. */
    public final TlsMode mode() {
        return mode;
    }

    public final TlsMaterial tls() {
        return tls;
    }

    @Override
    public final String getKind() {
        return kind;
    }

    /** As {@link Fields}, so that it prints no values. */
    @Override
    @SuppressWarnings("unchecked")
    public final Map<String, String> asMap() {
        return (Map<String, String>) (Map<String, ?>) Fields.copyOf(fields);
    }

    @Override
    public final Optional<String> getCaCertificate() {
        return Optional.ofNullable(tls.ca());
    }

    @Override
    public final Optional<String> getClientCertificate() {
        return Optional.ofNullable(tls.certificate());
    }

    @Override
    public final Optional<String> getClientKey() {
        return Optional.ofNullable(tls.key());
    }

    @Override
    public final String toString() {
        return "Connection{kind=" + kind + ", fields=" + fields.keySet() + "}";
    }

    /** Whether a client may take it with no setting that names it. */
    protected boolean mayBeDefault() {
        return true;
    }

    /** Whether the kind has a rule that prefers it to another. */
    protected boolean outranks(BasicConnection other) {
        return false;
    }

    /** What {@code explain} may add, which is no secret. */
    public String describe() {
        return "";
    }
}
