package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import io.cfenv.internal.Snapshot;
import io.cfenv.internal.Targets;
import io.cfenv.internal.check.Check;
import io.cfenv.internal.check.Result;
import io.cfenv.internal.runtime.Configs;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The check at a start, with PostgreSQL behind a network that is late, hung or slow. */
class PatienceIT {
    private static final String OK = "b: ok (connect, login)";

    private static Result check(int seconds, Map<String, ?> credentials) {
        Snapshot app = Configs.assembly(Map.of("VCAP_SERVICES", Fixtures.services(binding("b", credentials))))
                .current();
        List<Result> results = new ArrayList<>();
        Check.patient(false, PatienceIT.class.getClassLoader(), Duration.ofSeconds(seconds))
                .run(List.of(Targets.of(app.bindings().find("b"), app)), results::add);
        return results.get(0);
    }

    private static String through(String addresses) {
        return Postgres.uri("app", "127.0.0.1", "shop").replace("127.0.0.1:" + Postgres.PORT, addresses);
    }

    private static void relay(Socket near) throws IOException {
        Socket far = new Socket(InetAddress.getLoopbackAddress(), Postgres.PORT);
        PortForward.inBackground(() -> PortForward.copy(far, near));
        PortForward.copy(near, far);
    }

    @Test
    void aPortThatOpensLateIsWaitedFor() {
        int port = Running.freePort();
        String uri = through("127.0.0.1:" + port);
        PortForward.inBackground(() -> {
            Thread.sleep(1500);
            try (ServerSocket late = new ServerSocket(port, 5, InetAddress.getLoopbackAddress())) {
                late.setSoTimeout(30_000);
                while (true) {
                    Socket near = late.accept();
                    PortForward.inBackground(() -> {
                        relay(near);
                        return 0L;
                    });
                }
            }
        });

        assertThat(check(60, Map.of("uri", uri)).line()).isEqualTo(OK);
    }

    @Test
    void aConnectionThatHangsIsMadeAgain() throws IOException {
        AtomicInteger count = new AtomicInteger();
        try (OddServer network = new OddServer(socket -> {
            if (count.incrementAndGet() > 1) {
                relay(socket);
            }
        })) {
            assertThat(check(14, Map.of("uri", through(network.address()))).line())
                    .isEqualTo(OK);
        }
    }

    /** As a proxy does whose server is not up yet. */
    @Test
    void aConnectionThatIsClosedAtOnceIsMadeAgain() throws IOException {
        AtomicInteger count = new AtomicInteger();
        try (OddServer network = new OddServer(socket -> {
            if (count.incrementAndGet() > 1) {
                relay(socket);
            } else {
                socket.close();
            }
        })) {
            assertThat(check(60, Map.of("uri", through(network.address()))).line())
                    .isEqualTo(OK);
        }
    }

    @Test
    void aRefusedLoginIsNotTriedAgain() throws IOException {
        try (OddServer network = new OddServer(PatienceIT::relay)) {
            assertThat(check(60, Map.of("uri", through(network.address()) + "?sslmode=require", "password", SECRET))
                            .line())
                    .startsWith("b: failed at login: the server refuses the login");
            assertThat(network.connections)
                    .as("our handshake, and the driver's login")
                    .hasValue(2);
        }
    }

    @Test
    void aRefusalThatLastsNamesThePlatformsRules() {
        assertThat(check(2, Map.of("uri", through("127.0.0.1:1"))).line())
                .startsWith("b: failed at connect: the connection is refused")
                .contains("cf security-groups", "cf add-network-policy");
    }

    /** None answers until all twelve are dialled. */
    @Test
    void noAddressWaitsForAnother() throws IOException {
        CountDownLatch all = new CountDownLatch(12);
        List<OddServer> nodes = new ArrayList<>();
        try {
            while (nodes.size() < 12) {
                nodes.add(new OddServer(socket -> {
                    all.countDown();
                    all.await();
                    relay(socket);
                }));
            }
            String uri = through(nodes.stream().map(OddServer::address).collect(Collectors.joining(",")));

            assertThat(check(60, Map.of("uri", uri, "ca", Certificates.CA)).line())
                    .isEqualTo("b: ok (connect, tls, login)");
        } finally {
            for (OddServer node : nodes) {
                node.close();
            }
        }
    }

    @Test
    void moreAddressesThanAreDialledAtOnceAreAllTried() {
        String dead = IntStream.rangeClosed(1, 100)
                .mapToObj(i -> "127.0.0." + i + ":1,")
                .collect(Collectors.joining());

        assertThat(check(60, Map.of("uri", through(dead + "127.0.0.1:" + Postgres.PORT)))
                        .line())
                .startsWith(OK + "; warning: 100 of its addresses failed");
    }

    @Test
    void onlyTheLogNamesADeadAddress() {
        Result result = check(60, Map.of("uri", through("127.0.0.1:1,127.0.0.1:" + Postgres.PORT)));

        assertThat(result.lineWithHosts()).startsWith(OK + "; warning: 127.0.0.1:1 failed at connect");
        assertThat(result.line())
                .startsWith(OK + "; warning: 1 of its addresses failed")
                .doesNotContain("127.0.0.1");
        assertThat(result.hasWarning()).isTrue();
    }
}
