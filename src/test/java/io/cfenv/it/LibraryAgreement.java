package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import io.cfenv.connection.Connection;
import io.cfenv.internal.Assembly;
import io.cfenv.internal.Snapshot;
import io.cfenv.internal.Targets;
import io.cfenv.internal.check.Check;
import io.cfenv.internal.check.Result;
import io.cfenv.internal.data.Pem;
import io.cfenv.internal.model.BuildOptions;
import io.cfenv.internal.settings.Settings;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

/** The trials and promises that hold for each kind at which {@code check} logs in through the kind's own library. */
abstract class LibraryAgreement extends AgreementContract {
    static final String DEAD = "127.0.0.1:1";
    static final String WRONG = "wrong" + SECRET;
    static final String OK = "ok (connect, login)";
    static final String OK_TLS = "ok (connect, tls, login)";
    static final String REFUSED = "failed at login: *refuses the login";

    /** Closed after the last test. */
    final List<AutoCloseable> started = new ArrayList<>();

    private final String kind;
    private final String jar;

    LibraryAgreement(String kind, String jar) {
        this.kind = kind;
        this.jar = jar;
    }

    /** Of a port that takes the password in plain text. */
    abstract int plainPort();

    /** Right credentials for that port, at these addresses. */
    abstract Map<String, Object> plain(String... addresses);

    /** Right credentials with TLS, for the port that demands a client certificate. */
    abstract Map<String, Object> secure(String host);

    /** Text that goes over the wire once for each wrong password. */
    String signOfLogin() {
        return WRONG;
    }

    abstract List<Trial> ownTrials() throws Exception;

    /** Some clients try again until their time is up. */
    abstract void use(Connection connection, int millis) throws Exception;

    @Override
    final void use(Connection connection) throws Exception {
        use(connection, 60_000);
    }

    final Trial of(String fault, String says, Map<String, ?> credentials) {
        Trial trial = trial(fault, says, credentials, kind);
        return says.startsWith("failed") ? trial.judgedBy(connection -> use(connection, 1500)) : trial;
    }

    final String live() {
        return "127.0.0.1:" + plainPort();
    }

    @Override
    final List<Trial> trials() throws Exception {
        OddServer http = new OddServer(socket -> {
            socket.getOutputStream().write("HTTP/1.1 400 Bad Request\r\n\r\n".getBytes(ISO_8859_1));
            socket.shutdownOutput();
        });
        OddServer silent = new OddServer(socket -> {});
        OddServer otherTls = OddServer.overTls(Certificates.serverContext());
        started.addAll(List.of(http, silent, otherTls));
        Map<String, Object> good = plain(live());
        Map<String, Object> tls = secure("127.0.0.1");
        Map<String, Object> tlsElsewhere = with(plain(otherTls.address()), "ca", Certificates.CA);
        String notTried = "; login not tried: that takes " + jar + ", in the application or in --drivers";
        String other = "failed at *does not answer in this protocol";
        List<Trial> trials = new ArrayList<>(List.of(
                of("healthy", OK, good),
                of("healthy, with TLS and a client certificate", OK_TLS, tls),
                of("a wrong password", REFUSED, with(good, "password", WRONG)),
                of("a wrong user", REFUSED, with(good, "username", "nobody")),
                of("a wrong CA", "failed at tls: *not signed", with(tls, "ca_certificate", Certificates.OTHER_CA)),
                of("no client certificate", "failed at tls: ", with(tls, "client_cert", null, "client_key", null)),
                of(
                        "a client certificate of another CA",
                        "failed at tls: ",
                        with(tls, "client_cert", Certificates.OTHER_CA, "client_key", Certificates.key("other"))),
                of("TLS to a plain port", "failed at tls: ", with(good, "ca", Certificates.CA))
                        .within(3),
                of("plain text to a TLS port", other, tls).set("tls", "off"),
                of("HTTP on the port", other, plain(http.address())),
                of("another protocol behind TLS", "failed at login: ", tlsElsewhere)
                        .within(3),
                of("a silent port", "failed at connect: *timed out", plain(silent.address()))
                        .within(1),
                of("a dead port", "failed at connect: *refused", plain(DEAD)),
                of("the first of two addresses is dead", OK + "; warning: " + DEAD + " *", plain(DEAD, live())),
                of("the last of two addresses is dead", OK + "; warning: " + DEAD + " *", plain(live(), DEAD)),
                of("the first of two addresses has HTTP", OK + "; warning: *", plain(http.address(), live())),
                of("no library, healthy", "ok (connect)" + notTried, good).withNoLibrary(),
                of("no library, healthy with TLS", "ok (connect, tls)" + notTried, tls)
                        .withNoLibrary(),
                of("no library, HTTP on the port", other, plain(http.address())).withNoLibrary(),
                of("no library, plain text to a TLS port", other, tls)
                        .set("tls", "off")
                        .withNoLibrary()));
        trials.addAll(ownTrials());
        return trials;
    }

    @Test
    final void aRefusedLoginIsSentOnce() throws Exception {
        StringBuffer sent = new StringBuffer();
        try (OddServer first = recording(sent);
                OddServer second = recording(sent)) {
            assertThat(check(with(behindForwards(first.address(), second.address()), "password", WRONG)))
                    .contains("refuses the login");
        }
        assertThat(sent.toString()).containsOnlyOnce(signOfLogin());
    }

    Map<String, Object> behindForwards(String first, String second) {
        return plain(first, second);
    }

    private OddServer recording(StringBuffer sent) throws IOException {
        return new OddServer(near -> {
            try (Socket far = new Socket(InetAddress.getLoopbackAddress(), plainPort())) {
                PortForward.inBackground(() -> PortForward.copy(far, near));
                byte[] bytes = new byte[1 << 16];
                for (int count; (count = near.getInputStream().read(bytes)) > 0; ) {
                    sent.append(new String(bytes, 0, count, ISO_8859_1));
                    far.getOutputStream().write(bytes, 0, count);
                }
            }
        });
    }

    @Test
    final void noThreadIsLeftBehind() throws InterruptedException {
        Set<Thread> before = Thread.getAllStackTraces().keySet();

        assertThat(check(plain(live()))).isEqualTo("b: " + OK);
        assertThat(check(with(plain(live()), "password", WRONG))).contains("refuses the login");

        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            // MongoDB's driver has one such daemon for all the clients of a JVM.
            if (!before.contains(thread) && !thread.getName().startsWith("BufferPoolPruner")) {
                thread.join(30_000);
                assertThat(thread.isAlive()).as(thread.getName()).isFalse();
            }
        }
    }

    @Test
    final void aNativeImageOnlyGreets() {
        Snapshot app = app(plain(live()));
        System.setProperty("org.graalvm.nativeimage.imagecode", "runtime");
        try {
            assertThat(check(app, getClass().getClassLoader()))
                    .isEqualTo("b: ok (connect); login not tried: a native image cannot call " + jar);
        } finally {
            System.clearProperty("org.graalvm.nativeimage.imagecode");
        }
    }

    private String check(Map<String, ?> credentials) {
        return check(app(credentials), getClass().getClassLoader());
    }

    final Snapshot app(Map<String, ?> credentials) {
        return new Assembly(
                        Map.of("VCAP_SERVICES", Fixtures.services(Fixtures.binding("b", credentials, kind))),
                        new BuildOptions(),
                        getClass().getClassLoader(),
                        warning -> {})
                .snapshot(new Settings(Map.of()));
    }

    static String check(Snapshot app, ClassLoader libraries) {
        List<Result> results = new ArrayList<>();
        Check.patient(false, libraries, Duration.ofSeconds(60))
                .run(List.of(Targets.of(app.bindings().find("b"), app)), results::add);
        return results.get(0).lineWithHosts();
    }

    /** A copy with names and values in turn. Null removes one. */
    static Map<String, Object> with(Map<String, ?> credentials, Object... changes) {
        Map<String, Object> changed = new HashMap<>(credentials);
        for (int i = 0; i < changes.length; i += 2) {
            Object value = changes[i + 1];
            changed.compute((String) changes[i], (name, old) -> value);
        }
        return changed;
    }

    static SSLContext tls(Connection connection) throws Exception {
        return tls(
                connection.getCaCertificate().orElseThrow(),
                connection.getClientCertificate().orElse(null),
                connection.getClientKey().orElse(null));
    }

    static SSLContext tls(String ca, String certificate, String key) throws Exception {
        KeyStore own = KeyStore.getInstance("JKS");
        own.load(null, null);
        if (certificate != null) {
            Certificate[] chain = Pem.certificates(certificate);
            own.setKeyEntry("client", Pem.privateKey(key, chain[0]), Certificates.PASSWORD, chain);
        }
        KeyManagerFactory keys = KeyManagerFactory.getInstance("SunX509");
        keys.init(own, Certificates.PASSWORD);
        KeyStore authorities = KeyStore.getInstance("JKS");
        authorities.load(null, null);
        authorities.setCertificateEntry("ca", Pem.certificates(ca)[0]);
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(authorities);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        return context;
    }

    @AfterAll
    final void stopServers() throws Exception {
        for (AutoCloseable server : started) {
            server.close();
        }
    }
}
