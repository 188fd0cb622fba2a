package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Applications with no property for sign-on, bound to real issuers. */
@Tag("full")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SignOnIT {
    private static final String READ = "/secured/read";

    private Path folder;
    private Uaa uaa;
    private OidcProvider second;

    @BeforeAll
    void startIssuers(@TempDir Path temporary) throws IOException {
        folder = temporary;
        second = new OidcProvider(folder.resolve("second"));
        uaa = new Uaa(folder.resolve("uaa"));
    }

    @AfterAll
    void stopIssuers() {
        Stream.of(uaa, second).filter(Objects::nonNull).forEach(Issuer::close);
    }

    private Running start(String runtime, Map<String, Object> binding, String... options) throws IOException {
        int port = binding.equals(uaa.binding())
                ? uaa.applicationPort
                : binding.toString().contains("browser") ? second.applicationPort : Running.freePort();
        Map<String, String> variables = Platform.variables(port, binding);
        return switch (runtime) {
            case "helidon" ->
                HelidonIT.command(Helidon4IT.recentJava(), Applications.built("helidon-sign-on"))
                        .with(variables)
                        .start(port)
                        .awaitLog("Server started");
            case "liberty" ->
                LibertyIT.launch(LibertyIT.newServer("war-sign-on", folder), port, variables)
                        .awaitLog("CWWKF0011I")
                        .awaitLog("CWPKI0803A");
            case "payara" ->
                PayaraIT.launch("war-sign-on", folder, port, variables).awaitLog("ready in");
            default ->
                Command.java(
                                List.of(options),
                                "-jar",
                                Applications.built("quarkus-sign-on", "-P" + runtime)
                                        .resolve("quarkus-app/quarkus-run.jar"))
                        .with(variables)
                        .start(port)
                        .awaitLog(QuarkusIT.READY);
        };
    }

    private static int status(Running app, String path, String token) {
        return app.send(path, "Authorization", "Bearer " + token).statusCode();
    }

    @ParameterizedTest
    @ValueSource(strings = {"oidc", "jwt", "helidon", "liberty", "payara"})
    void admitsItsOwnCallersAndNoOthers(String runtime) throws Exception {
        for (Issuer issuer : List.of(uaa, second)) {
            try (Running app = start(runtime, issuer.binding())) {
                SoftAssertions all = new SoftAssertions();
                String where = runtime + " with " + issuer.getClass().getSimpleName();
                for (String token :
                        List.of(issuer.admitted().get(0), issuer.admitted().get(1), issuer.signedAgain())) {
                    all.assertThat(status(app, READ, token))
                            .as("%s: admitted", where)
                            .isEqualTo(200);
                }
                all.assertThat(app.send(READ).statusCode())
                        .as("%s: no token", where)
                        .isEqualTo(401);
                issuer.refused()
                        .forEach((what, token) -> all.assertThat(status(app, READ, token))
                                .as("%s: %s", where, what)
                                .isEqualTo(401));
                issuer.roleless()
                        .forEach((what, token) -> all.assertThat(status(app, READ, token))
                                .as("%s: %s", where, what)
                                .isIn(401, 403));
                if (issuer == uaa && !List.of("oidc", "jwt").contains(runtime)) {
                    all.assertThat(status(app, "/secured/role", uaa.admitted().get(0)))
                            .as("%s: a scope as a role", where)
                            .isEqualTo(runtime.equals("liberty") ? 200 : 403);
                }
                all.assertAll();
                assertThat(app.log()).doesNotContain(SECRET, "only partly");
            }
        }
    }

    @Test
    void theClientLogsInWithAnAwkwardSecret() throws IOException {
        for (Issuer issuer : List.of(uaa, second)) {
            try (Running app = start(
                    "oidc",
                    issuer.binding(),
                    issuer == uaa ? new String[0] : new String[] {"-Dquarkus.oidc-client.scopes=Read"})) {
                assertThat(status(app, READ, app.get("/secured/token"))).isEqualTo(200);
                assertThat(app.log()).doesNotContain(SECRET, "WARN");
            }
        }
    }

    @Test
    void theClientLogsInByCertificateAndOnlyAtTheRightServer() throws IOException {
        try (Running app =
                start("oidc", second.bindingWithCertificate(Certificates.CA), "-Dquarkus.oidc-client.scopes=Read")) {
            String token = app.get("/secured/token");
            assertThat(status(app, READ, token)).isEqualTo(200);
            try (Running distrustful = start("oidc", second.bindingWithCertificate(Certificates.OTHER_CA))) {
                assertThat(status(distrustful, READ, token)).isNotEqualTo(200);
                assertThat(distrustful.send("/secured/token").statusCode()).isEqualTo(500);
            }
        }
    }

    @Test
    void aBrowserLogsInFromStartToEnd() throws Exception {
        try (Running app = start("oidc", uaa.binding(), "-Dquarkus.oidc.application-type=web-app")) {
            Browser browser = new Browser(app);
            String form = browser.open(READ);
            Matcher guard =
                    Pattern.compile("name=\"X-Uaa-Csrf\" value=\"([^\"]+)").matcher(form);
            assertThat(guard.find()).as("%s%n%s", browser.address, form).isTrue();
            String page = browser.go(
                    URI.create(uaa.url + "/login.do"),
                    "username=ann&password=only-for-tests&X-Uaa-Csrf=" + guard.group(1));
            assertThat(page)
                    .as("%s%n%s", browser.address, app.log())
                    .startsWith("roles")
                    .contains("shop!t7.Read");
            assertSecureCookies(browser);
        }
    }

    private static void assertSecureCookies(Browser browser) {
        assertThat(browser.cookiesOfTheApplication)
                .anyMatch(cookie -> cookie.startsWith("q_auth"))
                .anyMatch(cookie -> cookie.startsWith("q_session"))
                .allMatch(cookie -> cookie.contains("; Secure"));
    }

    /** Logs in at the second issuer, whose access tokens for a browser are opaque. */
    private Browser loggedIn(String... options) throws Exception {
        Map<String, Object> binding = OidcProvider.oauth2(
                Map.of("client-id", "browser", "client-secret", Issuer.CLIENT_SECRET, "issuer-uri", second.url));
        try (Running app = start("oidc", binding, options)) {
            Browser browser = new Browser(app);
            browser.open("/secured/name");
            browser.go(browser.address, "prompt=login&login=ann&password=any");
            assertThat(browser.go(browser.address, "prompt=consent"))
                    .as("%s%n%s", browser.address, app.log())
                    .isEqualTo("signed on as ann");
            return browser;
        }
    }

    @Test
    void aBrowserLogsInWhereTheAccessTokenIsOpaque() throws Exception {
        assertSecureCookies(loggedIn(
                "-Dquarkus.oidc.application-type=web-app", "-Dquarkus.oidc-client.early-tokens-acquisition=false"));
    }

    @Test
    void aBrowserLogsInAtATenantThatNoBindingConfigures() throws Exception {
        Browser browser = loggedIn(
                "-Dquarkus.oidc.own.application-type=web-app",
                "-Dquarkus.oidc.own.tenant-paths=/secured/name",
                "-Dquarkus.oidc.own.auth-server-url=" + second.url,
                "-Dquarkus.oidc.own.client-id=browser",
                "-Dquarkus.oidc.own.credentials.client-secret.method=post",
                "-Dquarkus.oidc.own.credentials.client-secret.value=${vcap.services.idp.credentials.client-secret}",
                "-Dquarkus.oidc-client.early-tokens-acquisition=false");
        assertSecureCookies(browser);
        assertThat(browser.cookiesOfTheApplication).anyMatch(cookie -> cookie.startsWith("q_session_own"));
    }

    @Test
    void theSecretGoesInAHeaderWhereTheBindingSaysSo() throws IOException {
        try (Running app = start(
                "oidc",
                OidcProvider.oauth2(Map.of(
                        "client-id",
                        "basic",
                        "client-secret",
                        "only-for-tests",
                        "issuer-uri",
                        second.url,
                        "client-authentication-method",
                        "basic")))) {
            assertThat(app.get("/secured/token")).isNotEmpty();
            assertThat(second.server.log()).contains("basic by header").doesNotContain("basic by form");
        }
    }

    @Test
    void anOlderSubaccountsIssuerStands() throws Exception {
        String issuer = "http://acme.localhost:8080/uaa/oauth/token";
        Path own = Fixtures.write(
                folder.resolve("issuer.properties"), "config_ordinal=255\nquarkus.oidc.token.issuer=" + issuer);
        try (Running app = start("oidc", uaa.binding(), "-Dquarkus.config.locations=" + own)) {
            assertThat(List.of(status(app, READ, uaa.with("iss", issuer)), status(app, READ, uaa.signedAgain())))
                    .as(app.log())
                    .containsExactly(200, 401);
        }
    }

    @Test
    void sapIdentityAdmitsOnlyItsOwnTenantAlsoUnderAnIssuerWithNoScheme() throws Exception {
        Map<String, Object> credentials =
                Map.of("url", second.url, "clientid", "shop", "app_tid", "own", "jwks_uri", second.url + "/jwks");
        try (Running app = start("oidc", binding("ias", credentials, "identity"))) {
            assertThat(List.of(
                            status(app, READ, second.with("app_tid", "own")),
                            status(app, READ, second.with("app_tid", "other"))))
                    .containsExactly(200, 401);
        }
        try (Running app = start(
                "oidc",
                binding("ias", credentials, "identity"),
                "-Dcfenv.connections.ias.options.issuer=t.example",
                "-Dcfenv.connections.ias.options.app_tid=any")) {
            assertThat(status(app, READ, second.with("iss", "t.example"))).isEqualTo(200);
        }
    }

    @Test
    void theClientLogsInByCertificateOnALineWithNoRegistryForIt() throws IOException {
        int port = Running.freePort();
        Path target = Applications.built("quarkus-sign-on", "-Poidc", "-Dquarkus.version=3.15.1");
        try (Running app = Command.java(
                        "-Dquarkus.oidc-client.scopes=Read", "-jar", target.resolve("quarkus-app/quarkus-run.jar"))
                .with(Platform.variables(port, second.bindingWithCertificate(Certificates.CA)))
                .start(port)
                .awaitLog(QuarkusIT.READY)) {
            assertThat(status(app, READ, app.get("/secured/token"))).isEqualTo(200);
        }
    }

    @Test
    void aRestClientCallsItsBindingWithATokenThatCheckGetsToo() throws IOException {
        try (Running service = ServicesIT.standIn(folder, uaa.server.port())) {
            String url = "https://127.0.0.1:" + service.port();
            Map<String, Object> address = Map.of("url", url, "ca", Certificates.CA);
            // A service with TLS gets no token over plain http, so the UAA is reached through the stand-in.
            Map<Object, Object> behindTls =
                    new HashMap<>((Map<?, ?>) uaa.binding().get("credentials"));
            behindTls.put("url", url);
            Map<?, ?> byCertificate =
                    (Map<?, ?>) second.bindingWithCertificate(Certificates.CA).get("credentials");
            for (Map<String, ?> client : List.of(
                    Map.of("uaa", behindTls),
                    Map.of(
                            "client_id",
                            "shop",
                            "client_secret",
                            Issuer.CLIENT_SECRET,
                            "access_token_uri",
                            byCertificate.get("issuer-uri") + "/token"),
                    Map.of(
                            "client_id",
                            "x509",
                            "access_token_uri",
                            byCertificate.get("issuer-uri") + "/token",
                            "certificate",
                            byCertificate.get("certificate"),
                            "key",
                            byCertificate.get("key")))) {
                Map<String, Object> credentials = new HashMap<>(address);
                credentials.putAll(client);
                try (Running app =
                        CallerIT.quarkus(folder, Map.of("CFENV_CHECK", "fail"), binding("rules", credentials))) {
                    assertThat(app.get("/call/rules")).containsPattern("^/echo \\w+ Bearer eyJ");
                    assertThat(app.log())
                            .contains("Check of rules: ok (connect, tls, login)")
                            .doesNotContain(SECRET, "WARN");
                }
            }
        }
    }

    @Test
    void checkAgreesWithAUaa() {
        assertThat(CliIT.cli("check", "uaa", "--timeout", "60")
                        .with(Platform.variables(1, uaa.binding()))
                        .succeed()
                        .strip())
                .isEqualTo("uaa: ok (connect, login)");
    }

    @Test
    void thePagesOnSignOnAndOnCalls(@TempDir Path own) throws IOException {
        Guide guide = new Guide(own, "getting-started", "sign-on", "calling");
        try (OddServer rules = OddServer.answering("200 OK");
                Running shop = guide.startQuarkus(
                        uaa.binding(),
                        binding(
                                "rules",
                                Map.of(
                                        "url",
                                        "http://" + rules.address(),
                                        "uaa",
                                        uaa.binding().get("credentials"))))) {
            assertThat(List.of(
                            shop.send("/account").statusCode(),
                            status(shop, "/account", uaa.admitted().get(0))))
                    .containsExactly(401, 200);
            assertThat(shop.get("/discount")).startsWith("GET /echo");
            guide.assertLogsWhatThePagesSay(shop.log());
        }
    }
}
