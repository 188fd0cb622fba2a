package io.cfenv.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages that need only a database. Those on messaging, sign-on and calls run beside their servers. */
@Tag("full")
class TaskPagesIT {
    @TempDir
    Path folder;

    @Test
    void aDatabaseWithHibernateAndFlyway() throws Exception {
        Postgres.run("app", "drop schema public cascade; create schema public");
        Guide guide = new Guide(folder, "getting-started", "database");
        try (Running shop = guide.startQuarkus()) {
            assertThat(shop.get("/items")).isEqualTo("kettle");
            assertThat(shop.get("/q/health/ready")).contains("Database connections", "UP");
            guide.assertLogsWhatThePagesSay(shop.log());
        }
    }

    @Test
    void helidon() throws IOException {
        Guide guide = new Guide(folder, "helidon");
        try (Running shop = guide.start("target/shop.jar", "Server started")) {
            assertThat(shop.get("/")).isEqualTo("on database app");
            guide.assertLogsWhatThePagesSay(shop.log());
        }
    }

    @Test
    void liberty() throws IOException {
        Guide guide = new Guide(folder, "liberty");
        guide.build();
        Path server = folder.resolve("usr/servers/probe");
        Fixtures.write(
                server.resolve("server.xml"),
                Files.readString(folder.resolve("server.xml")).replace("host=\"*\"", "host=\"127.0.0.1\""));
        Files.copy(
                folder.resolve("target/shop.war"),
                Files.createDirectory(server.resolve("apps")).resolve("shop.war"));
        Applications.copy(folder.resolve("target/shop/WEB-INF/lib"), server.resolve("lib"));
        int port = Running.freePort();
        try (Running shop =
                LibertyIT.launch(server, port, Guide.variables(port)).awaitLog("CWWKF0011I")) {
            assertThat(shop.get("/")).isEqualTo("on database app");
            guide.assertLogsWhatThePagesSay(Command.read(server.resolve("logs/messages.log")));
        }
    }
}
