package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Staging builds with the bindings in its environment, and a laptop builds beside a local file. */
class QuarkusBuildIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void leavesNoSecretInThePackage(boolean onPlatform) throws IOException {
        Path project = Applications.copy(Path.of("src", "it"), folder).resolve("quarkus");
        Map<String, Object> database =
                Fixtures.binding("db", Map.of("uri", "postgres://u:" + SECRET + "@127.0.0.1:1/d"));
        Map<String, String> variables = Platform.variables(1, database);
        variables.put("CFENV_IMPORT", "api");
        if (!onPlatform) {
            variables.remove("VCAP_APPLICATION");
            variables.put("CFENV_DEFAULT_SERVICES_X_PASSWORD", SECRET);
            Path file = Fixtures.write(folder.resolve("vcap.json"), variables.get("VCAP_SERVICES"));
            Fixtures.write(project.resolve(".env"), "VCAP_SERVICES=" + Fixtures.parse(Fixtures.services(database)));
            Files.writeString(
                    project.resolve("src/main/resources/application.properties"),
                    "cfenv.vcap-file=" + file,
                    StandardOpenOption.APPEND);
        }

        String log = Command.recentMaven(project, "package", "-Dquarkus.package.jar.type=uber-jar")
                .with(variables)
                .succeed();

        assertThat(log).doesNotContain(SECRET);
        assertThat(Applications.entriesWith("vcap.services.api.credentials.password", project.resolve("target")))
                .as("the search sees into classes")
                .anyMatch(name -> name.startsWith("io/quarkus/"));
        assertThat(Applications.entriesWith(SECRET, project.resolve("target"))).isEmpty();
    }
}
