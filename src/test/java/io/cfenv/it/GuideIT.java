package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.services;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.yaml.snakeyaml.Yaml;

/** Builds and runs the files of docs/getting-started.md and docs/testing.md, as they stand there. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class GuideIT {

    private Path project;
    private String buildLog;

    @BeforeAll
    void build(@TempDir Path temporary) throws IOException {
        project = temporary;
        Guide guide = new Guide(project, "getting-started", "testing");
        Path tests = project.resolve("src/test/java/shop");
        Fixtures.write(tests.resolve("MisplacedTest.java"), Fixtures.resource("adopter/MisplacedTest.txt"));
        Fixtures.write(
                project.resolve("src/main/java/shop/EarlyFilter.java"), Fixtures.resource("adopter/EarlyFilter.txt"));
        buildLog = guide.build();
    }

    private String answer(int port, Map<String, String> variables, String... options) throws IOException {
        Map<String, List<Map<String, ?>>> manifest = new Yaml().load(Files.readString(project.resolve("manifest.yml")));
        Object jar = manifest.get("applications").get(0).get("path");
        try (Running shop = Command.java(List.of(options), "-jar", jar)
                .in(project)
                .with(variables)
                .start(port)
                .awaitLog(QuarkusIT.READY)) {
            assertThat(shop.log())
                    .contains("quarkus.datasource.* is configured from binding 'db'")
                    .doesNotContain("WARN");
            return shop.get("/");
        }
    }

    @Test
    void mavenHasNoWarning() {
        assertThat(buildLog.lines()).noneMatch(line -> line.startsWith("[WARNING]"));
    }

    @Test
    void theTestRecipesPass() {
        for (String test : List.of("PaymentsTest", "OtherKeyTest", "PlainTest")) {
            assertThat(buildLog).containsPattern(SampleIT.PASSED + ".* in shop\\." + test);
        }
    }

    @Test
    void vcapServicesInATestProfileGetsAWarningThatNamesTheWay() {
        assertThat(buildLog)
                .containsPattern("VCAP_SERVICES is ignored as a config property.*cfenv.vcap-file")
                .doesNotContain(Fixtures.SECRET);
    }

    @Test
    void itRunsFromTheLocalFile() throws IOException {
        int port = Running.freePort();
        Path file = project.resolve("vcap-local.json");
        Fixtures.write(
                file,
                Files.readString(file)
                        .replace(
                                "postgres://postgres:secret@localhost:5432/postgres",
                                Postgres.uri("app", "127.0.0.1", "shop")));

        assertThat(answer(
                        port,
                        Map.of("PORT", Integer.toString(port)),
                        "-Dquarkus.profile=dev",
                        "-Dquarkus.http.host=127.0.0.1"))
                .isEqualTo("shop runs locally on database shop");
    }

    @Test
    void aNativeImageKeepsNothingOfItsBuildsBindingsAndTakesThoseOfItsStart(@TempDir Path folder) throws IOException {
        int port = Running.freePort();
        Fixtures.write(
                folder.resolve("vcap.json"),
                services(binding("early", Map.of("uri", "postgres://u:" + SECRET + "@127.0.0.1:1/d"))));
        Fixtures.write(folder.resolve("later.json"), services(Postgres.binding("reports")));
        Path main = Fixtures.write(folder.resolve("Image.java"), Fixtures.resource("adopter/Image.txt"));
        new Command(Path.of(System.getProperty("java.home"), "bin", "javac"), main).succeed();

        try (Running image = Command.java(
                        "-Dquarkus.http.host=127.0.0.1",
                        "-cp",
                        project.resolve("target/shop-1-runner.jar") + File.pathSeparator + folder,
                        "Image")
                .in(folder)
                .with(Map.of("PORT", Integer.toString(port), "CFENV_VCAP_FILE", "vcap.json"))
                .start(port)
                .awaitLog(QuarkusIT.READY)) {
            assertThat(image.get("/")).endsWith("on database reports");
            assertThat(image.get("/early")).matches("\\[reports] \\[reports] jdbc:postgresql:.*/reports.*");
            assertThat(image.log()).doesNotContain("WARN");
        }
        String heap = new String(Files.readAllBytes(folder.resolve("image.hprof")), ISO_8859_1);
        assertThat(Stream.of("CFENV_VCAP_FILE", SECRET).map(heap::contains)).containsExactly(true, false);
    }

    @Test
    void itRunsWithThePlatformsVariables() throws IOException {
        int port = Running.freePort();
        Map<String, String> variables = Platform.variables(
                port, Fixtures.binding("db", Map.of("uri", Postgres.uri("app", "127.0.0.1", "reports"))));

        assertThat(answer(port, variables)).endsWith(" runs on Cloud Foundry on database reports");
    }
}
