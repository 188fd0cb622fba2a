package io.cfenv.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;

@Tag("full")
class WildFlyIT extends RuntimeContract {
    private static final String VERSION = "39.0.1.Final";

    /** WildFly takes its port on the command line, where a start command would write $PORT. */
    @Override
    Running launch(int port, Map<String, String> variables) throws IOException {
        return launch("war", folder, port, variables);
    }

    static Running launch(String application, Path folder, int port, Map<String, String> variables) throws IOException {
        return launch(Applications.built(application).resolve("app.war"), folder, port, variables);
    }

    static Running launch(Path war, Path folder, int port, Map<String, String> variables) throws IOException {
        Path home = Downloads.unpacked("org.wildfly:wildfly-dist:" + VERSION + ":zip")
                .resolve("wildfly-" + VERSION);
        Path base = Files.createTempDirectory(folder, "standalone");
        Applications.copy(home.resolve("standalone/configuration"), base.resolve("configuration"));
        Files.copy(war, Files.createDirectory(base.resolve("deployments")).resolve("ROOT.war"));
        return new Command(
                        "sh",
                        home.resolve("bin/standalone.sh"),
                        "-Djboss.server.base.dir=" + base,
                        "-Djboss.http.port=" + port,
                        "-Djboss.https.port=" + Running.freePort(),
                        "-Djboss.management.http.port=" + Running.freePort())
                .startingJvms()
                .with(variables)
                .with(Map.of("JAVA_HOME", System.getProperty("java.home")))
                .start(port);
    }

    @Override
    String ready() {
        return "WFLYSRV002[56]";
    }

    /** The server stays up, without the application. */
    @Override
    String awaitFailure(Running application) {
        String log = application.awaitLog(ready()).log();
        assertThat(log).contains("started (with errors)");
        return log;
    }
}
