package io.cfenv.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DriverJarsTest {
    @Test
    void findsEachJarOnceAtAnyDepthThoughALinkLeadsBackUp(@TempDir Path folder) throws IOException {
        Path main = Files.createDirectories(folder.resolve("lib/main"));
        Path deep = Files.createFile(main.resolve("a.jar"));
        Path top = Files.createFile(folder.resolve("lib/z.jar"));
        Path named = Files.createFile(folder.resolve("named.jar"));
        Files.createFile(main.resolve("notes.txt"));
        Files.createSymbolicLink(main.resolve("up"), folder.resolve("lib"));

        assertThat(DriverJars.in(List.of(named, folder.resolve("lib"))))
                .containsExactly(
                        named.toUri().toURL(), deep.toUri().toURL(), top.toUri().toURL());
    }
}
