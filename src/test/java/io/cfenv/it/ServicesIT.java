package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import io.cfenv.internal.data.Percent;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One packaged application with the clients of seven kinds. Each test starts the one server that it needs. */
@Tag("full")
class ServicesIT {
    /** With time enough for a busy machine. */
    static final String[] GATE = {"-Dcfenv.check=fail", "-Dcfenv.check-timeout=120"};

    private static final String PASSWORD = Postgres.PASSWORD;

    @TempDir
    Path folder;

    static Running start(Path folder, Map<String, Object> binding, String... options) {
        int port = Running.freePort();
        return Applications.quarkus("quarkus-services", folder, port, Platform.variables(port, binding), options)
                .awaitLog(QuarkusIT.READY);
    }

    private Running standIn(int behind) throws IOException {
        return standIn(folder, behind);
    }

    static Running standIn(Path folder, int behind) throws IOException {
        int port = Running.freePort();
        Certificates.writeForServer(folder);
        return new Command("node", Applications.source("stand-in").resolve("server.js"), port, behind)
                .in(folder)
                .start(port)
                .awaitPort();
    }

    /** For clients that have no key for a CA. */
    private List<String> trustingTheCa() throws Exception {
        return List.of(
                "-Djavax.net.ssl.trustStore=" + Certificates.writeServerStore(folder),
                "-Djavax.net.ssl.trustStorePassword=changeit");
    }

    @Test
    void openSearchIsWrittenAndReadWithTheLogin() throws Exception {
        int port = Running.freePort();
        try (Running search = Command.java("-cp", Applications.classPath("opensearch"), "app.Server", port)
                        .in(folder)
                        .start(port)
                        .awaitLog("Started 2");
                Running door = standIn(search.port());
                Running app = start(
                        folder,
                        binding(
                                "search",
                                Map.of(
                                        "uri",
                                        "https://app:" + Percent.encode(PASSWORD, "") + "@127.0.0.1:" + door.port()),
                                "opensearch"),
                        trustingTheCa().toArray(String[]::new))) {
            assertThat(app.get("/trip/opensearch?value=found")).isEqualTo("{\"v\":\"found\"}");
            assertThat(door.log())
                    .contains("PUT /probe/_doc/1 anonymous Basic "
                            + Base64.getEncoder().encodeToString(("app:" + PASSWORD).getBytes(UTF_8)));
            assertThat(app.log()).doesNotContain(SECRET, "only partly");

            Map<String, Object> withKey = Map.of("url", "https://127.0.0.1:" + door.port(), "api_key", "${x}" + SECRET);
            try (Running keyed = start(
                    folder,
                    binding("search", withKey, "elasticsearch"),
                    trustingTheCa().toArray(String[]::new))) {
                assertThat(keyed.get("/trip/opensearch?value=keyed")).contains("keyed");
                assertThat(door.log()).contains("ApiKey ${x}" + SECRET);
            }
        }
    }

    @Test
    void theCheckLeavesTlsToABeanThatConfiguresTheSearchClient() throws Exception {
        try (OddServer search = OddServer.answering("200 OK");
                Running door = standIn(Integer.parseInt(search.address().replaceFirst(".*:", "")))) {
            Map<String, Object> binding = binding(
                    "search", Map.of("uri", "https://127.0.0.1:" + door.port(), "ca", Certificates.CA), "opensearch");
            int port = Running.freePort();
            try (Running app = Applications.quarkus(
                            "quarkus-search", folder, port, Platform.variables(port, binding), GATE)
                    .awaitLog(QuarkusIT.READY)) {
                assertThat(app.get("/search")).isEqualTo("200");
                assertThat(app.log())
                        .contains("the application's own @ElasticsearchClientConfig bean")
                        .doesNotContain("WARN");
            }
            try (Running withNoBean = start(folder, binding, "-Dcfenv.check=warn", "-Dcfenv.check-timeout=5")) {
                assertThat(withNoBean.log())
                        .contains("has no key for the binding's certificates", "Check of search: failed at tls");
            }
        }
    }

    @Test
    void cassandraIsWrittenAndReadOnceItsDataCentreIsNamed() throws Exception {
        String datacenter = "-Dcfenv.connections.store.options.datacenter=datacenter1";
        try (Running server = Cassandra.await(Cassandra.launch(folder, Cassandra.Tls.OPTIONAL))) {
            Map<String, Object> credentials = new HashMap<>(Map.of(
                    "node_ips",
                    List.of("127.0.0.1"),
                    "cqlsh_port",
                    server.port(),
                    "username",
                    "cassandra",
                    "password",
                    "cassandra"));
            try (Running app = start(folder, binding("store", credentials, "cassandra"))) {
                assertThat(app.log()).contains("set cfenv.connections.store.options.datacenter");
            }
            try (Running app =
                    start(folder, binding("store", credentials, "cassandra"), datacenter, GATE[0], GATE[1])) {
                assertThat(app.log()).contains("store: ok (connect, login)");
                assertThat(app.get("/trip/cassandra?value=plain")).isEqualTo("plain");
            }
            credentials.put("ssl", true);
            List<String> recipe = new ArrayList<>(trustingTheCa());
            recipe.addAll(List.of(
                    datacenter, "-Ddatastax-java-driver.advanced.ssl-engine-factory.class=DefaultSslEngineFactory"));
            recipe.addAll(List.of(GATE));
            try (Running app =
                    start(folder, binding("store", credentials, "cassandra"), recipe.toArray(String[]::new))) {
                assertThat(app.log()).contains("store: ok (connect, tls, login)");
                assertThat(app.get("/trip/cassandra?value=secure")).isEqualTo("secure");
            }
            try (Running app = start(
                    folder,
                    binding("store", credentials, "cassandra"),
                    recipe.subList(2, 4).toArray(String[]::new))) {
                assertThat(app.get("/trip/cassandra?value=untrusted"))
                        .startsWith("failed")
                        .containsPattern("SSL|PKIX");
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "smtp, 127.0.0.1, ca, sent",
        "smtps, 127.0.0.1, ca, sent",
        "smtp, 127.0.0.1, other, failed.*SSL.*",
        "smtp, localhost, ca, failed.*SSL.*",
        "smtps, localhost, ca, failed.*SSL.*"
    })
    void mailGoesOverVerifiedTls(String scheme, String host, String ca, String outcome) throws Exception {
        try (MailServer server = new MailServer()) {
            int port = (scheme.equals("smtps") ? server.implicit : server.upgrading).getLocalPort();
            assertMail(
                    server,
                    Map.of(
                            "uri",
                            scheme + "://app@" + host + ":" + port,
                            "password",
                            PASSWORD,
                            "ca",
                            Certificates.certificate(ca)),
                    outcome);
        }
    }

    @ParameterizedTest
    @CsvSource({"ssl, failed.*STARTTLS.*", "starttls, sent"})
    void mailLogsInOverPlainTextOnlyWhereTheBindingSaysSo(String declined, String outcome) throws Exception {
        try (MailServer server = new MailServer()) {
            assertMail(
                    server,
                    Map.of(
                            "uri",
                            "smtp://app@127.0.0.1:" + server.mail.getSmtp().getPort(),
                            "password",
                            PASSWORD,
                            declined,
                            false),
                    outcome);
        }
    }

    private void assertMail(MailServer server, Map<String, ?> credentials, String outcome) {
        try (Running app = start(folder, binding("mail", credentials))) {
            assertThat(app.get("/trip/smtp?value=sent")).matches("(?s)" + outcome);
            assertThat(server.mail.getReceivedMessages())
                    .extracting("subject")
                    .isEqualTo(outcome.equals("sent") ? List.of("sent") : List.of());
            assertThat(app.log()).doesNotContain(SECRET, "only partly", "quarkus.mailer.ssl");
        }
    }

    @Test
    void tracesGoToTheCollectorWithTheClientCertificate() throws IOException {
        try (Running collector = standIn(1);
                Running app = start(
                        folder,
                        binding(
                                "logging",
                                Map.of(
                                        "ingest-otlp-endpoint",
                                        "127.0.0.1:" + collector.port(),
                                        "ingest-otlp-cert",
                                        Certificates.certificate("client"),
                                        "ingest-otlp-key",
                                        Certificates.key("client"),
                                        "server-ca",
                                        Certificates.CA)))) {
            app.get("/trip/key?value=any");
            assertThat(collector.awaitLog("Export").log())
                    .contains("POST /opentelemetry.proto.collector.trace.v1.TraceService/Export client");
            assertThat(app.log()).doesNotContain("only partly");
        }
    }

    @Test
    void tracesTakeTheBindingsProtocolAndHeaders() throws IOException {
        try (Running collector = standIn(1);
                Running app = start(
                        folder,
                        binding(
                                "traces",
                                Map.of(
                                        "endpoint",
                                        "https://127.0.0.1:" + collector.port(),
                                        "protocol",
                                        "http/protobuf",
                                        "headers",
                                        "authorization=" + SECRET,
                                        "ca",
                                        Certificates.CA),
                                "otlp"))) {
            app.get("/trip/key?value=any");
            assertThat(collector.awaitLog("POST").log()).contains("POST /v1/traces anonymous " + SECRET);
            assertThat(app.log()).doesNotContain(SECRET, "only partly");
        }
    }

    @Test
    void vaultIsAskedAtTheBrokersMountWithTheTokenAlsoAsAConfigSource() throws Exception {
        try (VaultServer vault = new VaultServer(folder.resolve("vault")).open();
                Running app = start(
                        folder,
                        binding(
                                "secrets",
                                Map.of(
                                        "address",
                                        "https://127.0.0.1:" + vault.secure + "/",
                                        "auth",
                                        Map.of("token", vault.token("a,%" + SECRET, true)),
                                        "backends",
                                        Map.of("generic", List.of(VaultServer.MOUNT)),
                                        "namespace",
                                        "team",
                                        "ca",
                                        Certificates.CA),
                                "vault"),
                        "-Dquarkus.vault.secret-config-kv-path=config")) {
            assertThat(app.get("/trip/vault?value=from-vault")).isEqualTo("kept");
            assertThat(app.get("/trip/key?value=from-vault")).isEqualTo("kept");
            assertThat(vault.requests()).contains("\"x-vault-namespace\":[\"team\"]");
            assertThat(app.log())
                    .containsOnlyOnce("quarkus.vault.* is configured")
                    .doesNotContain(SECRET, "only partly");
        }
    }

    @Test
    void aVaultTokenThatTheExtensionWouldChangeIsNotSent() {
        Map<String, Object> credentials =
                Map.of("address", "https://127.0.0.1:1", "auth", Map.of("token", "${x}" + SECRET));
        try (Running app = start(folder, binding("secrets", credentials, "vault"))) {
            assertThat(app.log())
                    .contains("quarkus.vault.* is left alone", "its token holds a $")
                    .doesNotContain(SECRET);
        }
    }

    @ParameterizedTest
    @CsvSource({"/plan/openai, /plan/openai/v1", "/v1beta/openai, /v1beta/openai"})
    void theModelIsAskedAtItsPathWithTheKey(String base, String path) throws IOException {
        try (Running model = standIn(1);
                Running app = start(
                        folder,
                        binding(
                                "llm",
                                Map.of(
                                        "api_base",
                                        "https://127.0.0.1:" + model.port() + base,
                                        "api_key",
                                        "${x}" + SECRET,
                                        "model_name",
                                        "llama",
                                        "ca",
                                        Certificates.CA),
                                "genai"))) {
            assertThat(app.get("/trip/genai?value=hello")).isEqualTo("llama answers");
            assertThat(model.log()).contains("POST " + path + "/chat/completions anonymous Bearer ${x}" + SECRET);
            assertThat(app.log()).doesNotContain(SECRET, "only partly");
        }
    }

    /** As the application's own, below our keys. */
    static void ownProperties(Path folder, String... lines) {
        Fixtures.write(folder.resolve("config/application.properties"), String.join("\n", lines));
    }

    @Test
    void mailKeepsTheApplicationsDemandAndElseQuarkusUpgrade() throws Exception {
        try (MailServer server = new MailServer()) {
            ownProperties(folder, "quarkus.mailer.start-tls=REQUIRED");
            assertMail(
                    server,
                    Map.of("uri", "smtp://127.0.0.1:" + server.mail.getSmtp().getPort()),
                    "failed.*STARTTLS.*");
            // This door lets through only a client that upgrades.
            ownProperties(folder, "quarkus.mailer.trust-all=true");
            assertMail(server, Map.of("uri", "smtp://127.0.0.1:" + server.upgrading.getLocalPort()), "sent");
        }
    }

    @ParameterizedTest
    @CsvSource({"Authorization=Basic%20dTpw, Basic dTpw", "'', -"})
    void tracesGetDecodedHeadersOnePathAndNoneOfTheApplicationsOwn(String headers, String sent) throws IOException {
        ownProperties(folder, "quarkus.otel.exporter.otlp.headers=authorization=" + SECRET);
        try (Running collector = standIn(1);
                Running app = start(
                        folder,
                        binding(
                                "traces",
                                Map.of(
                                        "endpoint",
                                        "https://127.0.0.1:" + collector.port() + "/v1/traces",
                                        "headers",
                                        headers,
                                        "ca",
                                        Certificates.CA),
                                "otlp"))) {
            app.get("/trip/key?value=any");
            assertThat(collector.awaitLog("POST").log())
                    .contains("POST /v1/traces anonymous " + sent + " ")
                    .doesNotContain(SECRET);
            assertThat(app.log()).doesNotContain("only partly");
        }
    }

    @Test
    void vaultIsLoggedInToByAppRole() throws Exception {
        try (VaultServer vault = new VaultServer(folder.resolve("vault")).open().role("r", SECRET);
                Running app = start(
                        folder,
                        binding(
                                "secrets",
                                Map.of(
                                        "endpoint",
                                        "https://127.0.0.1:" + vault.secure,
                                        "role_id",
                                        "r",
                                        "secret_id",
                                        SECRET,
                                        "mount",
                                        VaultServer.MOUNT,
                                        "ca",
                                        Certificates.CA),
                                "vault"))) {
            assertThat(app.get("/trip/vault?value=from-vault")).isEqualTo("kept");
        }
    }
}
