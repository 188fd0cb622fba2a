package io.cfenv.it;

import static io.cfenv.Fixtures.binding;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which classes the sample's start loads. */
class StartIT {

    private static final String OURS = "(?:io.cfenv(?!.sample)|org.eclipse.parsson)[\\w$./]+";
    private static final Map<String, Object> CACHE = binding("cache", Map.of("uri", "redis://:p@127.0.0.1:1"));

    @TempDir
    Path folder;

    private Running start(Map<?, ?>... bindings) {
        int port = Running.freePort();
        return Command.java("-Xlog:class+load:stdout:tid", "-jar", Applications.sample())
                .in(folder)
                .with(Platform.variables(port, bindings))
                .start(port)
                .awaitLog(QuarkusIT.READY);
    }

    /** The first group of each match. */
    private static List<String> find(String regex, String log) {
        return Pattern.compile(regex)
                .matcher(log)
                .results()
                .map((MatchResult match) -> match.group(1))
                .toList();
    }

    private static List<String> loaded(Running sample) {
        return find("] (" + OURS + ") source", sample.log());
    }

    @Test
    void aUsualStartLoadsFewClassesAndStartsNoThread() {
        Map<String, Object> web = binding("web", Map.of("url", "https://shop.example"));
        try (Running sample = start(Postgres.binding("shop"), CACHE, web)) {
            assertThat(loaded(sample)).hasSizeBetween(100, 200);
            assertThat(Set.copyOf(find("(\\[\\d+ *]) " + OURS + " source", sample.log())))
                    .as("threads that loaded them")
                    .hasSize(1);
            assertThat(sample.get("/")).contains("says it is");
        }
    }

    @Test
    void withNoBindingNothingIsLoadedToReadOne() {
        try (Running sample = start()) {
            assertThat(loaded(sample))
                    .contains("io.cfenv.internal.recognition.Catalog")
                    .doesNotContain("io.cfenv.Services", "io.cfenv.internal.recognition.Leftovers");
        }
    }

    @Test
    void lookingForADatabaseThatWasMissedLoadsOnlyTheDescriptionOfOtherKinds() {
        try (Running sample = start(CACHE)) {
            assertThat(sample.log()).contains("no usable binding is of kind jdbc");
            // Any binding of no other kind may be an api.
            assertThat(find("io\\.cfenv\\.internal\\.kind\\.(\\w+)\\.\\S+(?<!Kind) source", sample.log()))
                    .containsOnly("jdbc", "redis", "api");
        }
    }
}
