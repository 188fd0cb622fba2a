package io.cfenv.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged jar, with nothing else on its class path. */
class CliIT {
    static Command cli(String... arguments) {
        return Command.java(
                "-jar",
                Path.of("target", "cfenv-microprofile-" + System.getProperty("library.version") + "-cli.jar")
                        .toAbsolutePath(),
                List.of(arguments));
    }

    @Test
    void getsAnExactValueUnderLangC() {
        assertThat(cli("get", "vcap.services.api.credentials.password")
                        .with(Platform.variables(1))
                        .with(Map.of("LC_ALL", "C"))
                        .succeed())
                .isEqualTo(Platform.PASSWORD);
    }

    @Test
    void runsEachCommandAndKnowsItsVersion() {
        Map<String, String> variables = Platform.variables(1, Fixtures.binding("db", Map.of("uri", "postgres://h/d")));

        assertThat(cli("--version").succeed().strip()).isEqualTo("cfenv " + System.getProperty("library.version"));
        assertThat(cli("keys", "--json").with(variables).succeed()).contains("\"vcap.jdbc.url\": \"********\"");
        assertThat(cli("explain").with(variables).succeed()).contains("jdbc: from 'db'");
    }

    @Test
    void exitsWithTheCodeOfAnError() {
        Command.Result result = cli("keys").with(Map.of("VCAP_SERVICES", "{")).run();

        assertThat(result.exit()).isEqualTo(3);
        assertThat(result.err()).startsWith("cfenv: VCAP_SERVICES, line 1").hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource({"{}, true", "{, false"})
    void libertysStartScriptStopsOnAnError(String services, boolean starts, @TempDir Path folder) throws IOException {
        String jar = "cfenv-microprofile-" + System.getProperty("library.version") + "-cli.jar";
        Files.copy(Path.of("target", jar), folder.resolve(jar));
        Fixtures.write(folder.resolve("wlp/usr/servers/defaultServer/server.xml"), "<server/>");
        assertThat(Fixtures.write(folder.resolve("wlp/bin/server"), "#!/bin/sh\necho started")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
        Command.Result result = new Command("sh", "-c", Guide.block("liberty#with-the-driver's-own-datasource", "sh"))
                .in(folder)
                .with(Map.of("VCAP_SERVICES", services, "PATH", System.getProperty("java.home") + "/bin"))
                .run();
        assertThat(result.out().contains("started")).isEqualTo(starts);
        assertThat(result.exit()).isEqualTo(starts ? 0 : 3);
    }
}
