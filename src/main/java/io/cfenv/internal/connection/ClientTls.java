package io.cfenv.internal.connection;

import io.cfenv.CfEnvException;
import io.cfenv.connection.Tls;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.util.List;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509ExtendedTrustManager;

/** The TLS of a connection in memory, for the application's own clients and for the check. */
public final class ClientTls implements Tls {
    private final TlsMode mode;
    private final X509ExtendedTrustManager authorities;
    private final X509ExtendedTrustManager trust;
    private final KeyManager[] keys;
    private final SSLContext context;

    /** The check gives a mode or certificates of its own, where a runtime's client does not take the connection's. */
    public ClientTls(BasicConnection connection, TlsMode mode, TlsMaterial material) {
        this.mode = mode;
        List<String> hosts =
                connection.address().list().stream().map(Addresses::bareHost).toList();
        try {
            TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            factory.init(material.hasAuthorities() ? Stores.trust(material) : null);
            this.authorities = (X509ExtendedTrustManager) factory.getTrustManagers()[0];
            this.trust = new ServerTrust(authorities, mode, hosts, connection.learnsNodes());
            this.keys = material.hasClientCertificate() ? keyManagers(material) : new KeyManager[0];
            this.context = SSLContext.getInstance("TLS");
            context.init(keys, new TrustManager[] {trust}, null);
        } catch (GeneralSecurityException | IOException e) {
            throw new CfEnvException("A certificate or key of the binding cannot be read ("
                    + e.getClass().getSimpleName() + "). Correct " + connection.setting("options.ca")
                    + ", .client-cert or .client-key.");
        }
    }

    private static KeyManager[] keyManagers(TlsMaterial material) throws GeneralSecurityException, IOException {
        KeyManagerFactory factory = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        factory.init(Stores.keys(material), TlsFiles.STORE_PASSWORD.toCharArray());
        return factory.getKeyManagers();
    }

    /** A runtime's client gets only the stores, and checks the name if it asks for that itself. */
    public SSLContext asTheWiringGives() throws GeneralSecurityException {
        SSLContext plain = SSLContext.getInstance("TLS");
        plain.init(keys, new TrustManager[] {mode.verifies() ? authorities : trust}, null);
        return plain;
    }

    @Override
    public Mode getMode() {
        return mode == TlsMode.VERIFY_FULL ? Mode.VERIFY_FULL : mode.verifies() ? Mode.VERIFY_CA : Mode.REQUIRE;
    }

    @Override
    public SSLContext getSslContext() {
        return context;
    }

    @Override
    public X509ExtendedTrustManager getTrustManager() {
        return trust;
    }

    @Override
    public KeyManager[] getKeyManagers() {
        return keys.clone();
    }

    @Override
    public String toString() {
        return "Tls{mode=" + getMode() + "}";
    }
}
