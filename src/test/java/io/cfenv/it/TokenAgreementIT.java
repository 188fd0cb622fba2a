package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.it.Issuer.CLIENT_SECRET;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import io.cfenv.connection.Connection;
import io.cfenv.internal.Assembly;
import io.cfenv.internal.Snapshot;
import io.cfenv.internal.Targets;
import io.cfenv.internal.check.Check;
import io.cfenv.internal.check.Result;
import io.cfenv.internal.check.Target;
import io.cfenv.internal.model.BuildOptions;
import io.cfenv.internal.settings.Settings;
import io.cfenv.internal.wiring.Wired;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sign-on and APIs against oidc-provider, judged by the calls of quarkus-oidc, quarkus-oidc-client and a REST client. */
class TokenAgreementIT extends AgreementContract {
    private static final String PLAIN = "ok (connect, login)";

    @TempDir
    static Path folder;

    private final List<AutoCloseable> started = new ArrayList<>();
    private OidcProvider issuer;
    private String service;

    @BeforeAll
    void start() throws IOException {
        issuer = new OidcProvider(folder);
        started.add(issuer);
        service = answering("200 OK");
    }

    @AfterAll
    void stop() throws Exception {
        for (AutoCloseable server : started) {
            server.close();
        }
    }

    private String answering(String status) throws IOException {
        OddServer server = OddServer.answering(status);
        started.add(server);
        return "http://" + server.address();
    }

    private static HttpClient http(Connection connection) throws Exception {
        return Web.client(
                connection.getCaCertificate().orElse(null),
                connection.getClientKey().isPresent());
    }

    @Override
    void use(Connection connection) throws Exception {
        if (connection instanceof Connection.Api api) {
            if (api.getTokenUri().isPresent()) {
                askForAToken(api, api.getTokenUri().get(), "");
            }
            Web.call(http(api), api.getUrl(), null);
        } else {
            askForAToken(connection, fetchKeys(connection).getString("token_endpoint"), "");
        }
    }

    /** All that an application does with its issuer if it only checks tokens. Gives the discovery document. */
    private static JsonObject fetchKeys(Connection connection) throws Exception {
        Connection.Oidc oidc = (Connection.Oidc) connection;
        JsonObject discovery = Web.json(http(oidc), oidc.getUrl() + "/.well-known/openid-configuration", null);
        Web.call(http(oidc), oidc.getJwksUri().orElse(discovery.getString("jwks_uri")), null);
        return discovery;
    }

    private static void askForAToken(Connection client, String url, String more) throws Exception {
        Map<String, String> keys = client.asMap();
        Web.call(
                http(client),
                url,
                "grant_type=client_credentials&client_id=" + keys.get("client-id")
                        + (keys.containsKey("client-secret")
                                ? "&client_secret=" + URLEncoder.encode(keys.get("client-secret"), UTF_8)
                                : "")
                        + more,
                "Content-Type",
                "application/x-www-form-urlencoded");
    }

    private static Map<String, Object> with(Map<String, ?> start, String... more) {
        Map<String, Object> all = new HashMap<>(start);
        for (int i = 0; i < more.length; i += 2) {
            all.put(more[i], more[i + 1]);
        }
        return all;
    }

    private Map<String, Object> api(String... more) {
        return with(
                Map.of(
                        "url",
                        service,
                        "token_uri",
                        issuer.url + "/token",
                        "client_id",
                        "shop",
                        "client_secret",
                        CLIENT_SECRET),
                more);
    }

    private Map<String, Object> signOn(String... more) {
        return with(Map.of("issuer", issuer.url, "client_id", "shop", "client_secret", CLIENT_SECRET), more);
    }

    private Trial asking(String fault, String says, String client, String name, String value) {
        return trial(fault, says, api("client_id", client, name, value))
                .judgedBy(api -> askForAToken(api, issuer.url + "/token", "&" + name + "=" + value));
    }

    @Override
    List<Trial> trials() throws Exception {
        return Stream.concat(signOnTrials().stream(), apiTrials().stream()).toList();
    }

    private List<Trial> signOnTrials() throws IOException {
        String secure = issuer.secureUrl;
        String dead = "http://127.0.0.1:" + Running.freePort();
        Map<String, Object> x509 = Map.of("issuer", secure, "client_id", "x509");
        return List.of(
                trial("sign-on", PLAIN, signOn(), "oauth2"),
                trial(
                        "sign-on over TLS",
                        "ok (connect, tls, login)",
                        signOn("issuer", secure, "ca", Certificates.CA),
                        "oauth2"),
                trial(
                        "sign-on by certificate",
                        "ok (connect, tls, login)",
                        Certificates.with(Certificates.CA, x509),
                        "oauth2"),
                trial("a browser's scopes", PLAIN, signOn("client_id", "narrow", "scope", "openid,Write"), "oauth2"),
                trial(
                                "a client only for browsers",
                                "ok (connect); login not tried: *no token*",
                                signOn("client_id", "browser"),
                                "oauth2")
                        .judgedBy(TokenAgreementIT::fetchKeys),
                trial(
                                "a client only for bearer tokens",
                                "ok (connect); login not tried: *",
                                Map.of("issuer", issuer.url, "client_id", "shop"),
                                "oauth2")
                        .judgedBy(TokenAgreementIT::fetchKeys),
                trial("a wrong secret", "failed at login: *(HTTP 401)", signOn("client_secret", SECRET), "oauth2"),
                trial(
                        "an unknown client",
                        "failed at login: *refuses the login",
                        signOn("client_id", "nobody"),
                        "oauth2"),
                trial(
                        "a wrong CA",
                        "failed at tls: *not signed by",
                        signOn("issuer", secure, "ca", Certificates.OTHER_CA),
                        "oauth2"),
                trial(
                        "another name",
                        "failed at tls: *another name",
                        signOn("issuer", secure.replace("127.0.0.1", "localhost"), "ca", Certificates.CA),
                        "oauth2"),
                trial(
                        "TLS to the plain port",
                        "failed at tls: *speaks no TLS",
                        signOn("issuer", issuer.url.replace("http", "https")),
                        "oauth2"),
                trial(
                        "http to the TLS port",
                        "failed at login: *this protocol",
                        signOn("issuer", secure.replace("https", "http")),
                        "oauth2"),
                trial(
                        "no keys",
                        "failed at login: *no signing keys",
                        signOn("jwks_uri", issuer.url + "/none"),
                        "oauth2"),
                trial("a dead issuer", "failed at connect: *refused", signOn("issuer", dead), "oauth2"),
                trial(
                        "an issuer that is down",
                        "failed at login: *not available (HTTP 503)",
                        signOn("issuer", answering("503 Down")),
                        "oauth2"));
    }

    private List<Trial> apiTrials() throws IOException {
        String secure = issuer.secureUrl;
        String dead = "http://127.0.0.1:" + Running.freePort();
        return List.of(
                trial("an API", PLAIN, api()),
                trial("an API with no login", "ok (connect); login not tried: *", Map.of("url", service)),
                trial("an API's wrong secret", "failed at login: *(HTTP 401)", api("client_secret", SECRET)),
                trial(
                        "an API's client that may not ask",
                        "failed at login: *no token of its own",
                        api("client_id", "browser")),
                asking("a scope", PLAIN, "narrow", "scope", "Read"),
                asking(
                        "a scope that the client lacks",
                        "failed at login: *(invalid_scope)*options.scope",
                        "narrow",
                        "scope",
                        "Write"),
                asking("an audience", PLAIN, "shop", "audience", "urn:api"),
                asking(
                        "an unknown audience",
                        "failed at login: *(invalid_target)*options.audience",
                        "shop",
                        "audience",
                        "urn:unknown"),
                trial("a dead API", "failed at connect: *refused", api("url", dead)),
                trial("a dead token endpoint", "failed at connect: *refused", api("token_uri", dead + "/token")),
                trial(
                        "a wrong path for tokens",
                        "failed at login: *(HTTP 404)",
                        api("token_uri", issuer.url + "/none")),
                trial(
                        "too many requests",
                        "failed at login: *too many requests (HTTP 429)",
                        api("token_uri", answering("429 Slow") + "/token")),
                trial(
                        "a gateway's time-out",
                        "failed at login: *not available (HTTP 504)",
                        api("token_uri", answering("504 Late") + "/token")),
                trial(
                        "http to an API's TLS port",
                        "failed at login: *this protocol",
                        Map.of("url", secure.replace("https", "http"))));
    }

    /** The line at a start, where the keys of the application's client are known. */
    private static String atAStart(Map<String, ?> credentials, String extension, String... own) {
        Map<String, Object> binding = Fixtures.binding(
                "b", credentials, credentials.containsKey("issuer") ? new String[] {"oauth2"} : new String[0]);
        Wired wired = new Wired(extension);
        with(Map.of(), own).forEach((key, value) -> wired.properties.put(key, value.toString()));
        Snapshot app = new Assembly(
                        Map.of("VCAP_SERVICES", Fixtures.services(binding)),
                        new BuildOptions(),
                        Check.class.getClassLoader(),
                        warning -> {})
                .snapshot(new Settings(Map.of()));
        Target seen = (Target) Targets.of(app.bindings().find("b"), app);
        List<Result> results = new ArrayList<>();
        Map<String, String> served = wired.served(binding);
        assertThat(served).isNotEmpty();
        new Check(false, Check.class.getClassLoader(), Duration.ofSeconds(60))
                .run(
                        List.of(new Target("b", seen.connection(), seen.probe(), seen.route(), null, null, served)),
                        results::add);
        return results.get(0).line();
    }

    @Test
    void aRefusedTokenStopsOnlyAnApplicationThatAsksForIt() {
        String tokens = "OidcClientRecorder";
        Map<String, Object> browser = signOn("client_id", "browser");
        Map<String, Object> greedy = signOn("client_id", "narrow", "scope", "Write");

        assertThat(atAStart(browser, tokens)).contains("failed", "no token of its own");
        assertThat(atAStart(browser, tokens, "quarkus.oidc-client.grant.type", "exchange"))
                .startsWith("b: ok");
        assertThat(atAStart(browser, "OidcRecorder")).startsWith("b: ok").doesNotContain("warning");
        assertThat(atAStart(greedy, tokens)).contains("failed", "invalid_scope");
        assertThat(atAStart(greedy, tokens, "quarkus.oidc-client.scopes", "Read"))
                .startsWith("b: ok");
        assertThat(atAStart(greedy, "OidcRecorder")).startsWith("b: ok");
    }

    @Test
    void aWrongSecretStopsOnlyAnApplicationThatSendsIt() {
        Map<String, Object> wrong = signOn("client_secret", SECRET);

        assertThat(atAStart(wrong, "OidcRecorder")).startsWith("b: ok").contains("only checks tokens");
        assertThat(atAStart(wrong, "OidcClientRecorder")).contains("refuses the login");
        assertThat(atAStart(wrong, "OidcRecorder", "quarkus.oidc.application-type", "web-app"))
                .contains("refuses the login");
    }
}
