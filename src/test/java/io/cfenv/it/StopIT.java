package io.cfenv.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** SIGTERM on the platform. Both runtimes run on a Java with virtual threads. */
@Tag("full")
class StopIT {
    private static final Duration KILL = Duration.ofSeconds(10);
    private static final Duration WAIT = Duration.ofSeconds(7);

    private final List<Running> started = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void stopAll() {
        started.forEach(Running::close);
    }

    private Running launch(Command command, Map<String, String> more) {
        int port = Running.freePort();
        started.add(command.in(folder)
                .with(Platform.variables(port, Postgres.binding("shop")))
                .with(more)
                .start(port));
        return started.get(started.size() - 1);
    }

    private Running quarkus() throws IOException {
        Path jar = Applications.built("quarkus").resolve("quarkus-app/quarkus-run.jar");
        return launch(Command.javaAt(Helidon4IT.recentJava(), "-jar", jar), Map.of())
                .awaitLog(QuarkusIT.READY);
    }

    private Running helidon(Map<String, String> more) throws IOException {
        Path target = Applications.built("helidon", "-Dhelidon.version=4.2.0");
        return launch(HelidonIT.command(Helidon4IT.recentJava(), target), more).awaitLog("Server started");
    }

    /** Gives the answers to come, once each request has reached its resource. */
    private static List<CompletableFuture<String>> begin(Running app, String... paths) {
        assertThat(app.get("/trip/jdbc?value=warm")).isEqualTo("warm@shop");
        List<CompletableFuture<String>> answers = new ArrayList<>();
        for (String path : paths) {
            answers.add(CompletableFuture.supplyAsync(
                    () -> app.answer("/slow/" + path).strip(), task -> new Thread(task).start()));
        }
        app.awaitLog("(?s)(Slow work began.*){" + paths.length + "}");
        return answers;
    }

    /** Two seconds of work, so a stop that waits to the end has lost count. */
    private static void assertFinishes(Running app, String... paths) {
        assertThat(app.send("/slow/failure").statusCode()).isEqualTo(500);
        assertThat(app.send("/nothing").statusCode()).isEqualTo(404);
        List<CompletableFuture<String>> answers = begin(app, paths);

        assertThat(app.terminate().join()).as(app.log()).isLessThan(WAIT);
        answers.forEach(answer -> assertThat(answer.join()).as(app.log()).isEqualTo("finish@shop"));
        assertThat(app.log())
                .containsOnlyOnce("Graceful shutdown: running requests get 7 seconds to finish")
                .doesNotContain("Unrecognized", "another value", "The stop cuts");
    }

    @Test
    void quarkusFinishesItsRequestsAndThenStops() throws IOException {
        assertFinishes(quarkus(), "plain?how=finish", "async?how=finish");
    }

    /** One process for each, since any request that is counted would hold the stop for the others. */
    @Test
    void helidonFinishesItsRequestsAndThenStops() throws IOException {
        for (String resource : List.of("plain", "async", "body")) {
            assertFinishes(helidon(Map.of()), resource + "?how=finish");
        }
    }

    @Test
    void stuckRequestsEndBeforeThePlatformKills() throws IOException {
        Running quarkus = quarkus();
        Running helidon = helidon(Map.of());
        for (Running app : started) {
            begin(app, "plain?how=sleep", "plain?how=socket", "plain?how=query", "async?how=sleep", "async?how=socket");
        }

        List<CompletableFuture<Duration>> ends = List.of(quarkus.terminate(), helidon.terminate());

        assertThat(ends.get(0).join()).as(quarkus.log()).isBetween(WAIT, KILL);
        assertThat(ends.get(1).join()).as(helidon.log()).isBetween(WAIT, KILL);
        assertThat(helidon.log()).contains("The stop cuts the requests that still run after 7 seconds: 5.");
    }

    @Test
    void helidonDoesNotWaitWhereThatIsTurnedOff() throws IOException {
        Running app = helidon(Map.of("CFENV_AUTOCONFIG_SHUTDOWN_ENABLED", "false"));
        begin(app, "plain?how=sleep");

        assertThat(app.terminate().join()).isLessThan(WAIT);
        assertThat(app.log()).contains("Graceful shutdown is left alone");
    }
}
