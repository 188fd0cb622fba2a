package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** What must hold on every Quarkus line. The application is built as staging builds it: with the bindings set. */
abstract class QuarkusLineContract extends RuntimeContract {
    private final List<String> options = new ArrayList<>();
    private final boolean agroal;
    Path project;

    QuarkusLineContract(String version, boolean agroal, String... more) {
        this.agroal = agroal;
        options.addAll(
                List.of("-Dquarkus.version=" + version, "-Dcfenv.version=" + System.getProperty("library.version")));
        options.addAll(List.of(more));
        if (agroal) {
            options.add("-Pagroal");
        }
    }

    List<String> options() {
        return options;
    }

    @Override
    Running launch(int port, Map<String, String> variables) throws IOException {
        if (project == null) {
            project = Applications.copy(Path.of("src", "it"), folder.resolve("it"))
                    .resolve("quarkus-lines");
            assertThat(Command.recentMaven(project, "package", "-Dmaven.test.skip", options)
                            .with(Platform.variables(1, Postgres.binding("shop")))
                            .with(Map.of("CFENV_IMPORT", "api"))
                            .succeed())
                    .doesNotContain(SECRET, "is configured");
        }
        return Command.java("-jar", project.resolve("target/quarkus-app/quarkus-run.jar"))
                .in(folder)
                .with(variables)
                // Newer lines refuse a route's Host while they listen on loopback, which on the platform they do not.
                .with(Map.of("QUARKUS_HTTP_HOST_VALIDATION_REQUIRE_LOCALHOST", "false"))
                .start(port);
    }

    @Override
    String ready() {
        return QuarkusIT.READY;
    }

    @Test
    void theBuildLeavesNoSecretInAnyJar() throws IOException {
        assertThat(Applications.entriesWith("<${vcap.services.api.credentials.password}>", project.resolve("target")))
                .as("the search sees what Quarkus recorded")
                .anyMatch(name -> name.startsWith("io/quarkus/"));
        assertThat(Applications.entriesWith(SECRET, project.resolve("target"))).isEmpty();
    }

    @Test
    void readsSettingsFromApplicationPropertiesAndServesStaticInitialisation() {
        assertThat(injected(onPlatform).getString("url")).isEqualTo("wss://shop.example");
        assertThat(onPlatform.get("/probe?early")).isEqualTo("overridden");
    }

    @Test
    void eachLoggedDecisionIsWhatTheConfigReturns() throws Exception {
        int port = Running.freePort();
        try (Running app = start(port, Platform.variables(port, Postgres.binding("shop")))) {
            Map<String, String> claimed = new HashMap<>();
            Pattern.compile("(quarkus\\.http\\.\\w+)=([\\d.]+)")
                    .matcher(app.log())
                    .results()
                    .forEach(pair -> claimed.put(pair.group(1), pair.group(2)));
            Pattern.compile("(\\S+)\\* is configured from binding '(\\w+)'")
                    .matcher(app.log())
                    .results()
                    .forEach(line -> Map.of("jdbc.url", "url", "username", "username", "password", "password")
                            .forEach((key, field) -> claimed.put(
                                    line.group(1) + key,
                                    app.get("/probe/key?name=vcap.connections.%s.%s", line.group(2), field))));
            assertThat(claimed)
                    .hasSize(agroal ? 5 : 2)
                    .containsEntry("quarkus.http.port", Integer.toString(port))
                    .doesNotContainValue("(absent)")
                    .allSatisfy((key, value) ->
                            assertThat(app.get("/probe/key?name=%s", key)).isEqualTo(value));
            assertThat(app.log()).containsOnlyOnce("The HTTP server:").doesNotContain("WARN", SECRET);
            assertThat(app.get("/trip/jdbc?value=line")).startsWith(agroal ? "line@shop" : "failed");
        }
    }

    @Test
    void linksFollowTheRouterAndNothingElseChanges() {
        Router router = new Router(onPlatform);
        router.assertLinksFollowTheRouter();
        router.assertAClientChoosesNothing();
        router.assertOnlyTheOriginChanges();
    }

    @Override
    boolean takesADatabase() {
        return agroal;
    }
}
