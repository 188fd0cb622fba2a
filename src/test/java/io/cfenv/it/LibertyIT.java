package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("full")
class LibertyIT extends RuntimeContract {
    static final String ARCHIVE = "io.openliberty:openliberty-runtime:26.0.0.3:zip";

    static Path install() {
        return Downloads.unpacked(ARCHIVE).resolve("wlp");
    }

    private Path newServer() throws IOException {
        Path server = newServer("war", folder);
        Files.copy(Downloads.file("org.postgresql:postgresql:42.7.10:jar"), server.resolve("postgresql.jar"));
        return server;
    }

    static Path newServer(String application, Path folder) throws IOException {
        Path server =
                Files.createDirectories(Files.createTempDirectory(folder, "usr").resolve("servers/probe"));
        Files.copy(Applications.source(application).resolve("server.xml"), server.resolve("server.xml"));
        Files.copy(
                Applications.built(application).resolve("app.war"),
                Files.createDirectory(server.resolve("apps")).resolve("app.war"));
        return server;
    }

    static Running launch(Path server, int port, Map<String, String> variables) {
        return new Command("sh", install().resolve("bin/server"), "run", "probe")
                .startingJvms()
                .with(variables)
                .with(Map.of(
                        "WLP_USER_DIR",
                        server.getParent().getParent().toString(),
                        "JAVA_HOME",
                        System.getProperty("java.home")))
                .start(port);
    }

    @Override
    Running launch(int port, Map<String, String> variables) throws IOException {
        return launch(newServer(), port, variables);
    }

    @Override
    String ready() {
        return "CWWKF0011I";
    }

    /** The server stays up, without the application. */
    @Override
    String awaitFailure(Running application) {
        String log = application.awaitLog(ready()).log();
        assertThat(log).doesNotContain("CWWKZ0001I");
        return log;
    }

    @AfterAll
    void noLogFileOrFailureDumpHoldsASecret() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(file -> file.toString().contains("/logs/") && Files.isRegularFile(file)))
                    .isNotEmpty()
                    .noneMatch(file -> Command.read(file).contains(SECRET));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theCommandFeedsAManagedDataSource(boolean tls) throws IOException {
        Path server = newServer();
        int port = Running.freePort();
        Map<String, String> variables = Platform.variables(
                port, tls ? Postgres.tlsBinding("127.0.0.1", Certificates.CA) : Postgres.binding("shop"));

        CliIT.cli("liberty", server.toString()).with(variables).succeed();

        try (Running app = launch(server, port, variables).awaitLog(ready())) {
            assertThat(app.get("/trip/jdbc?value=l")).isEqualTo("l@shop");
        }
    }

    @Test
    void twoApplicationsAndARedeployKeepTheirOwnSettings() throws IOException {
        Path server = newServer();
        Fixtures.write(
                server.resolve("server.xml"),
                Files.readString(server.resolve("server.xml")).replaceAll("<webApplication.*", ""));
        deploy(server, "a", "first");
        deploy(server, "b", "second");
        int port = Running.freePort();

        try (Running both =
                launch(server, port, Map.of("PORT", Integer.toString(port))).awaitLog(ready())) {
            assertOwn(both, "a", "first");
            assertOwn(both, "b", "second");

            deploy(server, "a", "third");
            both.awaitLog("CWWKZ0003I");

            assertOwn(both, "a", "third");
            assertOwn(both, "b", "second");
        }
    }

    /** Drops in a copy of the WAR whose own properties give it a name and a password. */
    private void deploy(Path server, String application, String word) throws IOException {
        Map<String, Object> api =
                Fixtures.binding("api", Map.of("password", word, "port", 1, "list", List.of("l"), "region", "r"));
        Path file = Fixtures.write(server.resolve(word + ".json"), Fixtures.services(api));
        Path war = Files.copy(server.resolve("apps/app.war"), server.resolve(word + ".war"));
        try (java.nio.file.FileSystem zip = FileSystems.newFileSystem(war)) {
            Files.writeString(
                    zip.getPath("WEB-INF/classes/META-INF/microprofile-config.properties"),
                    "cfenv.name=" + word + "\ncfenv.vcap-file=" + file);
        }
        Files.move(
                war,
                Files.createDirectories(server.resolve("dropins")).resolve(application + ".war"),
                StandardCopyOption.ATOMIC_MOVE);
    }

    private static void assertOwn(Running server, String application, String word) {
        JsonObject injected =
                Fixtures.parse(server.get("/" + application + "/probe")).asJsonObject();

        assertThat(Stream.of("name", "password", "credentials", "current").map(injected::getString))
                .containsOnly(word);
    }
}
