package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A project made of the files that pages of the manual show, as they stand there. */
final class Guide {
    private static final Pattern FILE = Pattern.compile("(?s)(Add to )?`([\\w/.-]+)`:\n\n```\\w+\n(.*?)```");
    private static final Pattern LOG = Pattern.compile("(?s)```log\n(.*?)```");

    final Path project;

    private final List<String> logLines = new ArrayList<>();

    Guide(Path project, String... pages) throws IOException {
        this.project = project;
        for (String page : pages) {
            String text = Files.readString(Path.of("docs", page + ".md"));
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
