package io.cfenv.internal.connection;

import io.cfenv.connection.Connection;
import io.cfenv.connection.Tls;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.settings.Corrections;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A kind and its fields. Subclasses fill the fields in their constructors. */
public class BasicConnection implements Connection, Draft {
    private final String kind;
    private TlsMaterial tls;
    private final Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    private final Map<String, Value> origins = new LinkedHashMap<>();
    private final Map<String, Field.Role> roles = new HashMap<>();
    private @Nullable Corrections corrections;
    private Value address = Value.NONE;
    private Value security = Value.NONE;
    private boolean portByDefault;
    private int rank;
    private @Nullable Tls inMemory;

    public BasicConnection(String kind, TlsMaterial tls) {
        this.kind = kind;
        this.tls = tls;
    }

    /** Gives a field's value a key, and records its origin. An absent value has no key. */
    public final void setKey(Field field, Value value) {
        if (setWithoutKey(field, value) != null) {
            fields.put(field.key(), value.text());
        }
    }

    /** Records a value that only the clients get, and gives its text. */
    protected final @Nullable String setWithoutKey(Field field, Value value) {
        if (value.isPresent()) {
            origins.put(field.key(), value);
            roles.put(field.key(), field.role());
        }
        return value.text();
    }

    public final Value origin(Field field) {
        return origins.getOrDefault(field.key(), Value.NONE);
    }

    /** Whether {@code explain} may show the value under a key. */
    public final boolean isChoice(String key) {
        return roles.get(key) == Field.Role.CHOICE;
    }

    /** A key that only writes out what is recorded elsewhere, such as the address or the TLS mode. */
    protected final void setDerivedKey(String key, @Nullable Object content) {
        if (content != null) {
            fields.put(key, content.toString());
        }
    }

    /** Sets where it connects. With no default port, give -1. */
    protected final void locate(Value addresses, int defaultPort) {
        address = addresses.as(Addresses.withPort(addresses.list(), defaultPort));
        portByDefault = defaultPort >= 0
                && addresses.isPresent()
                && Uri.portOf(addresses.list().get(0)) < 0;
    }

    protected final void secure(Value mode) {
        security = mode;
    }

    /** Sets the address and the mode of a service that is reached over HTTP. */
    protected final void reach(Value hosts, Value security) {
        secure(security);
        locate(hosts, mode().isOn() ? 443 : 80);
    }

    public final String field(String name) {
        return String.valueOf(fields.get(name));
    }

    /** Each field's value with its origin, by its key. Derived keys have none. */
    public final Map<String, Value> origins() {
        return Collections.unmodifiableMap(origins);
    }

    public final boolean hasSecret() {
        return tls.hasClientCertificate() || roles.containsValue(Field.Role.SECRET);
    }

    /** Whether its login has room for a user, and none. */
    public final boolean lacksUser() {
        return !origin(Field.USERNAME).isPresent() && (origin(Field.PASSWORD).isPresent() || !hasSecret());
    }

    /** Every server as {@code host:port}. */
    public final Value address() {
        return address;
    }

    public final boolean hasPortByDefault() {
        return portByDefault;
    }

    /** How its servers work together, for a kind that has more than one way. */
    public Value topology() {
        return Value.NONE;
    }

    /** The mode with its origin. */
    public final Value security() {
        return security;
    }

    /** The rank is that of its plan among its broker's: 1 is the best, 0 none, and below that it is never the default. */
    public final void finish(Corrections settings, int planRank) {
        corrections = settings;
        rank = planRank;
    }

    /** Whether its client checks the server's certificate against the JVM's CAs, having no others. */
    public boolean reliesOnTheJvm() {
        return mode().verifies() && tls.ca() == null;
    }

    /** Called only before the connection is handed out. */
    public void trustOperators(String pem) {
        tls = tls.withOperators(pem);
    }

    /** The setting for a part of this connection, as a message names it. */
    public final String setting(String part) {
        return Objects.requireNonNull(corrections).setting(part);
    }

    /** How much TLS the connection has. */
    public final TlsMode mode() {
        return security.mode();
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
    public final synchronized Optional<Tls> getTlsConfig() {
        if (inMemory == null && mode().isOn()) {
            inMemory = new ClientTls(this, mode(), tls);
        }
        return Optional.ofNullable(inMemory);
    }

    /** Whether its client goes on to servers that the binding's own name, as in a cluster. */
    public boolean learnsNodes() {
        return false;
    }

    @Override
    public final String toString() {
        return "Connection{kind=" + kind + ", fields=" + fields.keySet() + "}";
    }

    /** Whether a client may take it with no setting that names it. */
    public final boolean mayBeDefault() {
        return rank >= 0;
    }

    public final boolean outranks(BasicConnection other) {
        return rank > 0 && rank < other.rank;
    }

    /** What {@code explain} may add, which is no secret. */
    public String describe() {
        return "";
    }

    @Override
    public final BasicConnection connection() {
        return this;
    }
}
