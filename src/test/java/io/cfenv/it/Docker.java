package io.cfenv.it;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.cfenv.Fixtures;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;

/** As much of Docker's API as the PostgreSQL Dev Service needs. Its one container is the tests' own server. */
final class Docker implements AutoCloseable {
    private static final String ID = "d".repeat(64);

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    Docker() throws IOException {
        server.createContext("/", this::answer);
        server.start();
    }

    Map<String, String> variables() {
        return Map.of(
                "DOCKER_HOST",
                "tcp://127.0.0.1:" + server.getAddress().getPort(),
                "TESTCONTAINERS_RYUK_DISABLED",
                "true");
    }

    long containers() {
        return requests.stream().filter("/containers/create"::equals).count();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            exchange.getRequestBody().readAllBytes();
            String path = exchange.getRequestURI().getPath().replaceFirst("^/v[\\d.]+", "");
            requests.add(path);
            byte[] body =
                    path.endsWith("/logs") ? log() : Fixtures.json(reply(path)).getBytes(UTF_8);
            exchange.getResponseHeaders()
                    .add(
                            "Content-Type",
                            path.endsWith("/logs") ? "application/vnd.docker.raw-stream" : "application/json");
            exchange.sendResponseHeaders(body.length == 0 ? 204 : 200, body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        }
    }

    /** The line that Testcontainers waits for, twice, in frames of standard output. */
    private static byte[] log() {
        byte[] line = "database system is ready to accept connections\n".getBytes(UTF_8);
        ByteBuffer frames = ByteBuffer.allocate(2 * (8 + line.length));
        while (frames.hasRemaining()) {
            frames.putInt(1 << 24).putInt(line.length).put(line);
        }
        return frames.array();
    }

    private static String reply(String path) {
        if (path.matches("/(images|containers)/json|/networks")) {
            return "[]";
        }
        if (path.matches("/_ping|/info|/version")) {
            return "{'OSType':'linux','ServerVersion':'28.0.0','Version':'28.0.0','ApiVersion':'1.47','OperatingSystem':'test',"
                    + "'MemTotal':8000000000,'Labels':[],'Components':[],'Arch':'amd64','Architecture':'x86_64'}";
        }
        if (path.startsWith("/images/")) {
            return "{'Id':'sha256:%s','Created':'2026-01-01T00:00:00Z','Architecture':'amd64','Os':'linux'}"
                    .formatted(ID);
        }
        return !path.matches(".*/(create|exec|json)") ? "" : """
                {'Id':'%s','Name':'/test','Image':'sha256:%1$s','HostConfig':{},'ExitCode':0,'Running':false,
                 'Config':{'Labels':{},'Env':[],'ExposedPorts':{'5432/tcp':{}}},
                 'State':{'Running':true,'Status':'running','ExitCode':0,
                          'StartedAt':'2026-01-01T00:00:00Z','FinishedAt':'0001-01-01T00:00:00Z'},
                 'NetworkSettings':{'Networks':{},'Ports':{'5432/tcp':[{'HostIp':'127.0.0.1','HostPort':'%d'}]}}}
                """.formatted(ID, Postgres.PORT);
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
