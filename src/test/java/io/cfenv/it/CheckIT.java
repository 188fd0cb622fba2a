package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.services;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each outcome of the packaged command, against real servers where one can give it. */
@Tag("full")
class CheckIT {
    private static final String ALL = "ok (connect, tls, login)";
    private static final String PLAIN = "ok (connect, login)";

    @TempDir
    Path folder;

    private final List<Map<?, ?>> bindings = new ArrayList<>();
    private final Map<String, String> expected = new LinkedHashMap<>();
    private final Map<String, String> variables = new HashMap<>();

    private String javaOptions = "";

    /** The outcome is the start of the line, with * for any text. */
    private void expect(String outcome, Map<String, ?> credentials, String... tags) {
        String name = "b" + bindings.size();
        bindings.add(binding(name, credentials, tags));
        expected.put(name, outcome);
    }

    private static String jarOf(Class<?> driver) {
        return driver.getProtectionDomain().getCodeSource().getLocation().getPath();
    }

    private Command.Result run(String... arguments) {
        // So that no name is asked of a resolver.
        Path hosts = Fixtures.write(folder.resolve("hosts"), "127.0.0.1 localhost\n");
        Command.Result result = CliIT.cli(
                        Stream.concat(Stream.of("check"), Stream.of(arguments)).toArray(String[]::new))
                .with(variables)
                .with(Map.of(
                        "VCAP_SERVICES",
                        services(bindings.toArray(Map[]::new)),
                        "JDK_JAVA_OPTIONS",
                        "-Djdk.net.hosts.file=" + hosts + " " + javaOptions))
                .run();
        assertThat(result.out() + result.err()).doesNotContain(SECRET);
        return result;
    }

    private void assertOutcomes(String... arguments) {
        Command.Result result = run(arguments);
        SoftAssertions all = new SoftAssertions();
        expected.forEach((name, outcome) -> all.assertThat(result.out()
                        .lines()
                        .filter(line -> line.startsWith(name + ": "))
                        .toList())
                .singleElement()
                .asString()
                .matches(("\\Q" + name + ": " + outcome).replace("*", "\\E.*\\Q")
                        + (outcome.startsWith("failed") ? "\\E.*\\." : "\\E")));
        all.assertAll();
        assertThat(result.exit())
                .isEqualTo(expected.values().stream().anyMatch(line -> line.startsWith("failed")) ? 1 : 0);
    }

    @Test
    void postgresql() {
        String uri = Postgres.uri("app", "127.0.0.1", "shop");
        String client = Postgres.uri("client", "127.0.0.1", "shop");
        expect(PLAIN, Map.of("uri", uri));
        expect(ALL, Certificates.with(Certificates.CA, Map.of("uri", client)));
        expect(ALL, Map.of("uri", uri + "?sslmode=require"));
        expect(
                ALL,
                Map.of("uri", Postgres.uri("app", "localhost", "shop") + "?sslmode=verify-ca", "ca", Certificates.CA));
        expect(
                "failed at login: *refuses the login (SQL state 28P01)*options.password",
                Map.of("uri", uri, "password", "wrong" + SECRET));
        expect("failed at login: *database does not exist*options.database", Map.of("uri", uri + "-gone"));
        expect(
                "failed at tls: *not signed by the binding's CA*options.ca",
                Map.of("uri", uri, "ca", Certificates.OTHER_CA));
        expect(
                "failed at tls: *for another name*verify-ca",
                Map.of("uri", Postgres.uri("app", "localhost", "shop"), "ca", Certificates.CA));
        expect("failed at tls: *demands a client certificate", Map.of("uri", client, "ca", Certificates.CA));
        expect(
                "failed at tls: *not signed by",
                Map.of(
                        "uri",
                        uri + "?sslmode=verify-ca&sslrootcert="
                                + Fixtures.write(folder.resolve("own.pem"), Certificates.OTHER_CA)));
        expect(
                PLAIN + "; warning: 127.0.0.1:1 failed at connect, *: the connection is refused*",
                Map.of("uri", uri.replace("/shop", ",127.0.0.1:1/shop")));

        assertOutcomes("--drivers", jarOf(org.postgresql.Driver.class), "--timeout", "60");
    }

    @Test
    void mariaDbAndRedis() throws IOException {
        try (Servers servers = new Servers(folder)) {
            int secure = Running.freePort();
            Map<String, Object> maria = Map.of(
                    "host",
                    "127.0.0.1",
                    "port",
                    servers.mariadb(),
                    "database",
                    "shop",
                    "username",
                    "app",
                    "password",
                    Postgres.PASSWORD);
            int redis = servers.redis(secure);
            for (String engine : List.of("mariadb", "mysql")) {
                expect(PLAIN, maria, engine);
                expect(ALL, Certificates.with(Certificates.CA, maria), engine);
                expect("failed at tls: *not signed by", Certificates.with(Certificates.OTHER_CA, maria), engine);
                expect(
                        "failed at login: *refuses the login (SQL state 28000, error 1045)",
                        Map.of("uri", engine + "://app:" + SECRET + "@127.0.0.1:" + maria.get("port") + "/shop"));
            }
            Map<String, Object> cache =
                    Map.of("uri", "rediss://app@127.0.0.1:" + secure, "password", Postgres.PASSWORD);
            expect(ALL, Certificates.with(Certificates.CA, cache));
            expect(PLAIN, Map.of("uri", "redis://127.0.0.1:" + redis, "password", Postgres.PASSWORD));
            expect("failed at login: *(WRONGPASS)", Map.of("uri", "redis://127.0.0.1:" + redis, "password", SECRET));
            expect("failed at login: *(NOAUTH)", Map.of("uri", "redis://127.0.0.1:" + redis));
            expect(
                    "failed at tls: *demands a client certificate",
                    Map.of("uri", cache.get("uri"), "ca", Certificates.CA));
            expect(
                    "failed at tls: *refuses the client certificate",
                    Map.of(
                            "uri",
                            cache.get("uri"),
                            "ca",
                            Certificates.CA,
                            "client_cert",
                            Certificates.OTHER_CA,
                            "client_key",
                            Certificates.key("other")));
            expect("failed at tls: *speaks no TLS", Map.of("uri", "rediss://127.0.0.1:" + maria.get("port")));

            assertOutcomes(
                    "--drivers",
                    jarOf(org.mariadb.jdbc.Driver.class)
                            + File.pathSeparator
                            + Path.of(jarOf(com.mysql.cj.jdbc.Driver.class)).getParent(),
                    "--timeout",
                    "60");
        }
    }

    @Test
    void mailAndSignOn() throws IOException {
        try (MailServer mail = new MailServer();
                OidcProvider issuer = new OidcProvider(folder.resolve("issuer"))) {
            for (String start : List.of(
                    "smtps://app@127.0.0.1:" + mail.implicit.getLocalPort(),
                    "smtp://app@127.0.0.1:" + mail.upgrading.getLocalPort())) {
                expect(ALL, Map.of("uri", start, "password", Postgres.PASSWORD, "ca", Certificates.CA));
                expect("failed at login: *(SMTP 535)", Map.of("uri", start, "password", SECRET, "ca", Certificates.CA));
            }
            expect(
                    "failed at tls: *speaks no TLS",
                    Map.of(
                            "uri",
                            "smtp://app:" + SECRET + "@127.0.0.1:"
                                    + mail.mail.getSmtp().getPort()));
            expect(
                    PLAIN,
                    Map.of("issuer", issuer.url, "client-id", "shop", "client-secret", Issuer.CLIENT_SECRET),
                    "oauth2");
            expect(
                    ALL,
                    (Map<String, ?>)
                            issuer.bindingWithCertificate(Certificates.CA).get("credentials"),
                    "oauth2");
            expect(
                    "failed at login: *(HTTP 401)*options.client-secret",
                    Map.of("issuer", issuer.url, "client-id", "shop", "client-secret", SECRET),
                    "oauth2");
            expect(
                    "ok (connect); login not tried: the issuer gives this client no token*",
                    Map.of("issuer", issuer.url, "client-id", "browser", "client-secret", Issuer.CLIENT_SECRET),
                    "oauth2");
            expect(
                    "failed at login: *names another issuer*options.issuer",
                    Map.of("url", issuer.url, "clientid", "shop"),
                    "xsuaa");
            expect(
                    "failed at login: *no signing keys*options.jwks-uri",
                    Map.of("issuer", issuer.url, "client-id", "shop", "jwks-uri", issuer.url + "/none"),
                    "oauth2");

            assertOutcomes("--timeout", "60");
            assertThat(mail.mail.getReceivedMessages()).isEmpty();
        }
    }

    @Test
    void certificatesThatEndAndServersThatEchoOrRedirect() throws Exception {
        try (OddServer expired = OddServer.overTls(Certificates.serverContext("-9d"));
                OddServer ending = OddServer.overTls(Certificates.serverContext("-1d"));
                OddServer echo = new OddServer(
                        socket -> socket.getOutputStream().write(("-" + SECRET + "\r\n").getBytes(UTF_8)));
                OddServer elsewhere = new OddServer(socket -> {});
                OddServer redirect = OddServer.answering("302 Found\r\nLocation: http://" + elsewhere.address());
                OddServer open = OddServer.answering("200 OK");
                OddServer shut = OddServer.answering("401 " + SECRET)) {
            expect("failed at tls: *has expired", Map.of("uri", "amqps://" + expired.address(), "ca", Certificates.CA));
            expect(
                    "ok (connect, tls); warning: the server's certificate ends on *; login not tried: *",
                    Map.of("endpoint", "https://" + ending.address(), "ca", Certificates.CA),
                    "otlp");
            expect("failed at login: *(ERR)", Map.of("uri", "redis://:" + SECRET + "@" + echo.address()));
            expect(
                    "ok (connect); login not tried: the server answers HTTP 302*",
                    Map.of("uri", "http://u:p@" + redirect.address()),
                    "opensearch");
            expect(PLAIN, Map.of("uri", "http://u:p@" + open.address()), "opensearch");
            expect(
                    "failed at login: *(HTTP 401)*options.token",
                    Map.of("url", "http://" + shut.address(), "token", SECRET),
                    "vault");
            expect(
                    "ok (connect); login not tried: there is no org.postgresql.Driver*",
                    Map.of("uri", Postgres.uri("app", "127.0.0.1", "shop")));
            String plainTokens = "http://" + elsewhere.address();
            expect(
                    "failed at login: *nothing is sent*options.token-uri",
                    Map.of(
                            "url",
                            "https://" + ending.address(),
                            "ca",
                            Certificates.CA,
                            "client_id",
                            "c",
                            "client_secret",
                            SECRET,
                            "token_uri",
                            plainTokens));
            expect(
                    "failed at connect: the binding is unusable: *options.token",
                    Map.of(
                            "issuer",
                            "https://" + ending.address(),
                            "client_id",
                            "c",
                            "client_secret",
                            SECRET,
                            "token_uri",
                            plainTokens),
                    "oidc");
            expect("not checked: *", Map.of("colour", "red"));
            expect("not checked: *", Map.of("uri", "mongodb+srv://h.example/d"));

            assertOutcomes("--timeout", "60");
            assertThat(List.of(elsewhere.connections.get(), echo.connections.get(), shut.connections.get()))
                    .containsExactly(0, 1, 1);
        }
    }

    @Test
    void aHundredDeadBindingsEachEnd() throws IOException {
        try (OddServer silent = new OddServer(socket -> {});
                OddServer drip = OddServer.endless(new byte[] {22, 3, 3, 60, 0}, 200);
                OddServer flood = OddServer.endless(new byte[0], 0);
                OddServer stalling =
                        new OddServer(socket -> socket.getOutputStream().write('N'))) {
            for (int i = 0; i < 20; i++) {
                expect("failed at login: *timed out", Map.of("uri", "redis://" + silent.address()));
                expect("failed at tls: *timed out", Map.of("uri", "rediss://" + drip.address()));
                expect("failed at login: ", Map.of("uri", "redis://" + flood.address()));
                expect("failed at connect: *timed out", Map.of("uri", "mysql://" + silent.address() + "/d"));
                expect("failed at login: ", Map.of("uri", "postgres://u:p@" + stalling.address() + "/d"));
            }
            assertOutcomes("--drivers", jarOf(org.postgresql.Driver.class), "--timeout", "3");
        }
    }

    /** A listener whose queue is full drops what comes, as a firewall does. */
    @ParameterizedTest
    @CsvSource({"true, firewall", "false, tunnel"})
    void aTimeOutAndAnUnknownNameAreToldApart(boolean onPlatform, String advice) throws IOException {
        try (ServerSocket full = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                Socket first = new Socket(full.getInetAddress(), full.getLocalPort());
                Socket second = new Socket(full.getInetAddress(), full.getLocalPort())) {
            variables.put("VCAP_APPLICATION", onPlatform ? "{}" : "");
            expect("failed at connect: *timed out*" + advice, Map.of("uri", "redis://127.0.0.1:" + first.getPort()));
            expect("failed at connect: *name is unknown", Map.of("uri", "redis://gone.invalid:" + second.getPort()));

            assertOutcomes("--timeout", "2");
        }
    }

    @Test
    void aBindingThatCannotBeUsedFails() {
        String uri = Postgres.uri("app", "127.0.0.1", "shop");
        javaOptions = "-Djava.io.tmpdir=" + Fixtures.write(folder.resolve("a-file"), "");
        expect(
                "failed at connect: the binding is unusable: *java.io.tmpdir",
                Map.of("uri", uri, "ca", Certificates.CA));
        expect(
                "failed at connect: the binding is unusable: ",
                Map.of("uri", uri, "ca", Certificates.CA.substring(0, 300)));

        assertOutcomes();
    }

    @Test
    void nothingIsDialledPastAProxy() throws IOException {
        try (OddServer proxy = new OddServer(socket -> {})) {
            String[] at = proxy.address().split(":");
            javaOptions = "-Dhttps.proxyHost=%s -Dhttps.proxyPort=%s -Dhttp.nonProxyHosts=direct.invalid"
                    .formatted(at[0], at[1]);
            variables.put("HTTP_PROXY", "http://" + proxy.address());
            expect(
                    "not checked: the client may go through a proxy, by the JVM's proxy settings*",
                    Map.of("url", "https://far.invalid", "token", SECRET),
                    "vault");
            expect(
                    "failed at connect: *name is unknown",
                    Map.of("url", "https://direct.invalid", "token", SECRET),
                    "vault");
            expect("failed at connect: *name is unknown", Map.of("uri", "rediss://far.invalid"));
            expect(
                    "not checked: *by the URL's socksProxyHost*",
                    Map.of("uri", "mysql://u:p@far.invalid/d?socksProxyHost=" + at[0]));
            expect(
                    "not checked: *by HTTP_PROXY*",
                    Map.of(
                            "endpoint",
                            "http://far.invalid",
                            "access_key_id",
                            "a",
                            "secret_access_key",
                            SECRET,
                            "bucket",
                            "b"),
                    "s3");

            assertOutcomes();
            assertThat(proxy.connections).hasValue(0);
        }
    }

    @Test
    void namesChooseBindingsAndScriptsGetJson() {
        expect("", Map.of("uri", Postgres.uri("app", "127.0.0.1", "shop")));
        expect("", Map.of("uri", "redis://127.0.0.1:1"));

        assertThat(run("b0").exit()).isZero();
        assertThat(run("absent").exit()).isEqualTo(2);
        assertThat(Fixtures.parse(run("b1", "--json").out()).asJsonArray())
                .singleElement()
                .asString()
                .contains("\"status\":\"failed\"", "\"failedAt\":\"connect\"", "127.0.0.1:1");
    }
}
