package io.cfenv.internal.recognition.identify;

/** Where a product differs from the usual. Most have none of these. */
public enum Trait {
    /** It is reached over HTTP, so a web URL in its binding is no sign of something else. */
    OVER_HTTP,
    /** Its client takes a proxy from HTTPS_PROXY and HTTP_PROXY, which few in Java do. */
    PROXY_VARIABLES,
    /** It has JDBC URLs. */
    JDBC,
    /** Its name is also a vendor's, and in a tag yields to any other product's. */
    ALSO_A_VENDOR,
    /**
     * Applications may have arrangements of their own for it. So it yields to the kinds without this trait, to a recognizer
     * of its name, and to an address that the application has set. Every new kind needs this, so that an upgrade moves nobody.
     */
    YIELDS,
    /**
     * It takes what nothing else does, though the application may never call that. So it has no default client, its other
     * fields are not weighed, and its problems wait until a client takes the binding.
     */
    LAST_RESORT,
    /** Its bindings may name no server, as its client knows one. */
    NEEDS_NO_ADDRESS,
    /** Its extension reads its keys before the config is finished. */
    READ_EARLY,
    /** MicroProfile defines keys for it, which any application server may read. */
    STANDARD_KEYS,
    /** An application server may use its default binding where we cannot see it, so the check at a start covers that. */
    SERVERS_USE_THE_DEFAULT,
    /** The same, for each of its bindings. */
    SERVERS_USE_ANY
}
