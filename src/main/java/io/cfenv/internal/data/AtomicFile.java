package io.cfenv.internal.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;

/** Writes a file so that no reader sees half of it. */
public final class AtomicFile {
    private AtomicFile() {}

    /** Replaces a file in one step. Only its owner can read the new one, unless the old permissions are kept. */
    public static void replace(Path file, byte[] content, boolean keepPermissions) throws IOException {
        Path next = Files.createTempFile(file.toAbsolutePath().getParent(), ".cfenv", ".tmp");
        try {
            Files.write(next, content);
            if (keepPermissions
                    && Files.exists(file)
                    && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(next, Files.getPosixFilePermissions(file));
            }
            Files.move(next, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(next);
        }
    }
}
