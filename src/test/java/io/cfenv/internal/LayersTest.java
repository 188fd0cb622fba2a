package io.cfenv.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Data flows one way. */
class LayersTest {
    private static final Path ROOT = Path.of("src/main/java/io/cfenv/internal");

    /** Each may use only those before it. The empty name is that of Assembly and Snapshot. */
    private static final List<String> ORDER = List.of(
            "data",
            "report",
            "settings",
            "delivery",
            "local",
            "model",
            "recognition",
            "wiring",
            "check",
            "oauth",
            "kind",
            "keys",
            "",
            "runtime",
            "cli");

    private static final Pattern IMPORT = Pattern.compile("import io\\.cfenv\\.internal\\.(?:([a-z]+)\\.)?([\\w.]+);");

    @Test
    void nothingIsReachedFromBelow() throws IOException {
        Set<String> backwards = new TreeSet<>();
        try (Stream<Path> files = Files.walk(ROOT)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path relative = ROOT.relativize(file);
                int own = ORDER.indexOf(
                        relative.getNameCount() == 1 ? "" : relative.getName(0).toString());
                IMPORT.matcher(Files.readString(file))
                        .results()
                        .filter(used -> ORDER.indexOf(Objects.toString(used.group(1), "")) > own)
                        .forEach(used -> backwards.add(used.group(1) + "." + used.group(2)));
            }
        }
        assertThat(backwards).isEmpty();
    }
}
