package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.services;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuarkusPostgresIT {
    @TempDir
    Path folder;

    private Running start(Map<String, String> more, Map<?, ?>... bindings) {
        int port = Running.freePort();
        Map<String, String> variables = Platform.variables(port, bindings);
        variables.putAll(more);
        return Applications.quarkus("quarkus", folder, port, variables, "-Djava.io.tmpdir=" + folder)
                .awaitLog(QuarkusIT.READY);
    }

    @Test
    void connectsEachDatasourceAndGivesAbsentExtensionsNoKeys() {
        try (Running app = start(
                Map.of("CFENV_AUTOCONFIG_JDBC_SERVICE", "shop"),
                Postgres.binding("reports"),
                Postgres.binding("shop"),
                binding("r", Map.of("uri", "redis://127.0.0.1:1")),
                binding("m", Map.of("uri", "mongodb://127.0.0.1:1")),
                binding("q", Map.of("uri", "amqp://127.0.0.1:1")),
                binding("s", Map.of("uri", "s3://a:b@127.0.0.1:1/b")))) {
            assertThat(app.get("/trip/jdbc?value=a")).isEqualTo("a@shop");
            assertThat(app.get("/trip/reactive?value=b")).isEqualTo("b@shop");
            assertThat(app.get("/trip/reports?value=c")).isEqualTo("c@reports");
            assertThat(app.log())
                    .containsOnlyOnce("quarkus.datasource.* is configured from binding 'shop'")
                    .doesNotContain("WARN", SECRET);
        }
    }

    @Test
    void usesTheBindingsCertificatesAndRemovesTheirFilesAtExit() {
        try (Running app = start(Map.of(), Postgres.tlsBinding("127.0.0.1", Certificates.CA))) {
            assertThat(app.get("/trip/jdbc?value=d")).isEqualTo("d@shop");
            assertThat(app.get("/trip/reactive?value=e")).isEqualTo("e@shop");
            assertThat(folder).isDirectoryContaining("glob:**/cfenv*");
        }
        assertThat(folder).isDirectoryNotContaining("glob:**/cfenv*");
    }

    @ParameterizedTest
    @CsvSource({"127.0.0.1, other, PKIX path", "localhost, ca, hostname localhost could not be verified"})
    void refusesAWrongCaOrHostName(String host, String ca, String cause) {
        // This user needs no TLS, so a fall-back to plain text would succeed.
        try (Running app = start(
                Map.of(),
                binding(
                        "shop",
                        Map.of(
                                "uri",
                                Postgres.uri("app", host, "shop"),
                                "sslrootcert",
                                Certificates.certificate(ca))))) {
            assertThat(app.get("/trip/jdbc?value=f")).startsWith("failed").contains(cause);
            assertThat(app.get("/trip/reactive?value=f")).startsWith("failed").contains("SSL handshake failed");
            assertThat(app.log()).doesNotContain(SECRET);
        }
    }

    @Test
    void keepsThePasswordFromAUrlInAnExternalFile() {
        Path file = Fixtures.write(
                folder.resolve("external.properties"), "quarkus.datasource.jdbc.url=jdbc:postgresql://127.0.0.1:2/own");

        try (Running app = start(Map.of("QUARKUS_CONFIG_LOCATIONS", file.toString()), Postgres.binding("shop"))) {
            assertThat(app.get("/probe/key?name=quarkus.datasource.password")).isEqualTo("wrong");
            assertThat(app.log()).contains("quarkus.datasource.jdbc.url is set higher up");
        }
    }

    @Test
    void theReactiveClientKeepsOptionsTakesTlsIfOfferedAndNeedsNoDatabase() {
        try (Running app = start(
                Map.of(),
                binding("shop", Map.of("uri", Postgres.uri("app", "127.0.0.1", "") + "?application_name=a,b")))) {
            assertThat(app.get("/trip/session")).isEqualTo("app a,b t");
            assertThat(app.get("/trip/jdbc?value=n")).isEqualTo("n@app");
        }
    }

    @Test
    void savedOutputAndATunnelReachTheDatabase() throws IOException {
        Path file = Fixtures.write(
                folder.resolve("vcap-local.txt"),
                "System-Provided:\nVCAP_SERVICES: "
                        + services(Platform.API, Postgres.tlsBinding("db.invalid", Certificates.CA)));
        int port = Running.freePort();
        try (PortForward tunnel = new PortForward(Postgres.PORT);
                Running app = Applications.quarkus(
                                "quarkus",
                                folder,
                                port,
                                Map.of(
                                        "OWN_PORT",
                                        Integer.toString(port),
                                        "CFENV_VCAP_FILE",
                                        file.toString(),
                                        "CFENV_CONNECTIONS_SHOP_ADDRESS",
                                        "localhost:" + tunnel.port(),
                                        "CFENV_CONNECTIONS_SHOP_TLS",
                                        "verify-ca"))
                        .awaitLog(QuarkusIT.READY)) {
            assertThat(app.get("/trip/jdbc?value=t")).isEqualTo("t@shop");
            assertThat(app.get("/trip/reactive?value=u")).isEqualTo("u@shop");
            assertThat(app.get("/probe/key?name=vcap.services.shop.credentials.uri"))
                    .contains("db.invalid");
            assertThat(app.log()).contains("tls=verify-ca is less than").doesNotContain(SECRET);
        }
    }
}
