package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import io.cfenv.internal.recognition.read.UserAndPassword;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** REST clients with no property, and what the service sees of them. */
@Tag("full")
class CallerIT {
    @TempDir
    Path folder;

    static Running quarkus(Path folder, Map<String, String> more, Map<?, ?>... bindings) {
        int port = Running.freePort();
        Map<String, String> variables = Platform.variables(port, bindings);
        variables.putAll(more);
        return Applications.quarkus("quarkus-caller", folder, port, variables).awaitLog(QuarkusIT.READY);
    }

    @Test
    void quarkusSendsTheLoginAndTheCertificateOnlyToTheBinding() throws Exception {
        try (Running service = ServicesIT.standIn(folder, 1)) {
            String url = "https://127.0.0.1:" + service.port();
            Map<String, Object> credentials = Certificates.with(
                    Certificates.CA, Map.of("url", url + "/bound", "username", "u", "password", Postgres.PASSWORD));
            ServicesIT.ownProperties(
                    folder,
                    "quarkus.rest-client.\"app.Caller$Plain\".url=http://localhost:1",
                    "quarkus.rest-client.other.trust-store=" + Certificates.writeServerStore(folder),
                    "quarkus.rest-client.other.trust-store-password=changeit");
            try (Running app = quarkus(
                    folder,
                    Map.of("JDK_JAVA_OPTIONS", "-Dapp.Caller$Other/mp-rest/url=" + url + "/own"),
                    binding("plain", credentials),
                    binding("other", credentials),
                    binding("fixed", credentials))) {
                assertThat(app.get("/call/plain"))
                        .isEqualTo("/bound/echo client " + UserAndPassword.basic("u", Postgres.PASSWORD));
                assertThat(app.get("/call/other")).isEqualTo("/own/echo anonymous -");
                assertThat(app.log())
                        .contains("the baseUri of Fixed names another server")
                        .doesNotContain(SECRET, "WARN");
            }
        }
    }

    @Test
    void theOperatorsAuthorityCountsOnlyForABindingWithNoneOfItsOwn() throws Exception {
        Path operators = Fixtures.write(folder.resolve("system/trusted-ca-1.crt"), Certificates.CA)
                .getParent();
        try (Running service = ServicesIT.standIn(folder, 1)) {
            String url = "https://127.0.0.1:" + service.port();
            try (Running app = quarkus(
                    folder,
                    Map.of("CF_SYSTEM_CERT_PATH", operators.toString(), "CFENV_CHECK", "warn"),
                    binding("plain", Map.of("url", url)),
                    binding("other", Map.of("url", url, "ca", Certificates.OTHER_CA)))) {
                assertThat(app.get("/call/plain")).isEqualTo("/echo anonymous -");
                assertThat(app.answer("/call/other")).doesNotContain("anonymous");
                assertThat(app.log())
                        .contains(
                                "trusted beside the JVM's for 'plain',",
                                "Check of plain: ok (connect, tls)",
                                "Check of other: failed at tls");
            }
        }
    }

    @Test
    void aLoginFollowsNoRedirectAndASecretGoesToNoPlainTokenServer() throws Exception {
        try (OddServer elsewhere = OddServer.answering("200 OK");
                OddServer service = OddServer.redirectingTo(elsewhere)) {
            ServicesIT.ownProperties(
                    folder,
                    "quarkus.rest-client.follow-redirects=true",
                    "quarkus.rest-client.\"app.Caller$Other\".follow-redirects=true");
            Map<String, Object> login =
                    Map.of("url", "http://" + service.address(), "username", "u", "password", SECRET);
            try (Running app = quarkus(
                    folder,
                    Map.of(),
                    binding("plain", login),
                    binding("other", login),
                    binding(
                            "rules",
                            Map.of(
                                    "url",
                                    "https://127.0.0.1:1",
                                    "client_id",
                                    "c",
                                    "client_secret",
                                    SECRET,
                                    "token_uri",
                                    "http://" + elsewhere.address())))) {
                Stream.of("plain", "other", "rules")
                        .forEach(client -> catchThrowable(() -> app.get("/call/" + client)));

                assertThat(service.connections).hasValue(2);
                assertThat(elsewhere.connections).hasValue(0);
                assertThat(app.log())
                        .contains(
                                "'plain' follows none",
                                "'other' follows none",
                                "cfenv.connections.rules.options.token-uri");
            }
        }
    }

    @Test
    void aClientIsToldWhichSettingChoosesAnApiAndNoNameCollidesWithQuarkusKeys() throws Exception {
        try (OddServer service = OddServer.answering("200 OK")) {
            String url = "http://" + service.address();
            Map<String, Object> apis = Map.of("endpoints", Map.of("rest", url + "/rest", "odata", url + "/odata"));
            Map<String, Object> client =
                    Map.of("url", url, "client_id", "c", "client_secret", SECRET, "token_uri", url + "/token");
            try (Running app = quarkus(
                    folder,
                    Map.of("CFENV_CONNECTIONS_PLAIN_FIELDS_URL", "endpoints.rest"),
                    binding("plain", apis),
                    binding("other", apis),
                    binding("unwanted", apis),
                    binding("proxy", client),
                    binding("credentials", client))) {
                assertThat(app.get("/call/plain")).startsWith("GET /rest/echo");
                assertThat(app.log().lines().filter(line -> line.contains("WARN")))
                        .singleElement()
                        .asString()
                        .contains("several APIs", "cfenv.connections.other.fields.url");
            }
        }
    }

    @Test
    void theInstancesCertificateGoesOnlyWhereItIsNamedAndIsReloaded() throws Exception {
        Path certificate = Fixtures.write(folder.resolve("instance.crt"), Certificates.certificate("client"));
        Path key = Fixtures.write(folder.resolve("instance.key"), Certificates.rsaKey("client"));
        try (Running service = ServicesIT.standIn(folder, 1)) {
            String url = "https://127.0.0.1:" + service.port();
            ServicesIT.ownProperties(
                    folder,
                    "quarkus.tls.cf-instance.reload-period=1s",
                    "quarkus.tls.cf-instance.trust-store.pem.certs=ca.pem",
                    "quarkus.rest-client.plain.tls-configuration-name=cf-instance");
            try (Running app = quarkus(
                    folder,
                    Map.of("CF_INSTANCE_CERT", certificate.toString(), "CF_INSTANCE_KEY", key.toString()),
                    binding("plain", Map.of("url", url)),
                    binding("other", Map.of("url", url, "ca", Certificates.CA)))) {
                assertThat(List.of(app.get("/call/plain"), app.get("/call/other")))
                        .containsExactly("/echo client -", "/echo anonymous -");

                Fixtures.write(key, Certificates.rsaKey("server"));
                Fixtures.write(certificate, Certificates.certificate("server"));
                app.awaitAnswer("/call/plain", "/echo 127.0.0.1 -");
                assertThat(app.log()).doesNotContain("Certificate reloaded", "WARN");
            }
        }
    }

    @Test
    void theInstancesCertificateStaysBesideTheBindingsCaOrTheOperators() throws Exception {
        Path certificate = Fixtures.write(folder.resolve("instance.crt"), Certificates.certificate("client"));
        Path key = Fixtures.write(folder.resolve("instance.key"), Certificates.rsaKey("client"));
        Path operators = Fixtures.write(folder.resolve("system/trusted-ca-1.crt"), Certificates.CA)
                .getParent();
        try (Running service = ServicesIT.standIn(folder, 1)) {
            String url = "https://127.0.0.1:" + service.port();
            ServicesIT.ownProperties(
                    folder,
                    "quarkus.tls.cf-instance.reload-period=1s",
                    "quarkus.log.category.\"io.quarkus.rest\".level=INFO",
                    "quarkus.rest-client.plain.tls-configuration-name=cf-instance",
                    "quarkus.rest-client.\"app.Caller$Other\".tls-configuration-name=cf-instance",
                    "quarkus.oidc-client.rules.tls.tls-configuration-name=cf-instance");
            try (Running app = quarkus(
                    folder,
                    Map.of(
                            "CF_INSTANCE_CERT",
                            certificate.toString(),
                            "CF_INSTANCE_KEY",
                            key.toString(),
                            "CF_SYSTEM_CERT_PATH",
                            operators.toString(),
                            "CFENV_CHECK",
                            "fail"),
                    binding("plain", Map.of("url", url)),
                    binding("other", Map.of("url", url, "ca", Certificates.CA)),
                    binding(
                            "rules",
                            Map.of(
                                    "url",
                                    url,
                                    "ca",
                                    Certificates.CA,
                                    "client_id",
                                    "c",
                                    "client_secret",
                                    SECRET,
                                    "token_uri",
                                    url + "/v1/token")))) {
                assertThat(List.of(app.get("/call/plain"), app.get("/call/other")))
                        .containsOnly("/echo client -");
                catchThrowable(() -> app.get("/call/rules"));
                service.awaitLog("POST /v1/token client");
                assertThat(app.log())
                        .contains("the application's own TLS configuration cf-instance")
                        .containsOnlyOnce("does not reload")
                        .containsPattern(
                                "does not reload.* in \\W*quarkus.oidc-client.rules.tls.tls-configuration-name\\W* so");

                Fixtures.write(key, Certificates.rsaKey("server"));
                Fixtures.write(certificate, Certificates.certificate("server"));
                app.awaitAnswer("/call/plain", "/echo 127.0.0.1 -");
                app.awaitAnswer("/call/other", "/echo 127.0.0.1 -");
                app.awaitLog("Certificate reloaded");
            }
        }
    }

    @Test
    void aKeyOfTheOtherExtensionGetsOneMessage() throws Exception {
        ServicesIT.ownProperties(
                folder, "cfenv.p.rules.plain.apikey=${unset}" + SECRET, "own=${cfenv.p.rules.plain.apikey:none}");
        try (Running app = quarkus(folder, Map.of(), binding("plain", Map.of("apiKey", SECRET)))) {
            assertThat(app.log().lines().filter(line -> line.contains("cfenv.p.rules")))
                    .singleElement()
                    .asString()
                    .endsWith("Use vcap.services.plain.credentials.apiKey.");
            assertThat(app.log()).doesNotContain(SECRET);
        }
    }

    @Test
    void helidonGetsTheUrlAndNamesWhatItDoesNotConfigure() throws IOException {
        int port = Running.freePort();
        try (OddServer api = OddServer.answering("200 OK");
                Running app = HelidonIT.command(
                                Path.of(System.getProperty("java.home")), Applications.built("helidon-caller"))
                        .with(Platform.variables(
                                port,
                                binding("rules", Map.of("url", "http://" + api.address())),
                                binding("events", Map.of("uri", "kafka://127.0.0.1:1"))))
                        .start(port)
                        .awaitLog("Server started")) {
            assertThat(app.get("/call")).startsWith("GET /echo");
            assertThat(app.log())
                    .containsOnlyOnce("Nothing is configured from 'events' (kafka)")
                    .contains("vcap.kafka.{bootstrap-servers,");
        }
    }
}
