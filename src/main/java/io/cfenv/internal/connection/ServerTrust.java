package io.cfenv.internal.connection;

import java.net.Socket;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLSession;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.X509ExtendedTrustManager;
import org.jspecify.annotations.Nullable;

/** Checks as much of a server as a mode says, whatever the client asks for. */
final class ServerTrust extends X509ExtendedTrustManager {
    private final X509ExtendedTrustManager authorities;
    private final TlsMode mode;
    private final List<String> hosts;
    private final boolean learnsNodes;

    ServerTrust(X509ExtendedTrustManager authorities, TlsMode mode, List<String> hosts, boolean learnsNodes) {
        this.authorities = authorities;
        this.mode = mode;
        this.hosts = hosts;
        this.learnsNodes = learnsNodes;
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String type, @Nullable Socket socket)
            throws CertificateException {
        if (mode == TlsMode.VERIFY_FULL && socket instanceof SSLSocket secure) {
            authorities.checkServerTrusted(chain, type, socket);
            SSLSession session = secure.getHandshakeSession();
            checkName(chain[0], session == null ? null : session.getPeerHost());
        } else {
            checkServerTrusted(chain, type);
        }
    }

    @Override
    public void checkServerTrusted(X509Certificate[] chain, String type, @Nullable SSLEngine engine)
            throws CertificateException {
        if (mode == TlsMode.VERIFY_FULL && engine != null) {
            authorities.checkServerTrusted(chain, type, engine);
            checkName(chain[0], engine.getPeerHost());
        } else {
            checkServerTrusted(chain, type);
        }
    }

    /** Given no socket, the JDK checks no name, even for a client that asks. So verify-ca holds for every client. */
    @Override
    public void checkServerTrusted(X509Certificate[] chain, String type) throws CertificateException {
        if (mode.verifies()) {
            authorities.checkServerTrusted(chain, type);
        }
        if (mode == TlsMode.VERIFY_FULL) {
            checkName(chain[0], null);
        }
    }

    private void checkName(X509Certificate server, @Nullable String dialled) throws CertificateException {
        for (String host : acceptable(dialled)) {
            if (CertificateNames.include(server, host)) {
                return;
            }
        }
        throw new CertificateException("No name matching the binding's host is in the server's certificate");
    }

    private List<String> acceptable(@Nullable String dialled) {
        if (dialled == null || dialled.isEmpty()) {
            return hosts;
        }
        if (hosts.stream().anyMatch(host -> CertificateNames.same(host, dialled))) {
            return List.of(dialled);
        }
        if (!learnsNodes) {
            // An address that a resolver gave proves nothing. Another name is the caller's choice, such as a token
            // server.
            return CertificateNames.isAddress(dialled) ? hosts : List.of(dialled);
        }
        List<String> either = new ArrayList<>(hosts);
        either.add(dialled);
        return either;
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
        throw new CertificateException("A connection's TLS is for clients only");
    }

    @Override
    public X509Certificate[] getAcceptedIssuers() {
        return authorities.getAcceptedIssuers();
    }
}
