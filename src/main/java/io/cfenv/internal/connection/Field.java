package io.cfenv.internal.connection;

import io.cfenv.internal.data.Spellings;
import java.util.ArrayList;
import java.util.List;

/**
 * Something that a binding can hold, with the names that brokers give it. A kind declares its own as constants, and a
 * broker's row refers to those. The ones here are shared by many kinds.
 */
public final class Field {
    public static final Field HOST = new Field("host", Role.ADDRESS, Spellings.HOST);
    public static final Field PORT = new Field("port", Role.ADDRESS, Spellings.PORT);
    public static final Field URI = new Field("uri", Role.ADDRESS, Spellings.URI);
    public static final Field USERNAME = new Field("username", Role.USER, Spellings.USERNAME);
    public static final Field PASSWORD = new Field("password", Role.SECRET, Spellings.PASSWORD);
    public static final Field CLIENT_ID = user("client-id");
    public static final Field CLIENT_SECRET = secret("client-secret");
    public static final Field TOKEN_URI = address("token-uri");

    /** Yes, no or a mode. */
    public static final Field TLS = tls("tls");

    /** These names can hold nothing else, so other text in one is a fault. */
    public static final Field CA = tls(
            "ca",
            "sslrootcert",
            "ca",
            "cacert",
            "cacrt",
            "cacertificate",
            "capem",
            "cacertpem",
            "sslca",
            "sslcacert",
            "tlsca",
            "tlscacert",
            "rootca",
            "rootcert",
            "rootcertificate",
            "serverca",
            "servercacert",
            "certificateauthority",
            "certificatebase64",
            "cacertificatebase64");

    public static final Field CLIENT_CERT =
            tls("client-cert", "clientcert", "clientcertificate", "sslclientcert", "tlsclientcert");
    public static final Field CLIENT_KEY = tls(
            "client-key",
            "sslkey",
            "tlskey",
            "clientkey",
            "sslclientkey",
            "tlsclientkey",
            "clientprivatekey",
            "privatekey",
            "key");

    /** For a row to imply: its user and password fields are percent-encoded, as in its URI. */
    public static final Field ENCODED_LOGIN = option("encoded-fields");

    private final String key;
    private final Role role;
    private final List<String> spellings;

    private Field(String key, Role role, List<String> spellings) {
        this.key = key;
        this.role = role;
        this.spellings = spellings.isEmpty() ? List.of(Spellings.normalise(key)) : spellings;
    }

    /**
     * Where a server is, or a part of that.
     *
     * @param key its name among the connection's keys, and in messages
     * @param spellings its names in a binding, the best first, in lower case with no punctuation; with none, the key
     */
    public static Field address(String key, String... spellings) {
        return new Field(key, Role.ADDRESS, List.of(spellings));
    }

    public static Field user(String key, String... spellings) {
        return new Field(key, Role.USER, List.of(spellings));
    }

    public static Field secret(String key, String... spellings) {
        return new Field(key, Role.SECRET, List.of(spellings));
    }

    public static Field tls(String key, String... spellings) {
        return new Field(key, Role.TLS, List.of(spellings));
    }

    /** One of a few known words, which {@code explain} may therefore show. */
    public static Field choice(String key, String... spellings) {
        return new Field(key, Role.CHOICE, List.of(spellings));
    }

    public static Field option(String key, String... spellings) {
        return new Field(key, Role.OPTION, List.of(spellings));
    }

    /** A kind's own version of a shared field, with further names. */
    public Field also(String... more) {
        List<String> all = new ArrayList<>(spellings);
        all.addAll(List.of(more));
        return new Field(key, role, List.copyOf(all));
    }

    public String key() {
        return key;
    }

    public Role role() {
        return role;
    }

    public List<String> spellings() {
        return spellings;
    }

    /** Whether a name in a setting means this field. */
    public boolean isCalled(String name) {
        String normalised = Spellings.normalise(name);
        return spellings.contains(normalised) || Spellings.normalise(key).equals(normalised);
    }

    /** The part of a binding's settings that gives its value. */
    public String setting() {
        return "options." + key;
    }

    @Override
    public String toString() {
        return key;
    }

    public enum Role {
        ADDRESS,
        USER,
        SECRET,
        TLS,
        CHOICE,
        OPTION
    }
}
