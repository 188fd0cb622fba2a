package io.cfenv.it;

import io.cfenv.Fixtures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Files from the Maven repository, by {@code group:artifact:version:type[:classifier]}. Maven runs only for new ones. */
final class Downloads {
    private static final Path FOLDER = Path.of("target", "downloads").toAbsolutePath();
    private static final String PLUGIN = "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:";
    private static final String POM = """
            <project>
              <modelVersion>4.0.0</modelVersion><groupId>x</groupId><artifactId>x</artifactId><version>1</version>
              <dependencies>%s</dependencies>
            </project>""";
    private static final String DEPENDENCY = """
            <dependency>
              <groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>
              <type>%s</type><classifier>%s</classifier>
              <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
            </dependency>""";

    private Downloads() {}

    static Path file(String coordinates) {
        return files(List.of(coordinates)).get(0);
    }

    static List<Path> files(List<String> coordinates) {
        String missing = coordinates.stream()
                .filter(one -> Files.notExists(inRepository(one)))
                .map(one -> DEPENDENCY.formatted((Object[]) parts(one)))
                .collect(Collectors.joining());
        if (!missing.isEmpty()) {
            Fixtures.write(FOLDER.resolve("pom.xml"), POM.formatted(missing));
            Command.maven(FOLDER, PLUGIN + "resolve").succeed();
        }
        return coordinates.stream().map(Downloads::inRepository).toList();
    }

    private static String[] parts(String coordinates) {
        return (coordinates + ":").split(":", -1);
    }

    private static Path inRepository(String coordinates) {
        String[] parts = parts(coordinates);
        String name = parts[1] + "-" + parts[2] + (parts[4].isEmpty() ? "" : "-" + parts[4]) + "." + parts[3];
        return Repository.withLibrary().path().resolve(Path.of(parts[0].replace('.', '/'), parts[1], parts[2], name));
    }

    /** The folder that an archive is unpacked in, until the next {@code mvn clean}. Tests only read it. */
    static Path unpacked(String coordinates) {
        Path folder = FOLDER.resolve(coordinates.replace(':', '_'));
        if (Files.notExists(folder)) {
            Path unfinished = FOLDER.resolve("unfinished");
            Applications.delete(unfinished);
            try {
                Command.maven(
                                Files.createDirectories(unfinished),
                                PLUGIN + "unpack",
                                "-Dartifact=" + coordinates,
                                "-DoutputDirectory=" + unfinished.resolve("content"),
                                "-DmarkersDirectory=" + unfinished.resolve("markers"))
                        .succeed();
                Files.move(unfinished.resolve("content"), folder);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return folder;
    }
}
