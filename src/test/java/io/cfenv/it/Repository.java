package io.cfenv.it;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A local Maven repository with its own {@code io/cfenv}. Every other folder is a link into the user's repository, so
 * nothing is downloaded twice, and no jar of ours is read from there or written there.
 */
final class Repository implements AutoCloseable {
    private static final Path USERS =
            Path.of(System.getProperty("maven.repo.local")).toAbsolutePath();
    private static Repository withLibrary;

    // Outside the project, where a cleaner that follows links would empty the user's repository.
    private final Path root = Files.createTempDirectory("cfenv-repository");

    /** One that has never seen the library. */
    Repository() throws IOException {
        Files.createDirectories(root.resolve("io/cfenv"));
    }

    /** The one with the jar of this build. */
    static synchronized Repository withLibrary() {
        if (withLibrary == null) {
            try {
                Repository repository = new Repository();
                Runtime.getRuntime().addShutdownHook(new Thread(repository::close));
                repository.install(System.getProperty("library.version"));
                withLibrary = repository;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return withLibrary;
    }

    private void install(String version) throws IOException {
        Path folder = Files.createDirectories(root.resolve("io/cfenv/cfenv-microprofile/" + version));
        String name = "cfenv-microprofile-" + version;
        Files.copy(Path.of("target", name + ".jar"), folder.resolve(name + ".jar"));
        Files.copy(Path.of("pom.xml"), folder.resolve(name + ".pom"));
    }

    /** The value for {@code maven.repo.local}. */
    synchronized Path path() {
        try {
            for (String level : List.of("", "io")) {
                share(root.resolve(level), Files.createDirectories(USERS.resolve(level)));
            }
            return root;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void share(Path own, Path users) throws IOException {
        // Maven downloads a group that had no link into our folder. The user's keeps it for the next run.
        for (String name : shared(own)) {
            if (Files.notExists(users.resolve(name), LinkOption.NOFOLLOW_LINKS)
                    && !Files.isSymbolicLink(own.resolve(name))) {
                // Files.move cannot take a folder to another file system.
                new Command("mv", own.resolve(name), users).succeed();
            }
        }
        for (String name : shared(users)) {
            if (Files.notExists(own.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
                Files.createSymbolicLink(own.resolve(name), users.resolve(name));
            }
        }
    }

    private static List<String> shared(Path folder) {
        return Stream.of(folder.toFile().list())
                .filter(name -> !name.equals("io") && !name.equals("cfenv"))
                .toList();
    }

    @Override
    public void close() {
        Applications.delete(path());
    }
}
