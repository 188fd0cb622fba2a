package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One WAR with JPA on a BoundDataSource and a REST client, on each server. */
@Tag("full")
class ApplicationServersIT {
    private static final String WAR = "war-datasource";
    private static final String DROP =
            "select pg_terminate_backend(pid, 60000) from pg_stat_activity where usename = 'client'";
    /** Where no binding configures it, an exporter would dial its default port. */
    private static final Map<String, String> NO_TRACES = Map.of("OTEL_TRACES_EXPORTER", "none");

    @TempDir
    Path folder;

    private Running start(String server, int port, Map<String, String> variables) throws IOException {
        if (server.equals("liberty")) {
            Path home = LibertyIT.newServer(WAR, folder);
            Applications.copy(Applications.built(WAR).resolve("app/WEB-INF/lib"), home.resolve("lib"));
            return LibertyIT.launch(home, port, variables).awaitLog("CWWKF0011I");
        }
        Map<String, String> all = new HashMap<>(variables);
        all.putAll(NO_TRACES);
        return server.equals("payara")
                ? PayaraIT.launch(WAR, folder, port, all).awaitLog("ready in")
                : WildFlyIT.launch(WAR, folder, port, all).awaitLog("WFLYSRV002[56]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"liberty", "payara", "wildfly"})
    void jpaCommitsAndRollsBackOverTlsAndARestClientHasItsUrl(String server) throws Exception {
        Postgres.run("shop", "drop table if exists note; create table note (id varchar(20) primary key)");
        int port = Running.freePort();
        try (OddServer api = OddServer.answering("200 OK");
                Running collector = ServicesIT.standIn(folder, 1);
                Running app = start(
                        server,
                        port,
                        Platform.variables(
                                port,
                                Postgres.tlsBinding("127.0.0.1", Certificates.CA),
                                Postgres.binding("reports"),
                                binding("rules", Map.of("url", "http://" + api.address() + "/v2")),
                                binding(
                                        "traces",
                                        Certificates.with(
                                                Certificates.CA,
                                                Map.of(
                                                        "url",
                                                        "https://127.0.0.1:" + collector.port() + "/v1/traces",
                                                        "headers",
                                                        Map.of("authorization", "a b,c"))),
                                        "otlp")))) {
            assertThat(app.get("/notes?id=kept")).isEqualTo("true");
            assertThat(app.send("/notes?id=fail").statusCode()).isEqualTo(500);
            assertThat(Postgres.run("shop", "select string_agg(id, ',') from note"))
                    .isEqualTo("kept");
            assertThat(app.get("/call")).startsWith("GET /v2/echo");
            if (server.equals("liberty")) {
                assertThat(app.get("/notes/other")).isEqualTo("reports");
                assertThat(collector.awaitLog("POST").log()).contains("POST /v1/traces client a b,c");
            } else {
                assertThat(app.log()).contains("Nothing is configured from 'traces' (otlp)", "vcap.otlp.{endpoint}");
            }
            assertThat(app.log()).doesNotContain(SECRET, "Auto-configuration is off", "only partly");

            assertRecovers(app);
        }
    }

    private static void assertRecovers(Running app) throws SQLException {
        // Each round could spoil another connection, and Payara begins with eight.
        for (int round = 0; round < 10; round++) {
            assertThat(app.send("/pool/torn").statusCode()).isEqualTo(500);
            Postgres.run("shop", DROP);
            String id = "round" + round;
            assertSoon(app, round % 2 == 0 ? "/notes?id=" + id : "/pool?sql=select%201");
        }
        Postgres.run("shop", "alter user client nologin");
        try {
            Postgres.run("shop", DROP);
            app.await(
                    "the reason",
                    () -> (app.answer("/pool?sql=select%201") + app.log()).contains("not permitted to log in"));
        } finally {
            Postgres.run("shop", "alter user client login");
        }
        for (int each = 0; each < 10; each++) {
            assertSoon(app, "/pool?sql=insert%20into%20note%20values('plain" + each + "')%20returning%20id");
            assertThat(app.send("/notes?id=fail").statusCode()).isEqualTo(500);
        }
        // Nothing of a torn or a failed transaction is kept, and all else is.
        assertThat(Postgres.run("shop", "select string_agg(id, ' ' order by id) from note"))
                .isEqualTo("kept plain0 plain1 plain2 plain3 plain4 plain5 plain6 plain7 plain8 plain9"
                        + " round0 round2 round4 round6 round8");
        assertThat(app.log()).doesNotContain(SECRET);
    }

    /** Each dead connection may fail one request. */
    private static void assertSoon(Running app, String path) {
        assertThat(Stream.generate(() -> app.send(path).statusCode()).limit(20).anyMatch(status -> status == 200))
                .as("%s%n%s", path, app.log())
                .isTrue();
    }

    @Test
    void redeploysOnLibertyPileUpNoClassesAndNoCertificates(@TempDir Path temporary) throws Exception {
        Path home = LibertyIT.newServer(WAR, folder);
        Applications.copy(Applications.built(WAR).resolve("app/WEB-INF/lib"), home.resolve("lib"));
        int port = Running.freePort();
        Map<String, String> variables =
                new HashMap<>(Platform.variables(port, Postgres.tlsBinding("127.0.0.1", Certificates.CA)));
        variables.putAll(NO_TRACES);
        variables.put("JVM_ARGS", "-XX:SoftRefLRUPolicyMSPerMB=0 -Djava.io.tmpdir=" + temporary);
        try (Running app = LibertyIT.launch(home, port, variables).awaitLog("CWWKF0011I")) {
            assertThat(app.get("/pool?sql=%s", "select 1")).isEqualTo("1");
            List<Path> first = certificateFolders(temporary);
            assertThat(first).isNotEmpty();

            for (int round = 1; round <= 3; round++) {
                Path next = Files.copy(Applications.built(WAR).resolve("app.war"), home.resolve("next.war"));
                Files.move(next, home.resolve("apps/app.war"), StandardCopyOption.ATOMIC_MOVE);
                app.awaitLog("(?s)(CWWKZ0003I.*?){" + round + "}");
                assertThat(app.get("/pool?sql=%s", "select 1")).isEqualTo("1");
            }

            assertThat(certificateFolders(temporary)).hasSameSizeAs(first);
            // Liberty's loggers keep the class that first asked for them, so the first of the four may stay too.
            app.await(
                    "two deployments to be freed", () -> app.get("/pool/copies").matches("[12]"));
        }
    }

    private static List<Path> certificateFolders(Path temporary) throws IOException {
        try (Stream<Path> all = Files.list(temporary)) {
            return all.filter(each -> each.getFileName().toString().startsWith("cfenv"))
                    .toList();
        }
    }
}
