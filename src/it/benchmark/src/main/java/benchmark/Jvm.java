package benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Starts processes, and sums up what they measured. */
final class Jvm {
    static final Path TARGET = Path.of("src/it/benchmark/target").toAbsolutePath();
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    /** Each contender's own jars, because a longer class path slows every class load. */
    static final Map<String, String> JARS = new TreeMap<>(Map.of(
            "ours", "cfenv-|jakarta.json|parsson|snakeyaml",
            "java-cfenv", "java-cfenv|json-io|java-util",
            "spring", "spring-|jackson-|micrometer",
            "sap", "java-sap|java-core|java-access|json-2|slf4j|jsr305",
            "floor", "jakarta.json|parsson"));

    private Jvm() {}

    /** The benchmark's jar and the libraries whose names begin with a match. */
    static String classPath(String libraries) throws IOException {
        try (Stream<Path> jars = Files.list(TARGET.resolve("lib"))) {
            return Stream.concat(
                            Stream.of(TARGET.resolve("app.jar")),
                            jars.filter(jar -> jar.getFileName().toString().matches("(" + libraries + ").*"))
                                    .sorted())
                    .map(Path::toString)
                    .collect(Collectors.joining(File.pathSeparator));
        }
    }

    static Process start(Map<String, String> variables, String... command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().putAll(variables);
        return builder.start();
    }

    /** Runs a command and gives its output. */
    static String run(Map<String, String> variables, String... command) throws IOException, InterruptedException {
        Process process = start(variables, command);
        String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        if (process.waitFor() != 0) {
            throw new IllegalStateException(String.join(" ", command) + " failed:\n" + output);
        }
        return output;
    }

    static double lastNumber(String output) {
        return Double.parseDouble(output.substring(output.lastIndexOf('\n') + 1));
    }

    static double median(List<Double> values) {
        return values.stream().sorted().toList().get(values.size() / 2);
    }

    /** One row of medians in milliseconds, and ours against the fastest peer. The floor is no peer. */
    static void printRow(int services, Map<String, List<Double>> millis) {
        if (services == 4) {
            System.out.println("| services | " + String.join(" | ", JARS.keySet()) + " | ours / fastest peer |\n"
                    + "|---".repeat(JARS.size() + 2) + "|");
        }
        double fastest = Stream.of("java-cfenv", "spring", "sap")
                .mapToDouble(peer -> median(millis.get(peer)))
                .min()
                .orElseThrow();
        System.out.printf(
                "| %d (%d KB) | %s | %.2f |%n",
                services,
                Inputs.services(services).length() / 1000,
                JARS.keySet().stream()
                        .map(name -> "%.3g".formatted(median(millis.get(name))))
                        .collect(Collectors.joining(" | ")),
                median(millis.get("ours")) / fastest);
    }
}
