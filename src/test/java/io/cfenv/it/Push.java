package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.yaml.snakeyaml.Yaml;

/** Stands in for {@code cf push} and the Java buildpack: starts what a manifest describes, and asks its endpoints. */
final class Push {
    private final Map<String, Object> attributes = new HashMap<>();
    private final Map<String, String> env = new HashMap<>();
    private final Path app;

    /** The changes are lines of YAML that replace the manifest's attributes, and add to its variables. */
    Push(Path project, String manifest, Path scratch, String... changes) throws IOException {
        Map<String, List<Map<String, Object>>> parsed = new Yaml().load(manifest);
        apply(parsed.get("applications").get(0));
        for (String change : changes) {
            apply(new Yaml().load(change));
        }
        app = Files.createTempDirectory(scratch, "home").resolve("app");
        Path path = project.resolve((String) attributes.get("path"));
        if (Files.isDirectory(path)) {
            Applications.copy(path, app);
        } else {
            new Command(Path.of(System.getProperty("java.home"), "bin", "jar"), "xf", path)
                    .in(Files.createDirectory(app))
                    .succeed();
        }
    }

    /** With the project's own manifest.yml. */
    static Push of(Path project, Path scratch, String... changes) throws IOException {
        return new Push(project, Files.readString(project.resolve("manifest.yml")), scratch, changes);
    }

    private void apply(Map<String, Object> lines) {
        attributes.putAll(lines);
        if (lines.get("env") instanceof Map<?, ?> variables) {
            variables.forEach((name, value) -> env.put((String) name, (String) value));
        }
    }

    Running start(Map<?, ?>... bindings) throws IOException {
        int port = Running.freePort();
        List<String> options =
                env.containsKey("JAVA_OPTS") ? List.of(env.get("JAVA_OPTS").split(" ")) : List.of();
        return Command.java("-Duser.home=" + app.getParent(), options, whatToRun())
                .in(app)
                .with(env)
                .with(Platform.variables(port, bindings))
                .start(port);
    }

    /** Both buildpacks start an unpacked jar by its main class. Only version 5 starts a jar in the pushed folder. */
    private List<String> whatToRun() throws IOException {
        if (Files.notExists(app.resolve(JarFile.MANIFEST_NAME))) {
            List<String> jars = Stream.of(app.toFile().list())
                    .filter(name -> name.endsWith(".jar"))
                    .toList();
            assertThat(jars).hasSize(1);
            return List.of("-jar", jars.get(0));
        }
        try (InputStream file = Files.newInputStream(app.resolve(JarFile.MANIFEST_NAME))) {
            Attributes main = new Manifest(file).getMainAttributes();
            List<String> classPath = new ArrayList<>(List.of(app.toString()));
            if (main.getValue("Class-Path") != null) {
                classPath.addAll(List.of(main.getValue("Class-Path").split(" ")));
            }
            return List.of("-cp", String.join(File.pathSeparator, classPath), main.getValue("Main-Class"));
        }
    }

    boolean isHealthy(Running instance) {
        return passes("health-check", instance);
    }

    boolean isReady(Running instance) {
        return passes("readiness-health-check", instance);
    }

    private boolean passes(String check, Running instance) {
        assertThat(attributes).containsEntry(check + "-type", "http").containsKey(check + "-http-endpoint");
        try {
            return instance.send((String) attributes.get(check + "-http-endpoint"))
                            .statusCode()
                    == 200;
        } catch (AssertionError noAnswer) {
            return false;
        }
    }

    /** Waits as a rolling deploy does before it stops an old instance. */
    Running awaitRoutable(Running instance) {
        return instance.await("both health checks", () -> isHealthy(instance) && isReady(instance));
    }

    /** A good binding gives a routable instance, which stays healthy when the database goes. Gives its log. */
    String assertServesAndOutlivesItsDatabase(String answer, boolean readyWithoutIt) throws IOException, SQLException {
        Postgres.run("postgres", "drop database if exists pushed with (force)");
        Postgres.run("postgres", "create database pushed");
        try (Running instance =
                awaitRoutable(start(binding("db", Map.of("uri", Postgres.uri("app", "127.0.0.1", "pushed")))))) {
            assertThat(instance.get("/")).contains(answer);
            String log = instance.log();
            assertThat(log).contains("Check of db: ok").doesNotContain(SECRET);

            Postgres.run("postgres", "drop database pushed with (force)");

            assertThat(isReady(instance)).isEqualTo(readyWithoutIt);
            assertThat(isHealthy(instance)).isTrue();
            return log;
        }
    }

    void assertUnhealthyWithAWrongPassword(Consumer<Running> awaitOutcome) throws IOException {
        Map<String, ?> credentials = Map.of("uri", Postgres.uri("app", "127.0.0.1", "app"), "password", SECRET);
        assertUnhealthy(awaitOutcome, "db: failed at login", binding("db", credentials));
    }

    void assertUnhealthyWithNoBinding(Consumer<Running> awaitOutcome) throws IOException {
        assertUnhealthy(awaitOutcome, "'db' is not bound");
    }

    private void assertUnhealthy(Consumer<Running> awaitOutcome, String cause, Map<?, ?>... bindings)
            throws IOException {
        try (Running instance = start(bindings)) {
            // One good answer on the way up would be enough to replace an old instance.
            instance.await(cause, () -> {
                assertThat(isHealthy(instance)).as("healthy while it starts").isFalse();
                return instance.log().contains(cause);
            });
            awaitOutcome.accept(instance);

            assertThat(isHealthy(instance)).isFalse();
            assertThat(isReady(instance)).isFalse();
            assertThat(instance.log()).doesNotContain(SECRET);
        }
    }
}
