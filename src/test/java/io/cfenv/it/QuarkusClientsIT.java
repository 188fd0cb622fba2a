package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static io.cfenv.it.Postgres.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import io.cfenv.Service;
import io.cfenv.internal.data.Percent;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One packaged application with every other client, against real servers. */
@Tag("full")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class QuarkusClientsIT {
    private static final String ENCODED = Percent.encode(PASSWORD, "");
    private static final List<String> CLIENTS = List.of("mariadb", "connector-j", "reactive", "redis", "mongodb", "s3");

    private final Map<String, Integer> plain = new HashMap<>();
    private final Map<String, Integer> secure = new HashMap<>();
    private final List<Running> mongos = new ArrayList<>();
    private Path folder;
    private Servers servers;

    @BeforeAll
    void startServers(@TempDir Path temporary) throws Exception {
        folder = temporary;
        servers = new Servers(folder);
        plain.put("redis", servers.redis(securePort("redis")));
        plain.put("cluster", servers.redisCluster());
        plain.put("sentinel", servers.redisSentinel(plain.get("redis")));
        plain.put("rabbitmq", servers.rabbitmq(securePort("rabbitmq")));
        plain.put("s3", servers.s3(securePort("s3")));
        plain.put("mariadb", servers.mariadb());
        secure.put("mariadb", plain.get("mariadb"));
        plain.put("mysql", servers.mysql());
        secure.put("mysql", plain.get("mysql"));
        mongos.add(Mongo.plain(folder));
        mongos.add(Mongo.secure(folder));
        plain.put("mongodb", mongos.get(0).port());
        secure.put("mongodb", mongos.get(1).port());
    }

    private int securePort(String server) {
        return secure.computeIfAbsent(server, name -> Running.freePort());
    }

    @AfterAll
    void stopServers() {
        mongos.forEach(Running::close);
        servers.close();
    }

    /** With no CA, the bindings are for plain text. */
    private Map<String, String> bindings(int port, String host, String ca) {
        Map<String, Integer> ports = ca == null ? plain : secure;
        UnaryOperator<Map<String, ?>> tls =
                credentials -> ca == null ? credentials : Certificates.with(ca, credentials);
        Function<String, String> at = server -> "@" + host + ":" + ports.get(server);
        String user = Certificates.CA.equals(ca) ? "client" : "app";
        String mysql = "mysql://" + user + ":" + ENCODED + at.apply("mysql") + "/shop?allowPublicKeyRetrieval=true";
        return Platform.variables(
                port,
                binding(
                        "db",
                        tls.apply(Map.of(
                                "jdbcUrl",
                                "jdbc:mysql://" + host + ":" + ports.get("mariadb") + "/shop?useSSL=false&user=" + user
                                        + "&password=" + ENCODED))),
                binding("connector-j", tls.apply(Map.of("uri", mysql))),
                binding("cache", tls.apply(Map.of("uri", "redis://app:" + ENCODED + at.apply("redis") + "/2"))),
                binding(
                        "cluster",
                        Map.of(
                                "host",
                                "127.0.0.1",
                                "port",
                                plain.get("cluster"),
                                "password",
                                PASSWORD,
                                "cluster_mode",
                                true),
                        "redis"),
                binding(
                        "sentinel",
                        Map.of(
                                "master_name",
                                "main",
                                "password",
                                PASSWORD,
                                "sentinels",
                                List.of("127.0.0.1:" + plain.get("sentinel"))),
                        "redis"),
                binding(
                        "documents",
                        tls.apply(Map.of(
                                "uri",
                                "mongodb://app:" + PASSWORD + at.apply("mongodb") + "/shop?authSource=admin",
                                "password",
                                PASSWORD))),
                // Nothing listens at the first address, so every trip shows failover.
                binding(
                        "queue",
                        tls.apply(Map.of(
                                "uris",
                                Stream.of("@" + host + ":1", at.apply("rabbitmq"))
                                        .map(node -> "amqp://app:" + ENCODED + node + "/a%2Fb")
                                        .toList()))),
                binding(
                        "files",
                        tls.apply(Map.of(
                                "endpoint",
                                "http://" + host + ":" + ports.get("s3"),
                                "bucket",
                                "b" + port,
                                "region",
                                "us-east-1",
                                "access_key_id",
                                "app",
                                "secret_access_key",
                                PASSWORD))));
    }

    private Running start(String host, String ca, String... settings) {
        int port = Running.freePort();
        return start(port, bindings(port, host, ca), settings);
    }

    private Running start(int port, Map<String, String> variables, String... settings) {
        variables.putAll(Map.of(
                "CFENV_AUTOCONFIG_JDBC_SERVICE",
                "db",
                "CFENV_AUTOCONFIG_REDIS_SERVICE",
                "cache",
                "AWS_EC2_METADATA_DISABLED",
                "true",
                "AWS_REQUEST_CHECKSUM_CALCULATION",
                "when_required"));
        return Applications.quarkus("quarkus-clients", folder, port, variables, settings)
                .awaitLog(QuarkusIT.READY);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyClientWritesAndReadsBack(boolean tls) {
        try (Running app = start("127.0.0.1", tls ? Certificates.CA : null, ServicesIT.GATE)) {
            String steps = tls ? ": ok (connect, tls, login)" : ": ok (connect, login)";
            assertThat(app.log()).contains("documents" + steps, "queue" + steps);
            assertThat(Stream.concat(CLIENTS.stream(), Stream.of("cluster", "sentinel", "rabbitmq")))
                    .allSatisfy(client -> assertThat(app.get("/trip/%s?value=%s", client, client + tls))
                            .as(app.log())
                            .matches(client + tls + "(@shop)?"));
            assertThat(app.log()).doesNotContain("Unrecognized", "tls-insecure", SECRET);
        }
    }

    @ParameterizedTest
    @CsvSource({"127.0.0.1, other", "localhost, ca"})
    void everyClientRefusesAWrongCaOrHostName(String host, String ca) {
        String cause = "(?i)PKIX|trust anchor|certification path|No name matching|subject alternative|verify|identity";
        try (Running app =
                start(host, Certificates.certificate(ca), "-Dcfenv.check=warn", "-Dcfenv.check-timeout=15")) {
            assertThat(app.log())
                    .containsPattern(ca.equals("other") ? "queue: failed" : "queue: ok .*login.*is for another name");

            assertThat(CLIENTS)
                    .allSatisfy(client -> assertThat(app.get("/trip/%s?value=v", client))
                            .as(client)
                            .startsWith("failed")
                            .containsPattern(cause));
            // Vert.x's RabbitMQ client checks the CA but has no way to check the name, as docs/connections.md says.
            assertThat(app.get("/trip/rabbitmq?value=v")).startsWith(ca.equals("other") ? "failed" : "v");
            assertThat(app.log())
                    .contains("checks its server's CA but not its host name")
                    .doesNotContain(SECRET);
        }
    }

    @ParameterizedTest
    @CsvSource({"verify-ca, ca", "require, other"})
    void aSettingChecksLessWhereItSaysSo(String mode, String ca) {
        String[] settings = Stream.of("db", "connector-j", "cache", "documents", "queue")
                .map(name -> "-Dcfenv.connections." + name + ".tls=" + mode)
                .toArray(String[]::new);
        try (Running app = start("localhost", Certificates.certificate(ca), settings)) {
            assertThat(List.of("mariadb", "connector-j", "reactive", "redis", "mongodb", "rabbitmq"))
                    .allSatisfy(client -> assertThat(app.get("/trip/%s?value=less", client))
                            .as(client)
                            .startsWith("less"));
        }
    }

    /** No binding has a CA. Only MongoDB and RabbitMQ, whose servers demand one, keep the client certificate. */
    @ParameterizedTest
    @CsvSource({"ca, true", "other, false"})
    void everyClientAndTheCheckTrustTheOperatorsAuthority(String authority, boolean works) throws Exception {
        int port = Running.freePort();
        int cache = Running.freePort();
        Map<String, String> variables = bindings(port, "127.0.0.1", Certificates.OTHER_CA);
        List<Map<?, ?>> bindings = new ArrayList<>();
        List<String> settings = new ArrayList<>(List.of(
                "-Dquarkus.redis.tls.trust-all=false",
                "-Drabbitmq-trust-all=false",
                "-Dcfenv.check=warn",
                "-Dcfenv.connections.cache.address=127.0.0.1:" + cache));
        for (Service service : Fixtures.withServices(variables.get("VCAP_SERVICES"))
                .getServices()
                .values()) {

            Map<String, Object> credentials =
                    new HashMap<>(service.getCredentials().asMap());
            if (credentials.remove("ca_certificate") != null) {
                settings.add("-Dcfenv.connections." + service.getName() + ".tls=verify-full");
            }
            if (!List.of("documents", "queue").contains(service.getName())) {
                credentials.keySet().removeAll(List.of("client_cert", "client_key"));
            }
            bindings.add(
                    binding(service.getName(), credentials, service.getTags().toArray(String[]::new)));
        }
        variables.put("VCAP_SERVICES", Fixtures.services(bindings.toArray(Map[]::new)));
        variables.put(
                "CF_SYSTEM_CERT_PATH",
                Fixtures.write(folder.resolve("system/ca.crt"), Certificates.certificate(authority))
                        .getParent()
                        .toString());

        try (Valkey tanzu = new Valkey(folder)) {
            tanzu.locked("user app on '>" + PASSWORD + "' ~* &* +@all\ntls-auth-clients no\n" + Valkey.tls(cache));
            try (Running app = start(port, variables, settings.toArray(String[]::new))) {
                assertThat(List.of("db", "connector-j", "cache", "documents", "queue", "files"))
                        .allSatisfy(name -> assertThat(app.log())
                                .contains("Check of " + name + (works ? ": ok (connect, tls" : ": failed at tls")));
                assertThat(
                                works
                                        ? Stream.concat(CLIENTS.stream(), Stream.of("rabbitmq"))
                                        : Stream.of("mariadb", "redis"))
                        .allSatisfy(client -> assertThat(app.get("/trip/%s?value=operator", client))
                                .as(client)
                                .startsWith(works ? "operator" : "failed"));
            }
        }
    }

    @Test
    void aChannelWhoseHostIsSetUnderQuarkusOwnSpellingGetsNoPassword() {
        try (Running app = start("127.0.0.1", null, "-Dquarkus.messaging.incoming.in.host=localhost")) {
            assertThat(app.log())
                    .containsPattern("incoming\\.in\\.\\* is left alone.*set higher up")
                    .contains("outgoing.out.* is configured");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "127.0.0.1, ca, verify-full, true",
        "localhost, ca, verify-full, false",
        "localhost, ca, verify-ca, true",
        "localhost, other, verify-ca, false",
        "localhost, , require, true"
    })
    void mariaDbsSecondVersionKeepsTls(String host, String ca, String mode, boolean connects) throws Exception {
        Map<String, Object> credentials = new HashMap<>(
                Map.of("uri", "mariadb://" + host + ":" + plain.get("mariadb") + "/shop", "sslmode", mode));
        if (ca != null) {
            credentials.put("ca", Certificates.certificate(ca));
        }
        Properties login = new Properties();
        login.putAll(Map.of("user", "app", "password", PASSWORD));
        URL jar = Downloads.file("org.mariadb.jdbc:mariadb-java-client:2.7.12:jar")
                .toUri()
                .toURL();
        try (URLClassLoader loader = new URLClassLoader(new URL[] {jar}, ClassLoader.getPlatformClassLoader())) {
            java.sql.Driver driver = (java.sql.Driver)
                    loader.loadClass("org.mariadb.jdbc.Driver").getConstructor().newInstance();
            String cipher;
            try (java.sql.Connection connection =
                            driver.connect(Fixtures.jdbc(credentials).getUrl(), login);
                    java.sql.ResultSet rows =
                            connection.createStatement().executeQuery("show status like 'Ssl_cipher'")) {
                cipher = rows.next() ? rows.getString(2) : "";
            } catch (java.sql.SQLException refused) {
                cipher = "refused: " + refused.getMessage();
            }
            assertThat(cipher).matches(connects ? "(TLS|ECDHE).+" : "(?s)refused: .*(PKIX|hostname).*");
        }
    }
}
