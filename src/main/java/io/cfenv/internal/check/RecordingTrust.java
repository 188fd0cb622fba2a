package io.cfenv.internal.check;

import io.cfenv.connection.Tls;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.security.Principal;
import java.security.PrivateKey;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.List;
import javax.net.ssl.KeyManager;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.TrustManager;
import javax.net.ssl.X509ExtendedKeyManager;
import javax.net.ssl.X509ExtendedTrustManager;
import javax.net.ssl.X509KeyManager;
import org.jspecify.annotations.Nullable;

/** Watches one handshake with a client's TLS, and remembers what it was shown and asked, since the JDK's errors do not tell. */
final class RecordingTrust extends X509ExtendedTrustManager {
    private final X509ExtendedTrustManager trust;
    private final @Nullable X509KeyManager keys;

    private List<X509Certificate> server = List.of();
    private List<X509Certificate> sent = List.of();
    private String keyExchange = "";
    private boolean refused;
    private boolean asked;

    RecordingTrust(Tls tls) {
        this.trust = tls.getTrustManager();
        KeyManager[] managers = tls.getKeyManagers();
        this.keys = managers.length == 0 ? null : (X509KeyManager) managers[0];
    }

    SSLContext context() throws GeneralSecurityException {
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(new KeyManager[] {new Keys()}, new TrustManager[] {this}, null);
        return context;
    }

    List<X509Certificate> serverChain() {
        return server;
    }

    /** Empty where none was sent. */
    List<X509Certificate> clientChain() {
        return sent;
    }

    boolean hasRefused() {
        return refused;
    }

    boolean wasAskedForCertificate() {
        return asked;
    }

    /** Whether the server's chain would pass with other TLS. */
    boolean wouldPass(Tls other) {
        try {
            other.getTrustManager().checkServerTrusted(server.toArray(X509Certificate[]::new), keyExchange);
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
        trust.checkServerTrusted(chain, type, socket);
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
        public @Nullable String chooseClientAlias(String[] types, Principal[] issuers, Socket socket) {
            asked = true;
            return keys == null ? null : keys.chooseClientAlias(types, issuers, socket);
        }

        @Override
        public X509Certificate[] getCertificateChain(String alias) {
            sent = keys == null ? List.of() : List.of(keys.getCertificateChain(alias));
            return sent.toArray(X509Certificate[]::new);
        }

        @Override
        public @Nullable PrivateKey getPrivateKey(String alias) {
            return keys == null ? null : keys.getPrivateKey(alias);
        }

        @Override
        public String[] getClientAliases(String type, Principal[] issuers) {
            return keys == null ? new String[0] : keys.getClientAliases(type, issuers);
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
