package io.cfenv.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The structure of the internal packages, by what the class files refer to. */
class LayersTest {
    private static final String INTERNAL = "io.cfenv.internal";

    /** The classes that each class uses. */
    private static final Map<String, Set<String>> USES = uses();

    private static Map<String, Set<String>> uses() {
        StringWriter report = new StringWriter();
        ToolProvider.findFirst("jdeps")
                .orElseThrow()
                .run(
                        new PrintWriter(report),
                        new PrintWriter(report),
                        "-verbose:class",
                        "-e",
                        "io\\.cfenv\\..*",
                        "target/classes");
        Map<String, Set<String>> uses = new TreeMap<>();
        Pattern.compile("(io\\.cfenv\\.internal\\S+)\\s+-> (io\\.cfenv\\.internal\\S+)")
                .matcher(report.toString())
                .results()
                .forEach(use -> uses.computeIfAbsent(use.group(1), name -> new TreeSet<>())
                        .add(use.group(2)));
        assertThat(uses).hasSizeGreaterThan(150);
        return uses;
    }

    private static String packageOf(String className) {
        return className.substring(0, className.lastIndexOf('.'));
    }

    @Test
    void noPackagesLieInACircle() {
        Map<String, Set<String>> packages = new TreeMap<>();
        USES.forEach(
                (user, used) -> used.forEach(each -> packages.computeIfAbsent(packageOf(user), name -> new TreeSet<>())
                        .add(packageOf(each))));

        // What uses nothing that is left, or is used by nothing that is left, lies in no circle.
        for (int before = -1; before != packages.size(); ) {
            before = packages.size();
            packages.values().forEach(used -> used.retainAll(packages.keySet()));
            packages.entrySet()
                    .removeIf(each -> each.getValue().isEmpty()
                            || packages.values().stream().noneMatch(used -> used.contains(each.getKey())));
        }
        assertThat(packages).isEmpty();
    }

    /** BoundDataSource and the liberty command are features for databases alone. */
    @Test
    void onlyTheRegistryUsesAKindsFolder() {
        Set<String> strangers = new TreeSet<>();
        USES.forEach((user, used) -> used.stream()
                .map(LayersTest::packageOf)
                .filter(folder -> folder.startsWith(INTERNAL + ".kind.") && !user.equals(Kinds.class.getName()))
                .forEach(folder -> strangers.add((user + " uses " + folder).replace(INTERNAL + ".", ""))));

        assertThat(strangers).containsExactly("BoundDatabase uses kind.jdbc", "cli.LibertyCommand uses kind.jdbc");
    }

    @Test
    void noOtherFileHasAKindsNameAsAString() throws IOException {
        Set<String> strangers = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/io/cfenv/internal"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String source = Files.readString(file);
                Kinds.ALL.stream()
                        .filter(kind -> !file.getParent()
                                .endsWith(packageOf(kind.getClass().getName()).replace('.', '/')))
                        .flatMap(kind -> Stream.of(kind.id(), kind.kind()))
                        .filter(name -> source.contains('"' + name + '"'))
                        .forEach(name -> strangers.add(file.getFileName() + " has " + name));
            }
        }
        assertThat(strangers).isEmpty();
    }
}
