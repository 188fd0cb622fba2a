package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One WAR with JPA on a BoundDataSource and a REST client, on each server. */
@Tag("full")
class ApplicationServersIT {
    private static final String WAR = "war-datasource";

    @TempDir
    Path folder;

    private Running start(String server, int port, Map<String, String> variables) throws IOException {
        if (server.equals("liberty")) {
            Path home = LibertyIT.newServer(WAR, folder);
            Applications.copy(Applications.built(WAR).resolve("app/WEB-INF/lib"), home.resolve("lib"));
            return LibertyIT.launch(home, port, variables).awaitLog("CWWKF0011I");
        }
        return server.equals("payara")
                ? PayaraIT.launch(WAR, folder, port, variables).awaitLog("ready in")
                : WildFlyIT.launch(WAR, folder, port, variables).awaitLog("WFLYSRV002[56]");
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
        }
    }
}
