package io.cfenv.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.AppEnv;
import io.cfenv.Fixtures;
import io.cfenv.Logs;
import io.cfenv.internal.runtime.Configs;
import io.cfenv.internal.settings.Settings;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** An image has only the class files and the reflection that its metadata lists. */
class NativeMetadataTest {
    private static final Path FOLDER = Path.of("target/classes/META-INF/native-image/io.cfenv/cfenv-microprofile");
    /** Frames on a stack, parts of options and keys, what only application servers look for, and Helidon's stop. */
    private static final Set<String> NEVER_LOOKED_FOR_IN_AN_IMAGE = Set.of(
            "io.quarkus.runner.ApplicationImpl",
            "io.quarkus.builder.BuildContext",
            "io.quarkus.deployment.configuration.BuildTimeConfigurationReader",
            "org.postgresql.ssl.DefaultJavaSSLFactory",
            "io.helidon.webserver.NettyWebServer",
            "io.helidon.webserver.http.Filter",
            "io.helidon.webserver.http.FilterChain",
            "com.zaxxer.hikari.Hikari",
            "com.mysql.cj.jdbc.AbandonedConnectionCleanupThread",
            "org.eclipse.microprofile.jwt.JsonWebToken");

    /** The files of a name, the kinds' among them. */
    private static List<JsonValue> metadata(String name) throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER)) {
            return files.filter(file -> file.endsWith(name))
                    .map(file -> Fixtures.parse(Fixtures.resource(
                            Path.of("target/classes").relativize(file).toString())))
                    .toList();
        }
    }

    /** The first group of each match in the main source. */
    private static Set<String> inSource(String regex) throws IOException {
        Set<String> found = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".java")).toList()) {
                String source = Files.readString(file);
                Pattern.compile(regex)
                        // An image never calls a client library, and must not keep one for our sake.
                        .matcher(source.contains("new Library(") ? "" : source)
                        .results()
                        .forEach(match -> found.add(match.group(1)));
            }
        }
        return found;
    }

    @Test
    void everyClassThatTheSourceNamesIsListed() throws IOException {
        Set<String> named = inSource("\"((?:[a-z0-9]+\\.){2,}[A-Z]\\w+)\"");
        named.removeAll(NEVER_LOOKED_FOR_IN_AN_IMAGE);
        named.removeAll(inSource("forName\\(\"([^\"]+)"));

        assertThat(metadata("resource-config.json"))
                .flatMap(file -> file.asJsonObject().getJsonObject("resources").getJsonArray("includes"))
                .extracting(entry -> entry.asJsonObject().getString("pattern"))
                .containsAll(named.stream()
                        .map(name -> Pattern.quote(name.replace('.', '/') + ".class"))
                        .toList())
                .hasSize(named.size() + 4);
    }

    @Test
    void soIsEveryServiceAndAllThatIsReflectedOn() throws IOException {
        String resources = metadata("resource-config.json").toString();
        String reflection = metadata("reflect-config.json").toString();

        assertThat(inSource("ServiceLoader\\.load\\((\\w+)"))
                .isNotEmpty()
                .allSatisfy(service -> assertThat(resources).containsPattern("META-INF/services/[\\w.]+\\." + service));
        assertThat(
                        inSource(
                                "(?:Class\\.forName\\(\"|\\b(?=\\w+\\.class\\s*\\.get(?:Declared)?(?:Constructor|Method|Field)))([\\w.]+?)(?:\"|\\.class)"))
                .isNotEmpty()
                .allSatisfy(name -> assertThat(reflection).contains(name + '"'));
    }

    @Test
    void anAppEnvThatIsReadInTheBuildSaysSoAndStillFollowsTheStart() {
        AppEnv early;
        System.setProperty("org.graalvm.nativeimage.imagecode", "buildtime");
        try (Logs logs = new Logs()) {
            early = AppEnv.current().withServerPort(OptionalInt::empty);
            assertThat(logs.lines()).isEmpty();
            assertThat(early.getServices()).isEmpty();
            assertThat(logs.warnings()).singleElement().asString().contains("native image is being built");
        } finally {
            System.clearProperty("org.graalvm.nativeimage.imagecode");
        }
        Assembly assembly = Assembly.ofCaller();
        Settings before = assembly.current().settings();
        try {
            assembly.adopt(new Settings(Map.of("cfenv.default-services.late.password", "p")));
            assertThat(early.getServices()).containsKey("late");
        } finally {
            assembly.adopt(before);
        }
    }

    @Test
    void anImageThatShowsNoRuntimeSaysSo() {
        System.setProperty("org.graalvm.nativeimage.imagecode", "runtime");
        try (Logs logs = new Logs()) {
            Configs.smallRye("{}").getPropertyNames();

            assertThat(logs.lines())
                    .singleElement()
                    .asString()
                    .startsWith("WARNING This native image shows no runtime");
        } finally {
            System.clearProperty("org.graalvm.nativeimage.imagecode");
        }
    }
}
