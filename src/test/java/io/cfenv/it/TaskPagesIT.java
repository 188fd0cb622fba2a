package io.cfenv.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pages that need only a database. Those on messaging, sign-on and calls run beside their servers. */
@Tag("full")
class TaskPagesIT {
    private static final String LIBERTY_READY = "CWWKF0011I";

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
    void helidon(@TempDir Path scratch) throws Exception {
        Guide guide = new Guide(folder, "helidon", "pushing#helidon");
        guide.build();
        guide.pointTheLocalFileAt("app");
        int port = Running.freePort();
        String local = Guide.commands("helidon#on-your-laptop").replace("PORT=8080", "PORT=" + port);
        try (Running shop = guide.script(local)
                .with(Map.of("SERVER_HOST", "127.0.0.1"))
                .start(port)
                .awaitLog("Server started")) {
            assertThat(shop.get("/")).isEqualTo("on database app");
            guide.assertLogsWhatThePagesSay(shop.log());
        }

        Push push = Push.of(folder, scratch);
        guide.assertLogsWhatThePagesSay(push.assertServesAndOutlivesItsDatabase("on database pushed", true));
        push.assertUnhealthyWithNoBinding(Running::awaitFailure);
        push.assertUnhealthyWithAWrongPassword(Running::awaitFailure);

        String older = "pushing#helidon-on-buildpack-4";
        guide.shell(older).succeed();
        Push.of(folder, scratch, Guide.block(older, "yaml"))
                .assertServesAndOutlivesItsDatabase("on database pushed", true);
    }

    @Test
    void liberty(@TempDir Path scratch) throws Exception {
        Guide guide = new Guide(folder, "liberty", "pushing#open-liberty");
        guide.build();
        guide.edit("server.xml", "host=\"*\"", "host=\"127.0.0.1\"");
        guide.pointTheLocalFileAt("app");
        assertThat(Guide.block("liberty#get-liberty", "sh")).contains(LibertyIT.ARCHIVE);
        Files.createSymbolicLink(folder.resolve("wlp"), LibertyIT.install());
        int port = Running.freePort();
        try (Running shop = guide.shell("liberty#make-a-server", "liberty#on-your-laptop")
                .with(Map.of("PORT", Integer.toString(port)))
                .start(port)
                .awaitLog(LIBERTY_READY)) {
            assertThat(shop.get("/")).isEqualTo("on database app");
            guide.assertLogsWhatThePagesSay(shop.log());
        }

        guide.shell("liberty#make-a-server", "pushing#open-liberty")
                .with(Map.of("PORT", Integer.toString(Running.freePort())))
                .succeed();
        Push push = Push.of(folder, scratch);
        guide.assertLogsWhatThePagesSay(push.assertServesAndOutlivesItsDatabase("on database pushed", true));
        push.assertUnhealthyWithNoBinding(TaskPagesIT::libertyIsUpWithNoApplication);
        push.assertUnhealthyWithAWrongPassword(TaskPagesIT::libertyIsUpWithNoApplication);

        Push.of(folder, scratch, Guide.block("pushing#liberty-on-buildpack-4", "yaml"))
                .assertServesAndOutlivesItsDatabase("on database pushed", true);
    }

    @Test
    void theLibertyPagesWarOnPayaraAndWildFly(@TempDir Path scratch) throws Exception {
        Guide guide = new Guide(folder, "liberty");
        guide.build();
        Path war = folder.resolve("target/shop.war");
        int port = Running.freePort();
        try (Running shop =
                PayaraIT.launch(war, scratch, port, Guide.variables(port)).awaitLog("ready in")) {
            assertThat(shop.get("/")).isEqualTo("on database app");
            guide.assertLogsWhatThePagesSay(shop.log());
        }
        try (Running shop =
                WildFlyIT.launch(war, scratch, port, Guide.variables(port)).awaitLog("WFLYSRV002[56]")) {
            assertThat(shop.get("/")).isEqualTo("on database app");
            guide.assertLogsWhatThePagesSay(shop.log());
        }
    }

    private static void libertyIsUpWithNoApplication(Running server) {
        server.awaitLog(LIBERTY_READY);

        assertThat(server.send("/").statusCode()).isEqualTo(404);
        // Why the manifest does not ask this endpoint.
        assertThat(server.send("/health/live").statusCode()).isEqualTo(200);
    }
}
