package io.cfenv.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;

@Tag("full")
class Helidon4IT extends HelidonIT {
    @Override
    String version() {
        return "4.2.0";
    }

    @Override
    Path javaHome() throws IOException {
        return recentJava();
    }

    static Path recentJava() throws IOException {
        if (System.getenv("JAVA21_HOME") != null) {
            return Path.of(System.getenv("JAVA21_HOME"));
        }
        Pattern recent = Pattern.compile("JAVA_VERSION=\"(2[1-9]|[3-9]\\d)");
        try (Stream<Path> homes = Files.list(Path.of("/usr/lib/jvm"))) {
            return homes.filter(home -> Files.exists(home.resolve("release"))
                            && recent.matcher(Command.read(home.resolve("release")))
                                    .find())
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("Helidon 4 needs Java 21 or later: set JAVA21_HOME"));
        }
    }
}
