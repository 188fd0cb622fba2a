package io.cfenv.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.internal.data.Percent;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A server that a test started on loopback. */
final class Running implements AutoCloseable {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Process process;
    private final Path log;
    private final int port;

    Running(Process process, Path log, int port) {
        this.process = process;
        this.log = log;
        this.port = port;
        // A test that fails while it sets up never gets to close its server.
        Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }

    static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    int port() {
        return port;
    }

    String log() {
        return Command.read(log);
    }

    /** Waits until the log matches, and stops the server if it never does. */
    Running awaitLog(String regex) {
        Pattern pattern = Pattern.compile(regex);
        return await(regex, () -> pattern.matcher(log()).find());
    }

    Running awaitPort() {
        return await("its port", () -> accepts("127.0.0.1"));
    }

    Running await(String what, Supplier<Boolean> condition) {
        Instant deadline = Instant.now().plusSeconds(180);
        while (true) {
            boolean over = !process.isAlive() || Instant.now().isAfter(deadline);
            if (condition.get()) {
                return this;
            }
            if (over) {
                close();
                throw new AssertionError("Gave up waiting for " + what + ":\n" + log());
            }
            java.util.concurrent.locks.LockSupport.parkNanos(50_000_000);
        }
    }

    /** Waits for the process to give up by itself, and gives its log. */
    String awaitFailure() {
        await("the end", () -> !process.isAlive());
        assertThat(process.exitValue()).as(log()).isNotZero();
        return log();
    }

    boolean accepts(String loopbackAddress) {
        try (Socket socket = new Socket(loopbackAddress, port)) {
            return socket.isConnected();
        } catch (IOException refused) {
            return false;
        }
    }

    /** The body of a successful GET. Each {@code %s} in the path takes a value, encoded. */
    String get(String path, String... values) {
        Object[] encoded =
                Stream.of(values).map(value -> Percent.encode(value, "")).toArray();
        HttpResponse<String> response = send(path.formatted(encoded));
        assertThat(response.statusCode())
                .as("%s%n%s%n%s", path, response.body(), log())
                .isEqualTo(200);
        return response.body();
    }

    /** A GET with any outcome. The headers are names and values in turn. */
    HttpResponse<String> send(String path, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .timeout(Duration.ofSeconds(90));
        try {
            return HTTP.send(
                    (headers.length == 0 ? request : request.headers(headers)).build(),
                    HttpResponse.BodyHandlers.ofString());
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(path + "\n" + log(), e);
        }
    }

    /** Asks again until the answer is the expected one, as through a restart. */
    void awaitAnswer(String path, String expected) {
        await(expected, () -> answer(path).equals(expected));
    }

    /** The body of any answer; empty while the server restarts. */
    String answer(String path) {
        try {
            return send(path).body();
        } catch (AssertionError restarting) {
            return "";
        }
    }

    /** Sends SIGTERM, and gives the time until the process has ended; at most 30 seconds. */
    CompletableFuture<Duration> terminate() {
        Instant sent = Instant.now();
        process.toHandle().destroy();
        return process.onExit()
                .completeOnTimeout(process, 30, TimeUnit.SECONDS)
                .thenApply(ended -> Duration.between(sent, Instant.now()));
    }

    @Override
    public void close() {
        kill(process);
    }

    /** Asks first, so that shutdown hooks run. */
    static void kill(Process process) {
        List<ProcessHandle> all = Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                .toList();
        all.forEach(ProcessHandle::destroy);
        process.onExit().completeOnTimeout(process, 30, TimeUnit.SECONDS).join();
        all.forEach(ProcessHandle::destroyForcibly);
    }
}
