package io.cfenv.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;

@Tag("full")
class PayaraIT extends RuntimeContract {
    /** Payara Micro takes its port on the command line, where a start command would write $PORT. */
    @Override
    Running launch(int port, Map<String, String> variables) throws IOException {
        return launch("war", folder, port, variables);
    }

    static Running launch(String application, Path folder, int port, Map<String, String> variables) throws IOException {
        return launch(Applications.built(application).resolve("app.war"), folder, port, variables);
    }

    static Running launch(Path war, Path folder, int port, Map<String, String> variables) throws IOException {
        Path micro = Downloads.file("fish.payara.extras:payara-micro:6.2025.10:jar");
        Path loopback = Fixtures.write(
                folder.resolve("preboot.txt"),
                "set configs.config.server-config.network-config.network-listeners.network-listener.http-listener.address=127.0.0.1\n");
        return Command.java(
                        "-Djava.io.tmpdir=" + folder,
                        "-jar",
                        micro,
                        "--nocluster",
                        "--nohazelcast",
                        "--prebootcommandfile",
                        loopback,
                        "--port",
                        port,
                        "--contextroot",
                        "/",
                        "--deploy",
                        war)
                .in(folder)
                .with(variables)
                .start(port);
    }

    @Override
    String ready() {
        return "ready in";
    }

    /** The server stays up, without the application. */
    @Override
    String awaitFailure(Running application) {
        String log = application.awaitLog(ready()).log();
        assertThat(log).contains("Exception while loading the app");
        return log;
    }
}
