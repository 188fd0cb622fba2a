package io.cfenv.internal.check;

import io.cfenv.internal.connection.TlsMaterial;
import io.cfenv.internal.data.Pem;
import java.io.IOException;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.Principal;
import java.security.PrivateKey;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509ExtendedKeyManager;
import javax.net.ssl.X509ExtendedTrustManager;
import org.jspecify.annotations.Nullable;

/** Trusts what a client would, and remembers what it was shown and asked, since the JDK's errors do not tell. */
final class RecordingTrust extends X509ExtendedTrustManager {
    private final X509ExtendedTrustManager trust;
    private final boolean verifies;
    private final X509Certificate[] client;
    private final @Nullable PrivateKey key;

    private List<X509Certificate> server = List.of();
    private String keyExchange = "";
    private boolean refused;
    private boolean asked;
    private boolean sent;

    RecordingTrust(TlsMaterial material, boolean verifies) throws GeneralSecurityException, IOException {
        this.verifies = verifies;
        this.client = x509(material.certificate());
        this.key = client.length == 0 ? null : Pem.privateKey(Objects.requireNonNull(material.key()), client[0]);
        KeyStore authorities = KeyStore.getInstance("PKCS12");
        authorities.load(null, null);
        for (X509Certificate authority : x509(material.hasAuthorities() ? material.authorities() : null)) {
            authorities.setCertificateEntry("ca" + authorities.size(), authority);
        }
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(material.hasAuthorities() ? authorities : null);
        this.trust = (X509ExtendedTrustManager) factory.getTrustManagers()[0];
    }

    private static X509Certificate[] x509(@Nullable String pem) throws GeneralSecurityException {
        return pem == null
                ? new X509Certificate[0]
                : Stream.of(Pem.certificates(pem))
                        .map(X509Certificate.class::cast)
                        .toArray(X509Certificate[]::new);
    }

    SSLContext context() throws GeneralSecurityException {
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(new KeyManager[] {new Keys()}, new TrustManager[] {this}, null);
        return context;
    }

    List<X509Certificate> serverChain() {
        return server;
    }

    List<X509Certificate> clientChain() {
        return List.of(client);
    }

    boolean hasRefused() {
        return refused;
    }

    boolean hasSentCertificate() {
        return sent;
    }

    boolean wasAskedForCertificate() {
        return asked;
    }

    /** Whether the server's chain would pass with no check of the name. */
    boolean trustsChain() {
        try {
            trust.checkServerTrusted(server.toArray(X509Certificate[]::new), keyExchange);
            return true;
        } catch (CertificateException untrusted) {
            return false;
        }
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String type, Socket socket) throws CertificateException {
        server = List.of(chain);
        keyExchange = type;
        refused = true;
        if (verifies) {
            trust.checkServerTrusted(chain, type, socket);
        }
        refused = false;
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String type, SSLEngine engine) throws CertificateException {
        trust.checkServerTrusted(chain, type, engine);
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String type) throws CertificateException {
        trust.checkServerTrusted(chain, type);
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String type, Socket socket) throws CertificateException {
        checkClientTrusted(chain, type);
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String type, SSLEngine engine) throws CertificateException {
        checkClientTrusted(chain, type);
    }

    @Override
    public void checkClientTrusted(X509Certificate[] chain, String type) throws CertificateException {
        throw new CertificateException("A check is never a server");
    }

    @Override
    public X509Certificate[] getAcceptedIssuers() {
        return trust.getAcceptedIssuers();
    }

    private final class Keys extends X509ExtendedKeyManager {
        @Override
        public @Nullable String chooseClientAlias(String[] types, Principal @Nullable [] issuers, Socket socket) {
            asked = true;
            // As the JDK's own key manager does, it keeps back a certificate from a CA that the server does not list.
            sent = key != null
                    && List.of(types).contains(key.getAlgorithm())
                    && (issuers == null
                            || issuers.length == 0
                            || Stream.of(client)
                                    .map(X509Certificate::getIssuerX500Principal)
                                    .anyMatch(List.of(issuers)::contains));
            return sent ? "client" : null;
        }

        @Override
        public X509Certificate[] getCertificateChain(String alias) {
            return client.clone();
        }

        @Override
        public @Nullable PrivateKey getPrivateKey(String alias) {
            return key;
        }

        @Override
        public String[] getClientAliases(String type, Principal[] issuers) {
            return new String[] {"client"};
        }

        @Override
        public String[] getServerAliases(String type, Principal[] issuers) {
            return new String[0];
        }

        @Override
        public @Nullable String chooseServerAlias(String type, Principal[] issuers, Socket socket) {
            return null;
        }
    }
}
