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

/** Builds and runs the files of docs/getting-started.md, docs/testing.md and Quarkus' part of docs/pushing.md. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class GuideIT {

    private Guide guide;
    private Path project;
    private String buildLog;

    @BeforeAll
    void build(@TempDir Path temporary) throws IOException {
        project = temporary;
        guide = new Guide(project, "getting-started", "testing", "pushing#quarkus");
        Path tests = project.resolve("src/test/java/shop");
        Fixtures.write(tests.resolve("MisplacedTest.java"), Fixtures.resource("adopter/MisplacedTest.txt"));
        Fixtures.write(
                project.resolve("src/main/java/shop/EarlyFilter.java"), Fixtures.resource("adopter/EarlyFilter.txt"));
        buildLog = guide.build();
    }

    private static String answer(Running started) {
        try (Running shop = started.awaitLog(QuarkusIT.READY)) {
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
    void itRunsFromTheLocalFile() {
        int port = Running.freePort();
        guide.pointTheLocalFileAt("shop");

        assertThat(answer(Command.java(
                                "-Dquarkus.profile=dev",
                                "-Dquarkus.http.host=127.0.0.1",
                                "-jar",
                                "target/shop-1-runner.jar")
                        .in(project)
                        .with(Map.of("PORT", Integer.toString(port)))
                        .start(port)))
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
    void itRunsAsTheShortManifestDescribes(@TempDir Path scratch) throws IOException {
        Push push = new Push(project, Guide.block("getting-started#on-cloud-foundry", "yaml"), scratch);

        assertThat(answer(push.start(binding("db", Map.of("uri", Postgres.uri("app", "127.0.0.1", "reports"))))))
                .endsWith(" runs on Cloud Foundry on database reports");
    }

    @Test
    void theProductionManifestLetsOnlyAWorkingBindingThrough(@TempDir Path scratch) throws Exception {
        Push push = Push.of(project, scratch);

        push.assertServesAndOutlivesItsDatabase("on database pushed", false);
        push.assertUnhealthyWithNoBinding(Running::awaitFailure);
        push.assertUnhealthyWithAWrongPassword(Running::awaitFailure);
    }
}
