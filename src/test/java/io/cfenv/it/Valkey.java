package io.cfenv.it;

import static io.cfenv.it.Postgres.PASSWORD;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Valkey servers on loopback. Each but {@link #open} wants the one awkward password. */
final class Valkey implements AutoCloseable {
    private final List<Running> started = new ArrayList<>();
    private final Path folder;

    Valkey(Path folder) throws IOException {
        this.folder = folder;
        Certificates.writeForServer(folder);
    }

    /** With no password, and these lines in its configuration. */
    Running open(String config) {
        int port = Running.freePort();
        Path file = Fixtures.write(
                folder.resolve("valkey" + port + ".conf"),
                "bind 127.0.0.1\nport %d\nsave ''\n%s".formatted(port, config));
        Running server = new Command(
                        Conda.program("valkey-server"),
                        file,
                        config.startsWith("sentinel") ? List.of("--sentinel") : List.of())
                .in(folder)
                .start(port);
        started.add(0, server);
        return server.awaitPort();
    }

    Running locked(String config) {
        return open(config + "\nrequirepass '" + PASSWORD + "'");
    }

    /** It has the user "app" too, and its TLS port demands the client certificate. */
    int alone(int tlsPort) {
        return locked("user app on '>" + PASSWORD + "' ~* &* +@all\n" + tls(tlsPort))
                .port();
    }

    static String tls(int port) {
        return """
                tls-port %d
                tls-cert-file server.pem
                tls-key-file server.key
                tls-ca-cert-file ca.pem
                """.formatted(port);
    }

    /** It calls its master "main". */
    int sentinel(int master) {
        return locked("sentinel monitor main 127.0.0.1 %d 1\nsentinel auth-pass main '%s'".formatted(master, PASSWORD))
                .port();
    }

    /** A node that is in no cluster yet. */
    Running node() {
        int bus = Running.freePort();
        return locked(
                "cluster-enabled yes\ncluster-announce-ip 127.0.0.1\ncluster-port %d\ncluster-config-file nodes%1$d.conf"
                        .formatted(bus));
    }

    /** Gives the ports of its nodes, which share the slots evenly. */
    List<Integer> cluster(int size) {
        List<Running> nodes = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            Running node = node();
            ask(node.port(), "cluster addslotsrange " + 16384 * i / size + " " + (16384 * (i + 1) / size - 1));
            String bus = ask(node.port(), "cluster nodes").replaceAll("(?s).*?@(\\d+).*", "$1");
            nodes.forEach(other -> ask(other.port(), "cluster meet 127.0.0.1 " + node.port() + " " + bus));
            nodes.add(node);
        }
        return nodes.stream()
                .map(node -> node.awaitLog("Cluster state changed: ok").port())
                .toList();
    }

    /** Gives the answer to a command of plain words. */
    static String ask(int port, String command) {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.getOutputStream()
                    .write("*2\r\n$4\r\nAUTH\r\n$%d\r\n%s\r\n%s\r\nQUIT\r\n"
                            .formatted(PASSWORD.getBytes(UTF_8).length, PASSWORD, command)
                            .getBytes(UTF_8));
            String answer = new String(socket.getInputStream().readAllBytes(), UTF_8);
            assertThat(answer).doesNotContain("\n-");
            return answer;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        started.forEach(Running::close);
    }
}
