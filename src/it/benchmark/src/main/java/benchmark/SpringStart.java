package benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What java-cfenv-boot adds to a Spring Boot application with a datasource. */
final class SpringStart {
    private static final int ROUNDS = 15;

    private SpringStart() {}

    static void report() throws Exception {
        Starts.compare(
                ROUNDS,
                "Ready for jdbc:postgresql:",
                List.of(
                        build(
                                "a variable",
                                "plain",
                                Map.of("SPRING_DATASOURCE_URL", "jdbc:postgresql://127.0.0.1:1/0")),
                        build("java-cfenv-boot", "cfenv", Inputs.variables(4))));
    }

    private static Starts.Application build(String title, String name, Map<String, String> variables) throws Exception {
        Jvm.run(Map.of(), "mvn", "-B", "-q", "-f", "src/it/benchmark-spring", "clean", "package", "-Dwith=" + name);
        Path built = Files.move(Path.of("src/it/benchmark-spring/target"), Jvm.TARGET.resolve(name));
        return new Starts.Application(
                title,
                variables,
                List.of("-cp", built.resolve("app.jar") + ":" + built.resolve("lib") + "/*", "app.Shop"));
    }
}
