package io.cfenv.it;

import static io.cfenv.Fixtures.binding;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class PlainIT extends RuntimeContract {
    /** The application with those of its libraries whose names match. */
    private static String classPath(String libraries) throws IOException {
        Path target = Applications.built("plain");
        try (Stream<Path> jars = Files.list(target.resolve("lib"))) {
            return Stream.concat(
                            Stream.of(target.resolve("app.jar")),
                            jars.filter(jar -> jar.getFileName().toString().matches(libraries)))
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator));
        }
    }

    /** There is no runtime to have a port of its own. */
    @Override
    Running launch(int port, Map<String, String> variables) throws IOException {
        return Command.java("-cp", classPath(".*"), "app.WithWeld")
                .in(folder)
                .with(variables)
                .with(Map.of("PORT", Integer.toString(port)))
                .start(port);
    }

    @Override
    String ready() {
        return "Listening";
    }

    @Test
    void worksWithNoCdiAndWithNoConfigAtAll() throws IOException {
        Map<String, String> variables = Platform.variables(
                1, Fixtures.binding("shop", Map.of("uri", "postgres://h/d", "password", Platform.PASSWORD)));
        String model = "(cfenv|jakarta\\.json|parsson).*";

        assertThat(Command.java("-cp", classPath(model), "app.WithoutCdi")
                        .with(variables)
                        .succeed())
                .isEqualTo(Platform.PASSWORD);
        assertThat(Command.java(
                                "-cp",
                                classPath(model + "|(smallrye|microprofile|jboss-logging|asm|jakarta\\.annotation).*"),
                                "app.WithoutCdi",
                                "vcap.jdbc.password")
                        .with(variables)
                        .succeed())
                .isEqualTo(Platform.PASSWORD);
    }

    /** Older than any supported Quarkus has. */
    @Test
    @Tag("full")
    void theFirstSmallRyeOfVersionThreeServesKeys() throws IOException {
        String old = String.join(
                File.pathSeparator,
                Downloads.file("io.smallrye.config:smallrye-config-core:3.0.0:jar")
                        .toString(),
                Downloads.file("io.smallrye.config:smallrye-config-common:3.0.0:jar")
                        .toString(),
                classPath(
                        "(cfenv|jakarta\\.(json|annotation)|parsson|smallrye-common|microprofile|jboss-logging|asm).*"));
        assertThat(Command.java("-cp", old, "app.WithoutCdi", "vcap.jdbc.password")
                        .with(Platform.variables(
                                1, binding("shop", Map.of("uri", "postgres://h/d", "password", Platform.PASSWORD))))
                        .succeed())
                .isEqualTo(Platform.PASSWORD);
    }

    @Test
    void loadsOnlyTheKindThatIsBoundAndNoSnakeYaml() throws IOException {
        String loaded = Command.java("-verbose:class", "-cp", classPath(".*"), "app.WithoutCdi", "vcap.redis.password")
                .with(Map.of("VCAP_SERVICES", Fixtures.services(binding("cache", Map.of("uri", "redis://:p@h")))))
                .succeed();
        // Each kind's description is in the registry.
        assertThat(Pattern.compile("io\\.cfenv\\.internal\\.kind\\.(\\w+)\\.\\S+(?<!Kind) source")
                        .matcher(loaded)
                        .results()
                        .map(found -> found.group(1)))
                .containsOnly("redis");
        assertThat(loaded).doesNotContain("org.yaml");
    }
}
