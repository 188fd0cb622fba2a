package io.cfenv.it;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import io.cfenv.connection.Connection;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.io.TempDir;

/**
 * OpenSearch, judged by the calls of Quarkus' client, which takes no certificates and goes on to the next node. The server
 * has neither logins nor TLS, so stand-ins give those faults.
 */
class OpenSearchAgreementIT extends AgreementContract {
    @TempDir
    static Path folder;

    private final List<AutoCloseable> started = new ArrayList<>();

    @AfterAll
    void stop() throws Exception {
        for (AutoCloseable server : started) {
            server.close();
        }
    }

    private Running keep(Running server) {
        started.add(server);
        return server;
    }

    private String answering(String status) throws IOException {
        OddServer server = OddServer.answering(status);
        started.add(server);
        return "http://" + server.address();
    }

    @Override
    void use(Connection connection) throws Exception {
        IOException last = null;
        for (String node : ((Connection.OpenSearch) connection).getUris()) {
            try {
                Web.call(Web.client(null, false), node + "/_cluster/health", null);
                return;
            } catch (IOException e) {
                last = e;
            }
        }
        throw last;
    }

    private static Trial at(String fault, String says, String... uris) {
        return trial(
                fault,
                says,
                Map.of("uris", List.of(uris), "username", "app", "password", Fixtures.SECRET),
                "opensearch");
    }

    @Override
    List<Trial> trials() throws Exception {
        int port = Running.freePort();
        keep(Command.java("-cp", Applications.classPath("opensearch"), "app.Server", port)
                        .in(folder)
                        .start(port))
                .awaitLog("Started 2");
        int door = keep(ServicesIT.standIn(folder, port)).port();
        String plain = "http://127.0.0.1:" + port;
        String dead = "http://127.0.0.1:" + Running.freePort();
        String locked = answering("401 Unauthorized");
        String down = answering("503 Unavailable");
        return List.of(
                at("healthy", "ok (connect, login)", plain),
                trial("healthy with no login", "ok (connect); login not tried: *", Map.of("uri", plain), "opensearch"),
                at("a wrong password", "failed at login: *(HTTP 401)", locked),
                trial("no password", "failed at login: *(HTTP 401)", Map.of("uri", locked), "opensearch"),
                trial(
                        "a CA that the client is not given",
                        "failed at tls: *the client is given no other*JVM",
                        Map.of("uri", "https://127.0.0.1:" + door, "ca", Certificates.CA),
                        "opensearch"),
                at("TLS to the plain port", "failed at tls: ", "https://127.0.0.1:" + port),
                trial(
                        "http to the TLS port",
                        "failed at login: *this protocol",
                        Map.of("uri", "http://127.0.0.1:" + door),
                        "opensearch"),
                at("a dead port", "failed at connect: *refused", dead),
                at("a dead node of two", "ok (connect, login); warning: *", dead, plain),
                at("not available", "failed at login: *(HTTP 503)", down),
                at("one node of two is not available", "ok (connect, login); warning: *", down, plain),
                at("too many requests", "failed at login: *too many requests", answering("429 Slow")));
    }
}
