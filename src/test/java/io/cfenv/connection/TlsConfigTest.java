package io.cfenv.connection;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import io.cfenv.internal.data.Pem;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLServerSocket;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real handshakes on loopback. The test server's certificate names only 127.0.0.1. */
class TlsConfigTest {
    private static Connection connection(Map<String, ?> credentials) {
        return Fixtures.withServices(Fixtures.services(binding("s", credentials)))
                .getService("s")
                .orElseThrow()
                .getConnection(Connection.class)
                .orElseThrow();
    }

    private static Tls tls(Map<String, ?> credentials) {
        return connection(credentials).getTlsConfig().orElseThrow();
    }

    /** Gives the name in the client's certificate, "anonymous", or "refused". The socket goes to loopback, whatever it is told. */
    private static String shake(SSLContext server, SSLContext client, String told, boolean asksForName)
            throws Exception {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        try (SSLServerSocket listener =
                (SSLServerSocket) server.getServerSocketFactory().createServerSocket(0, 1, loopback)) {
            listener.setWantClientAuth(true);
            CompletableFuture<String> seen = new CompletableFuture<>();
            new Thread(() -> {
                        catchThrowable(() -> {
                            try (SSLSocket far = (SSLSocket) listener.accept()) {
                                far.startHandshake();
                                seen.complete(
                                        far.getSession().getPeerPrincipal().getName());
                            }
                        });
                        seen.complete("anonymous");
                    })
                    .start();
            int port = listener.getLocalPort();
            try (SSLSocket near =
                    (SSLSocket) client.getSocketFactory().createSocket(new Socket(loopback, port), told, port, true)) {
                SSLParameters parameters = near.getSSLParameters();
                parameters.setEndpointIdentificationAlgorithm(asksForName ? "HTTPS" : null);
                near.setSSLParameters(parameters);
                return catchThrowable(near::startHandshake) == null ? seen.get() : "refused";
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "rediss://127.0.0.1,                          ca,    127.0.0.1, anonymous",
        "rediss://127.0.0.1,                          other, 127.0.0.1, refused",
        "rediss://127.0.0.1,                          ,      127.0.0.1, refused",
        "rediss://wrong.example,                      ca,    wrong.example, refused",
        // The client resolved the name, or was sent elsewhere.
        "rediss://wrong.example,                      ca,    127.0.0.1, refused",
        "rediss://127.0.0.1,                          ca,    127.0.0.2, anonymous",
        "rediss://127.0.0.1,                          ca,    wrong.example, refused",
        // A cluster names further nodes.
        "mongodb://seed.example,                      ca,    127.0.0.1, anonymous",
        "mongodb://127.0.0.1,                         ca,    node.example, anonymous",
        "mongodb://seed.example,                      ca,    node.example, refused",
        "'mongodb://127.0.0.1,seed.example',          ca,    seed.example, refused",
        "postgres://wrong.example/d?sslmode=verify-ca, ca,    wrong.example, anonymous",
        "postgres://wrong.example/d?sslmode=verify-ca, other, wrong.example, refused",
        "postgres://wrong.example/d?sslmode=require,  ,      wrong.example, anonymous"
    })
    void itChecksWhatItsModeSaysThoughTheClientAsksForNothing(String uri, String ca, String dialled, String outcome)
            throws Exception {
        Tls tls = tls(ca == null ? Map.of("uri", uri) : Map.of("uri", uri, "ca", Certificates.certificate(ca)));
        X509Certificate[] chain = {(X509Certificate) Pem.certificates(Certificates.certificate("server"))[0]};

        assertThat(shake(Certificates.serverContext(), tls.getSslContext(), dialled, false))
                .isEqualTo(outcome);
        // As Netty calls it, but with no handshake under way.
        assertThat(catchThrowable(() -> tls.getTrustManager().checkServerTrusted(chain, "ECDHE_RSA")) == null)
                .isEqualTo(uri.contains("require")
                        || ("ca".equals(ca) && (uri.contains("127") || uri.contains("verify-ca"))));
    }

    @Test
    void verifyCaHoldsForAClientThatAlwaysAsksForTheName() throws Exception {
        Tls tls = tls(Map.of("uri", "postgres://wrong.example/d?sslmode=verify-ca", "ca", Certificates.CA));

        assertThat(tls.getMode()).isEqualTo(Tls.Mode.VERIFY_CA);
        assertThat(shake(Certificates.serverContext(), tls.getSslContext(), "wrong.example", true))
                .isEqualTo("anonymous");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itSendsTheClientCertificateWithAKeyInEitherForm(boolean pkcs1) throws Exception {
        Map<String, Object> credentials = Certificates.with(Certificates.CA, Map.of("uri", "amqps://127.0.0.1"));
        credentials.put("client_key", pkcs1 ? Certificates.rsaKey("client") : Certificates.key("client"));
        Tls tls = tls(credentials);

        assertThat(shake(Certificates.serverContext(), tls.getSslContext(), "127.0.0.1", false))
                .isEqualTo("CN=client");
        assertThat(tls.getKeyManagers()).hasSize(1);
        assertThat(tls).hasToString("Tls{mode=VERIFY_FULL}");
    }

    @Test
    void plainTextHasNoneAndADamagedKeyIsNamed() {
        Map<String, Object> damaged = Certificates.with(Certificates.CA, Map.of("uri", "rediss://h.example"));
        damaged.put("client_key", Certificates.pem("PRIVATE KEY", SECRET.getBytes()));

        assertThat(connection(Map.of("uri", "redis://h.example")).getTlsConfig())
                .isEmpty();
        assertThatThrownBy(() -> tls(damaged))
                .hasMessageContaining("cfenv.connections.s.options.ca")
                .hasNoCause();
    }

    /** The JDK's own check is the judge. */
    @ParameterizedTest
    @ValueSource(strings = {"san=dns:*.db.example,dns:a.example,dns:b.x.example,ip:::1,ip:10.0.0.1", "san=ip:10.0.0.1"})
    void aNameMatchesWhereItDoesForTheJdk(String names, @TempDir Path folder) throws Exception {
        Certificates.keytool(folder.resolve("s.p12"), "EC", "db.example", "-ext", names);
        KeyStore store = KeyStore.getInstance(folder.resolve("s.p12").toFile(), Certificates.PASSWORD);
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(store, Certificates.PASSWORD);
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        SSLContext jdk = SSLContext.getInstance("TLS");
        jdk.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        String ca = Certificates.pem(
                "CERTIFICATE", store.getCertificate("db.example").getEncoded());
        Random random = new Random(20261225);
        List<String> labels = List.of("a", "b", "bb", "x", "db", "DB");
        Map<String, Integer> outcomes = new HashMap<>();

        for (int i = 0; i < 60; i++) {
            String host = i < 5
                    ? List.of("10.0.0.1", "10.0.0.2", "0:0::1", "::2", "db.example")
                            .get(i)
                    : random.ints(1 + random.nextInt(3), 0, labels.size())
                            .mapToObj(labels::get)
                            .collect(Collectors.joining(".", "", ".example"));
            SSLContext ours = tls(Map.of("uri", "rediss://" + (host.contains(":") ? "[" + host + "]" : host), "ca", ca))
                    .getSslContext();
            boolean passes = !shake(jdk, jdk, host, true).equals("refused");
            assertThat(!shake(jdk, ours, host, false).equals("refused"))
                    .as(host)
                    .isEqualTo(passes);
            outcomes.merge(String.valueOf(passes), 1, Integer::sum);
        }
        assertThat(outcomes.values()).hasSize(2).allMatch(count -> count >= 2);
    }

    @Test
    void clientPropertiesAreTheCallersOwnAndPrintNoSecret() {
        Connection.Kafka kafka = (Connection.Kafka) connection(
                Map.of("uri", "kafka://h.example:9093", "username", "u", "password", SECRET, "ca", Certificates.CA));
        kafka.toClientProperties().clear();

        assertThat(kafka.toClientProperties().getProperty("sasl.jaas.config")).contains(SECRET);
        assertThat(kafka.toClientProperties().toString())
                .contains("ssl.truststore.location")
                .doesNotContain(SECRET);
    }
}
