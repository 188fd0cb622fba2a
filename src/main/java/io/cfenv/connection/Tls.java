package io.cfenv.connection;

import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.X509ExtendedTrustManager;

/**
 * A connection's TLS, ready for a client that you build yourself. It is held in memory, and safe to share.
 *
 * <p>It trusts the binding's CA alone. Where there is none, it trusts the JVM's CAs, and on the platform the operator's.
 * Only the library implements this interface, so it may gain methods.
 */
public interface Tls {
    /** {@return how much of the server's certificate is checked} */
    Mode getMode();

    /** {@return a context with the trust manager and the key managers below} */
    SSLContext getSslContext();

    /**
     * Under {@link Mode#VERIFY_FULL} it checks the server's name itself, since many clients do not ask for that. The
     * certificate must name the host that was dialled. Where the client does not tell that host, or has resolved it to an
     * address, it must name one of the binding's hosts. A node that a cluster names may show either.
     *
     * @return the trust manager, for clients built on Netty
     */
    X509ExtendedTrustManager getTrustManager();

    /** {@return the managers of the binding's client certificate; empty where it has none} */
    KeyManager[] getKeyManagers();

    /** How much of the server's certificate is checked. */
    enum Mode {
        /** Nothing: the connection is only encrypted. */
        REQUIRE,
        /** That a trusted CA signed it. */
        VERIFY_CA,
        /** That, and that it names the server. */
        VERIFY_FULL
    }
}
