package io.cfenv.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A process with none of this machine's bindings, and its output in a file. */
public final class Command {
    /** These JVMs live for seconds, and the optimising compiler would take a core for nothing. */
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

    private static final Duration PATIENCE = Duration.ofMinutes(15);

    private final ProcessBuilder builder;

    public Command(Object... words) {
        builder = new ProcessBuilder(flatten(List.of(words)).toList());
        builder.environment()
                .keySet()
                .removeIf(name ->
                        name.matches("(VCAP|CFENV|CF_INSTANCE)_.*|PORT|SERVICE_BINDING_ROOT|JAVA_TOOL_OPTIONS"));
    }

    private static Stream<String> flatten(Object word) {
        return word instanceof List<?> list ? list.stream().flatMap(Command::flatten) : Stream.of(word.toString());
    }

    public static Command java(Object... arguments) {
        return javaAt(Path.of(System.getProperty("java.home")), arguments);
    }

    static Command javaAt(Path home, Object... arguments) {
        return new Command(home.resolve("bin/java"), QUICK_START, List.of(arguments));
    }

    /** For a script or a tool that starts JVMs itself. Each of them says so on its standard error. */
    public Command startingJvms() {
        return with(Map.of("JAVA_TOOL_OPTIONS", QUICK_START));
    }

    /** The Maven that runs this build. */
    public static Command maven(Path project, Object... arguments) {
        return mavenAt(Path.of(System.getProperty("maven.home")), project, arguments);
    }

    static Command mavenAt(Path home, Path project, Object... arguments) {
        return new Command(
                        home.resolve("bin/mvn"),
                        "-B",
                        "-Dmaven.repo.local=" + Repository.withLibrary().path(),
                        List.of(arguments))
                .startingJvms()
                .in(project);
    }

    public Command in(Path folder) {
        builder.directory(folder.toFile());
        return this;
    }

    public Command with(Map<String, String> variables) {
        builder.environment().putAll(variables);
        return this;
    }

    /** Runs to the end. */
    public Result run() {
        try {
            Path out = logFile();
            Path err = logFile();
            Process process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            process.getOutputStream().close();
            if (!process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)) {
                Running.kill(process);
                throw new AssertionError(builder.command() + " did not end:\n" + read(out) + read(err));
            }
            return new Result(process.exitValue(), read(out), read(err));
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Runs to the end, insists on success, and gives the standard output. */
    public String succeed() {
        Result result = run();
        assertThat(result.exit())
                .as("%s%n%s%n%s", builder.command(), result.out(), result.err())
                .isZero();
        return result.out();
    }

    /** Starts a server that is to listen on a port. */
    Running start(int port) {
        try {
            Path log = logFile();
            return new Running(
                    builder.redirectErrorStream(true)
                            .redirectOutput(log.toFile())
                            .start(),
                    log,
                    port);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String read(Path log) {
        try {
            return new String(Files.readAllBytes(log), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Path logFile() throws IOException {
        return Files.createTempFile(Files.createDirectories(Path.of("target", "process-logs")), "", ".log");
    }

    public record Result(int exit, String out, String err) {}

    /** Dev mode, which needs a newer Maven than the build does. */
    static Command devMode(Path project, Object... options) {
        return recentMaven(
                project, "quarkus:dev", "-Ddebug=false", "-Dquarkus.console.enabled=false", List.of(options));
    }

    /** Fetches POMs side by side, which Maven 3.8 cannot. A new machine needs thousands. */
    static Command recentMaven(Path project, Object... arguments) {
        return mavenAt(
                Downloads.unpacked("org.apache.maven:apache-maven:3.9.16:tar.gz:bin")
                        .resolve("apache-maven-3.9.16"),
                project,
                "-Daether.dependencyCollector.impl=bf",
                List.of(arguments));
    }
}
