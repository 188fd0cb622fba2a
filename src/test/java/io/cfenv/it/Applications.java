package io.cfenv.it;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Builds each application under src/it once, against the jar that this build installed. */
final class Applications {
    private static final Map<String, List<String>> BUILT = new HashMap<>();
    private static final Set<String> FETCHED = new HashSet<>();

    private Applications() {}

    static Path source(String name) {
        return Path.of("src", "it", name).toAbsolutePath();
    }

    /** The application's target folder. */
    static synchronized Path built(String name, String... options) {
        if (!List.of(options).equals(BUILT.get(name))) {
            Command.maven(
                            source(name),
                            "clean",
                            "package",
                            "-Dcfenv.version=" + System.getProperty("library.version"),
                            List.of(options))
                    .succeed();
            BUILT.put(name, List.of(options));
        }
        return source(name).resolve("target");
    }

    /** A file from the Maven repository, by {@code group:artifact:version:type[:classifier]}. */
    static Path artifact(String coordinates) throws IOException {
        try (Stream<Path> files = Files.list(fetch("dependency:copy", coordinates))) {
            return files.filter(Files::isRegularFile).findFirst().orElseThrow();
        }
    }

    /** The folder that such an archive was unpacked into. */
    static Path unpacked(String coordinates) {
        return fetch("dependency:unpack", coordinates);
    }

    private static Path fetch(String goal, String coordinates) {
        Path folder =
                Path.of("target", "downloads", coordinates.replace(':', '_')).toAbsolutePath();
        if (!FETCHED.add(coordinates)) {
            return folder;
        }
        Command.maven(
                        source(""),
                        goal,
                        "-Dartifact=" + coordinates,
                        "-DoutputDirectory=" + folder,
                        "-DmarkersDirectory=" + folder.resolve("markers"),
                        "-Dmdep.overWriteReleases=" + Files.notExists(folder))
                .succeed();
        return folder;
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
                if (!("/" + relative).matches(".*/(target|\\.git)/.*")) {
                    Files.createDirectories(to.resolve(relative).getParent());
                    Files.copy(file, to.resolve(relative), StandardCopyOption.COPY_ATTRIBUTES);
                }
            }
        }
        return to;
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
