package io.cfenv.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/**
 * Follows the README and docs/installing.md as a new user would: their own code blocks are run, outside this checkout,
 * with a Maven repository that has never seen the library.
 */
@Tag("full")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class AdoptionIT {
    private static final String JAR = "cfenv-microprofile-" + System.getProperty("library.version") + ".jar";

    private Path origin;
    private Repository repository;

    @TempDir
    Path folder;

    @BeforeAll
    void publishToGit(@TempDir Path temporary) throws IOException {
        origin = Applications.copy(Path.of("").toAbsolutePath(), temporary);
        new Command(
                        "sh",
                        "-ec",
                        "git init -q; git add -A; git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm copy")
                .in(origin)
                .succeed();
    }

    @BeforeEach
    void createRepository() throws IOException {
        repository = new Repository();
    }

    @AfterEach
    void deleteRepository() {
        repository.close();
    }

    static String block(String page, String language, int index) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Path.of(page)))
                .results()
                .toList()
                .get(index)
                .group(1);
    }

    private Command shell(String script, Path in, Repository repository) {
        String path = String.join(
                File.pathSeparator,
                System.getProperty("java.home") + "/bin",
                System.getProperty("maven.home") + "/bin",
                System.getenv("PATH"));
        return new Command("sh", "-ec", script)
                .startingJvms()
                .in(in)
                .with(Map.of(
                        "PATH",
                        path,
                        "MAVEN_OPTS",
                        "-Dmaven.repo.local=" + repository.path(),
                        "CFENV_GIT_URL",
                        origin.toUri().toString()));
    }

    /** A Quarkus application around the README's dependency and class. */
    private Path application(String repositories) throws IOException {
        Path project = folder.resolve("shop");
        Fixtures.write(
                project.resolve("pom.xml"),
                Fixtures.resource("adopter/pom.xml")
                        .replace("<!-- dependency -->", block("README.md", "xml", 0))
                        .replace("<!-- repositories -->", repositories));
        Fixtures.write(
                project.resolve("src/main/java/shop/Shop.java"),
                Fixtures.resource("adopter/Shop.txt").replace("// README", block("README.md", "java", 0)));
        Fixtures.write(project.resolve("manifest.yml"), "applications:\n- name: from-manifest\n");
        return project;
    }

    private void assertBuildsAndReadsACredential(Path project, Repository repository) {
        shell("mvn -B -q package", project, repository).succeed();

        String output = Command.java("-jar", "target/quarkus-app/quarkus-run.jar")
                .in(project)
                .with(Map.of(
                        "VCAP_SERVICES",
                        Fixtures.services(
                                Fixtures.binding("db", Map.of("password", Fixtures.PASSWORD)),
                                Fixtures.binding("payments", Map.of("password", "for-payments")),
                                Fixtures.binding("cache", Map.of("uri", "redis://:for-cache@127.0.0.1:6379")))))
                .succeed();

        assertThat(output).contains(Fixtures.PASSWORD + " for-payments for-cache from-manifest");
    }

    @Test
    void installsFromAGitUrlAndStartsTheSample() throws IOException {
        Path project = application("");

        shell(block("docs/installing.md", "sh", 0), project, repository).succeed();

        assertBuildsAndReadsACredential(project, repository);
        int port = Running.freePort();
        try (Running sample = shell(block("README.md", "sh", 0), folder.resolve("cfenv-microprofile"), repository)
                .with(Map.of("PORT", Integer.toString(port)))
                .start(port)
                .awaitLog(QuarkusIT.READY)) {
            assertThat(sample.get("/api/env")).contains("\"name\":\"payments\"");
        }
    }

    @Test
    void buildsFromAVendoredJarThatIsTheSameAsOurs() throws IOException {
        Path project = application(block("docs/installing.md", "xml", 0));

        shell(block("docs/installing.md", "sh", 1) + "rm -rf ../cfenv-microprofile", project, repository)
                .succeed();

        try (Repository anotherMachines = new Repository()) {
            assertBuildsAndReadsACredential(project, anotherMachines);
        }
        assertThat(project.resolve("vendor/io/cfenv/cfenv-microprofile")
                        .resolve(System.getProperty("library.version"))
                        .resolve(JAR))
                .as("a reproducible build")
                .hasSameBinaryContentAs(Path.of("target", JAR));
    }
}
