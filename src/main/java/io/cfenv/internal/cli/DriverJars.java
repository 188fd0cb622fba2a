package io.cfenv.internal.cli;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Messages;
import java.io.IOException;
import java.net.URL;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds the jars that {@code --drivers} names, in folders at any depth. */
final class DriverJars extends SimpleFileVisitor<Path> {
    private final Set<Path> found = new TreeSet<>();

    private DriverJars() {}

    /** In the order of the paths, and by name within each. */
    static URL[] in(List<Path> paths) throws IOException {
        List<URL> jars = new ArrayList<>();
        for (Path path : paths) {
            if (Files.notExists(path)) {
                throw new CfEnvException(path + " does not exist");
            }
            DriverJars walk = new DriverJars();
            Files.walkFileTree(path, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, walk);
            for (Path jar : walk.found) {
                jars.add(jar.toUri().toURL());
            }
        }
        return jars.toArray(URL[]::new);
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
        if (file.toString().endsWith(".jar")) {
            found.add(file);
        }
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFileFailed(Path file, IOException e) {
        // A link to a folder above it leads to nothing new.
        if (e instanceof FileSystemLoopException) {
            return FileVisitResult.CONTINUE;
        }
        throw new CfEnvException(file + " cannot be read: " + Messages.reason(e));
    }
}
