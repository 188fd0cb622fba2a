package io.cfenv.it;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Builds the sample and each application under src/it once, against the jar of this build. */
final class Applications {
    private static final Set<Path> BUILT = new HashSet<>();
    private static final Path SAMPLE = Path.of("quarkus-sample").toAbsolutePath();
    private static String sampleLog;

    private Applications() {}

    static Path source(String name) {
        return Path.of("src", "it", name).toAbsolutePath();
    }

    /** The application's target folder. Each set of options has its own. */
    static synchronized Path built(String name, String... options) {
        Path folder = Path.of("target", "applications", name + String.join("", options))
                .toAbsolutePath();
        if (!BUILT.contains(folder)) {
            delete(folder);
            try {
                Command.recentMaven(
                                copy(source(""), folder).resolve(name),
                                "package",
                                "-Dmaven.test.skip",
                                "-Dcfenv.version=" + System.getProperty("library.version"),
                                List.of(options))
                        .succeed();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            BUILT.add(folder);
        }
        return folder.resolve(name).resolve("target");
    }

    /** The log of the sample's one build, which runs its tests. */
    static synchronized String sampleLog() {
        if (sampleLog == null) {
            sampleLog = Command.maven(SAMPLE, "clean", "verify").succeed();
        }
        return sampleLog;
    }

    /** The sample's packaged jar. */
    static Path sample() {
        sampleLog();
        return SAMPLE.resolve("target/quarkus-sample-runner.jar");
    }

    static Running quarkus(String name, Path folder, int port, Map<String, String> variables, String... options) {
        return Command.java(List.of(options), "-jar", built(name).resolve("quarkus-app/quarkus-run.jar"))
                .in(folder)
                .with(variables)
                .start(port);
    }

    /** A copy with no build output, to change or to build another way. */
    static Path copy(Path from, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(from)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path relative = from.relativize(file);
                // In a linked work tree .git is a file, and a copy of it would be a door to the real repository.
                if (!("/" + relative).matches(".*/(target/.*|\\.git(/.*)?)")) {
                    Files.createDirectories(to.resolve(relative).getParent());
                    Files.copy(file, to.resolve(relative), StandardCopyOption.COPY_ATTRIBUTES);
                }
            }
        }
        return to;
    }

    /** Deletes a folder if it is there, and follows no link. */
    static void delete(Path folder) {
        if (Files.notExists(folder)) {
            return;
        }
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The entries that hold a text, in all the jars that a build made. */
    static List<String> entriesWith(String text, Path target) throws IOException {
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(target)) {
            for (Path file : files.filter(path -> path.toString().matches("(?!.*/lib/).*\\.jar"))
                    .toList()) {
                try (ZipFile jar = new ZipFile(file.toFile())) {
                    for (ZipEntry entry : Collections.list(jar.entries())) {
                        if (new String(jar.getInputStream(entry).readAllBytes(), ISO_8859_1).contains(text)) {
                            found.add(entry.getName());
                        }
                    }
                }
            }
        }
        return found;
    }

    /** That of an application that copies its libraries. */
    static String classPath(String name) {
        return built(name).resolve("app.jar") + File.pathSeparator + built(name).resolve("lib") + "/*";
    }
}
