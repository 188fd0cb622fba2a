package io.cfenv.internal.wiring;

import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.report.Statement;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A runtime's clients of one kind: which the application has, and the keys that point one at a connection. */
public abstract class Clients<C extends BasicConnection> {
    protected final AutoConfiguration app;
    final Class<C> type;

    protected Clients(AutoConfiguration app, Class<C> type) {
        this.app = app;
        this.type = type;
    }

    /** Null where the runtime can use this kind, and else what it lacks. */
    protected abstract @Nullable String missing();

    /** The clients that may take a binding. Those with a name need only be listed where it is among the given ones. */
    protected abstract List<Client> find(Collection<String> names);

    /** False where {@link #find} lists a client for any name, since it cannot see which there are. */
    protected boolean knowsItsClients() {
        return true;
    }

    /** Whether the default client may take the one binding that the named clients left. */
    protected boolean takesWhatIsLeft() {
        return true;
    }

    /** The keys that say where a client connects. An application that wires one of them keeps the whole client. */
    protected abstract List<String> addressKeys(Client client);

    /** Keys whose presence means that the application's code or a vault supplies the address or the password. */
    protected List<String> ownWiringKeys(Client client) {
        return List.of();
    }

    /**
     * The keys to serve. An empty value unsets the application's own.
     *
     * @throws CfEnvException saying why the connection does not fit
     */
    protected abstract Map<String, String> keys(Client client, C connection);

    /** Keys for secrets, besides the login that {@link #keys} replaces, which the client would send to its server. */
    protected List<String> secretKeys(Client client) {
        return List.of();
    }

    /** The same, as the start of each map of them. A map's entry cannot be unset. */
    protected List<String> secretMaps(Client client) {
        return List.of();
    }

    /** The keys by which an application asks for TLS. An address may, by its scheme or its options. */
    protected List<String> tlsKeys(Client client) {
        return addressKeys(client);
    }

    /** What the value of such a key asks for. */
    protected TlsMode tlsIn(String value, C connection) {
        String word = value.strip().toLowerCase(Locale.ROOT);
        boolean asks = word.contains("://")
                ? word.matches("(https|(\\w+_)?ssl)://.*|.*[?&](tls|ssl)=true.*")
                : word.matches("true|required|https|(\\w+_)?ssl");
        return asks ? TlsMode.VERIFY_FULL : TlsMode.UNSET;
    }

    /** Addresses that the client also reads from elsewhere than the config, by the place that has them. */
    protected Map<String, String> addressesElsewhere(Client client) {
        return Map.of();
    }

    /** Whether the others inherit this client's keys, so that it may take only the binding that they all took. It is listed last. */
    protected boolean isInherited(Client client) {
        return false;
    }

    /** Whether it is a problem where such a client is left alone although the others, or some, took a binding. */
    protected boolean isMissedWhenLeftBehind() {
        return false;
    }

    /** What is recorded for a client that took a binding. */
    protected Outcome configured(Client client, String binding, Map<String, String> keys) {
        return Outcome.configured(client.allKeys(), Statement.of("from-binding", "from binding '{}'", binding), keys);
    }

    /** The starts of all keys from which the client may take certificates or a proxy. */
    final List<String> readsUnder(Client client, C connection) {
        List<String> shared = takesDefaultTls() && !connection.tls().isPresent()
                ? List.of("quarkus.tls.trust", "quarkus.tls.key-store")
                : List.of();
        return both(prefixes(client), shared);
    }

    /** The client's own, and those that it inherits from. */
    protected List<String> prefixes(Client client) {
        return client.prefixes();
    }

    /** Whether Quarkus' default TLS configuration may reach the client. */
    protected boolean takesDefaultTls() {
        return true;
    }

    /** Whether we have a key by which to give the client CAs. Most take them through Quarkus' TLS registry. */
    protected boolean takesAuthorities() {
        return app.hasClass(QuarkusTls.REGISTRY);
    }

    /** The keys by which an application may name a TLS configuration for the client. The first that is set counts. */
    protected List<String> tlsNameKeys(Client client) {
        List<String> keys = new ArrayList<>();
        for (String prefix : prefixes(client)) {
            // OIDC has the key in a section, and the OTLP exporter has one for each signal too.
            for (String section : List.of("tls.", "traces.", "metrics.", "logs.", "")) {
                keys.add(prefix + section + "tls-configuration-name");
            }
        }
        return keys;
    }

    /** What gives these clients certificates in the application's code, or null. */
    protected @Nullable String ownCertificates() {
        return null;
    }

    /** The key of the issuer that the client demands of tokens, or null. */
    protected @Nullable String issuerKey(Client client) {
        return null;
    }

    /** What the check at a start needs of such a client; null where the client may not exist. */
    protected @Nullable Taken forCheck(Client client, String binding, C connection) {
        return new Taken(binding, connection, readsUnder(client, connection), issuerKey(client), ownCertificates());
    }

    /** The container that Quarkus would start for a client, or null. */
    protected @Nullable DevService devService(Client client) {
        return null;
    }

    /** Called for a client that reaches a binding's server, to keep the data there from harm. */
    protected void protect(Client client, String binding) {}

    protected final @Nullable String unless(String className, String extension) {
        return app.hasClass(className) ? null : "the application has no " + extension + " extension";
    }

    /** Whether a value under an address key is no address of the application's choosing. */
    protected boolean namesNoServer(String key, String value) {
        return false;
    }

    protected static List<String> both(List<String> first, List<String> second) {
        List<String> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }
}
