package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A project made of the files that pages of the manual show, as they stand there. */
final class Guide {
    private static final Pattern FILE = Pattern.compile("(?s)(Add to )?`([\\w/.-]+)`:\n\n```\\w+\n(.*?)```");
    private static final Pattern LOG = Pattern.compile("(?s)```log\n(.*?)```");

    final Path project;

    private final List<String> logLines = new ArrayList<>();

    /** A page may be one section, such as {@code pushing#quarkus}. */
    Guide(Path project, String... pages) throws IOException {
        this.project = project;
        for (String page : pages) {
            String text = text(page);
            for (MatchResult block : FILE.matcher(text).results().toList()) {
                Path file = project.resolve(block.group(2));
                String before = block.group(1) == null ? "" : Files.readString(file);
                int at = before.contains("</dependencies>") ? before.lastIndexOf("</dependencies>") : before.length();
                Fixtures.write(file, before.substring(0, at) + block.group(3) + before.substring(at));
            }
            LOG.matcher(text)
                    .results()
                    .forEach(block -> logLines.addAll(block.group(1).lines().toList()));
        }
    }

    /** A whole page, or a section of it up to the next heading of any level below the title. */
    private static String text(String page) {
        String[] parts = page.split("#");
        String text = Command.read(Path.of("docs", parts[0] + ".md"));
        return parts.length == 1
                ? text
                : Stream.of(text.split("(?m)^##+ "))
                        .filter(section -> section.toLowerCase(Locale.ROOT)
                                .replace(' ', '-')
                                .startsWith(parts[1] + "\n"))
                        .findFirst()
                        .orElseThrow(() -> new AssertionError("The manual has no " + page));
    }

    /** The section's first block of code in a language. */
    static String block(String section, String language) {
        Matcher block = Pattern.compile("(?s)```" + language + "\n(.*?)```").matcher(text(section));
        assertThat(block.find()).as("%s in %s", language, section).isTrue();
        return block.group(1);
    }

    /** The commands of these sections, in one shell. Maven's are left out, as {@link #build} has run it. */
    Command shell(String... sections) {
        return script(commands(sections));
    }

    static String commands(String... sections) {
        return Stream.of(sections)
                .flatMap(section -> block(section, "sh").lines())
                .filter(line -> !line.startsWith("mvn "))
                .collect(Collectors.joining("\n"));
    }

    Command script(String commands) {
        String java = System.getProperty("java.home");
        return new Command("sh", "-ec", commands)
                .in(project)
                .startingJvms()
                .with(Map.of("JAVA_HOME", java, "PATH", java + "/bin" + File.pathSeparator + System.getenv("PATH")));
    }

    /** Changes what the reader would, or what would reach beyond loopback. */
    void edit(String name, String from, String to) {
        String text = Command.read(project.resolve(name));
        assertThat(text).contains(from);
        Fixtures.write(project.resolve(name), text.replace(from, to));
    }

    void pointTheLocalFileAt(String database) {
        edit(
                "vcap-local.json",
                "postgres://postgres:secret@localhost:5432/postgres",
                Postgres.uri("app", "127.0.0.1", database));
    }

    /** With the Maven that the pages ask for. Gives the log. */
    String build() {
        return Command.recentMaven(
                        project,
                        "package",
                        "-Dquarkus.analytics.disabled",
                        "-Dquarkus.http.test-port=0",
                        "-Dquarkus.http.host=127.0.0.1")
                .succeed();
    }

    /** With the platform's variables, and the tests' database "app" bound as "db". */
    static Map<String, String> variables(int port, Map<?, ?>... more) {
        return Platform.variables(
                port,
                Stream.concat(
                                Stream.of(binding("db", Map.of("uri", Postgres.uri("app", "127.0.0.1", "app")))),
                                Stream.of(more))
                        .toArray(Map[]::new));
    }

    Running start(String jar, String ready, Map<?, ?>... more) {
        int port = Running.freePort();
        build();
        return Command.java("-jar", jar)
                .in(project)
                .with(variables(port, more))
                .start(port)
                .awaitLog(ready);
    }

    Running startQuarkus(Map<?, ?>... more) {
        return start("target/shop-1-runner.jar", QuarkusIT.READY, more);
    }

    void assertLogsWhatThePagesSay(String log) {
        assertThat(logLines).isNotEmpty();
        assertThat(log).contains(logLines).doesNotContain(SECRET);
    }
}
