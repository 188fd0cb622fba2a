package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import io.cfenv.internal.check.Check;
import io.cfenv.internal.check.Result;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** PostgreSQL, with pgjdbc. */
class PostgresAgreementIT extends SqlAgreementContract {
    private static final String RULES = """
            host all app,busy,stranger,shut all scram-sha-256
            hostssl all client all scram-sha-256 clientcert=verify-full
            hostssl all secure all scram-sha-256
            hostnossl all plain all scram-sha-256
            host all banned all reject
            """;

    private String primary;
    /** It takes no writes, which is how the driver knows a standby. Its certificate has expired. */
    private String standby;

    private String noTls;
    private String closing;
    private Path log;

    PostgresAgreementIT() {
        super("postgres");
    }

    @BeforeAll
    void start() throws Exception {
        Path usual = folder();
        Path old = folder();
        Certificates.writeForServer(usual);
        ExpiredCertificate.writeForServer(old);
        log = usual.resolve("log");
        primary = start(Postgres.withTls(
                        usual,
                        RULES + "host all remote all "
                                + closedLater(new RadiusServer()).method())
                .setServerConfig("log_connections", "on")
                .setErrorRedirector(ProcessBuilder.Redirect.appendTo(log.toFile()))
                .setOutputRedirector(ProcessBuilder.Redirect.appendTo(log.toFile())));
        standby = start(Postgres.withTls(old, RULES), "alter database shop set default_transaction_read_only = on");
        noTls = start(
                Postgres.withTls(usual, RULES).setServerConfig("ssl", "off"),
                "revoke connect on database postgres from public");

        // A server that is asked to stop waits for its sessions, and meanwhile answers as one that is starting.
        Path data = folder().resolve("data");
        EmbeddedPostgres last = closedLater(
                Postgres.withTls(usual, RULES).setDataDirectory(data).start());
        closedLater(last.getPostgresDatabase().getConnection());
        ProcessHandle.of(Long.parseLong(
                        Files.readAllLines(data.resolve("postmaster.pid")).get(0)))
                .orElseThrow()
                .destroy();
        closing = "127.0.0.1:" + last.getPort();
    }

    private String start(EmbeddedPostgres.Builder builder, String... more) throws Exception {
        EmbeddedPostgres server = closedLater(builder.start());
        try (java.sql.Connection admin = server.getPostgresDatabase().getConnection();
                Statement sql = admin.createStatement()) {
            for (String user : List.of(
                    "app",
                    "client",
                    "secure",
                    "plain",
                    "banned",
                    "unlisted",
                    "busy connection limit 0",
                    "shut nologin")) {
                sql.execute("create user " + user + " password '" + Postgres.PASSWORD + "'");
            }
            sql.execute("create database shop");
            for (String statement : more) {
                sql.execute(statement);
            }
        }
        return "127.0.0.1:" + server.getPort();
    }

    @Override
    List<Trial> trials() throws Exception {
        String app = uri("app", primary);
        String rules = "failed at login: *pg_hba.conf does not admit";
        List<Trial> trials = sharedTrials(primary, standby, "connectTimeout=1");
        trials.addAll(hungTrials(primary, "?sslmode=disable", 1));
        trials.addAll(List.of(
                trial("expired certificate, not verified", ALL + "; warning: *ended on*", uri("app", standby))
                        .set("tls", "require"),
                trial(
                        "closed database",
                        "failed at login: *closed to this user",
                        uri("app", noTls).replace("/shop", "/postgres")),
                trial(
                        "needless client certificate of another CA",
                        ALL + "; warning: *client certificate of another CA*",
                        Map.of(
                                "uri",
                                app,
                                "ca",
                                Certificates.CA,
                                "client_cert",
                                Certificates.OTHER_CA,
                                "client_key",
                                Certificates.key("other"))),
                trial(
                        "database takes no connections",
                        "failed at login: *takes no connections",
                        app.replace("/shop", "/template0")),
                trial("TLS allowed", PLAIN, app + "?sslmode=allow"),
                trial("no TLS offered", PLAIN, uri("app", noTls)),
                trial(
                        "no TLS offered, but required",
                        "failed at tls: *speaks no TLS",
                        uri("app", noTls) + "?sslmode=require"),
                trial("only plain text admitted", PLAIN, uri("plain", primary)),
                trial(
                        "only plain text admitted, wrong password",
                        "failed at login: *refuses the login",
                        Map.of("uri", uri("plain", primary), "password", SECRET)),
                trial("only plain text admitted, TLS required", rules, uri("plain", primary) + "?sslmode=require"),
                trial("only TLS admitted", PLAIN, uri("secure", primary)),
                trial("only TLS admitted, and allowed", PLAIN, uri("secure", primary) + "?sslmode=allow"),
                trial(
                        "only TLS admitted, TLS off",
                        rules + "*in plain text*tls=require",
                        uri("secure", primary) + "?sslmode=disable"),
                trial(
                        "client certificate missing, TLS preferred",
                        "failed at tls: *demands a client certificate",
                        uri("client", primary)),
                trial("rejected by pg_hba.conf", rules + "*Ask", uri("banned", primary)),
                trial("not in pg_hba.conf", rules + "*Ask", uri("unlisted", primary)),
                trial("not in pg_hba.conf, no TLS offered", rules, uri("unlisted", noTls)),
                trial("role may not log in", "failed at login: *may not log in", uri("shut", primary)),
                trial("no password", "failed at login: *binding has none", "postgres://app@" + primary + "/shop")));
        trials.addAll(severalServers());
        return trials;
    }

    private List<Trial> severalServers() throws Exception {
        String app = uri("app", primary);
        String wants = "?target_session_attrs=";
        return List.of(
                trial(
                        "standby wanted of a primary",
                        "failed at login: *no server is a standby",
                        app + wants + "standby"),
                trial(
                        "primary wanted of a standby",
                        "failed at login: *no server is a primary",
                        uri("app", standby) + wants + "read-write"),
                trial("standby preferred of a primary", PLAIN, app + wants + "prefer-standby"),
                trial(
                                "first server hangs, TLS preferred",
                                PLAIN + "; warning: some versions of pgjdbc wait*",
                                uri(
                                        "app",
                                        closedLater(new OddServer(socket -> {})).address() + "," + primary))
                        .within(4),
                trial("standby comes last", PLAIN, uri("app", primary + "," + standby) + wants + "standby"),
                trial("primary comes last", PLAIN, uri("app", standby + "," + primary) + wants + "primary"),
                trial(
                        "primary is dead",
                        "failed at login: *no server is a primary",
                        uri("app", DEAD + "," + standby) + wants + "primary"),
                trial("server is stopping", "failed at login: *starting or stopping", uri("app", closing)),
                trial(
                        "first server is stopping",
                        PLAIN + "; warning: *starting or stopping*",
                        uri("app", closing + "," + primary)));
    }

    /**
     * The server logs each password that it refuses or accepts. Left to itself, pgjdbc tries the next address, and where a
     * directory refused the password, as for "remote", the other of TLS and plain text too.
     */
    @ParameterizedTest
    @CsvSource({
        "app, false, prefer",
        "app, false, allow",
        "plain, false, prefer",
        "secure, false, allow",
        "shut, true, prefer",
        "remote, false, prefer",
        "remote, false, allow"
    })
    void aRefusedLoginSendsItsPasswordOnce(String user, boolean right, String mode) throws Exception {
        int before = Files.readAllLines(log).size();

        Result result = check(
                Map.of(
                        "uri",
                        uri(user, primary + "," + primary.replace("127.0.0.1", "localhost")) + "?sslmode=" + mode,
                        "password",
                        right ? Postgres.PASSWORD : SECRET),
                Map.of());

        assertThat(result.failedAt()).isEqualTo("login");
        assertThat(Files.readAllLines(log).stream().skip(before))
                .filteredOn(line -> line.matches(".*(authentication failed|connection authenticated).*"))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"busy, true", "remote, false"})
    void aStartTriesAgainOnlyWhatMayPass(String user, boolean again) throws Exception {
        int before = Files.readAllLines(log).size();

        check(
                Check.patient(false, getClass().getClassLoader(), Duration.ofSeconds(3)),
                Map.of("uri", uri(user, primary)),
                Map.of());

        assertThat(Files.readAllLines(log).stream().skip(before))
                .filteredOn(line -> line.matches(".*FATAL.*(too many connections|authentication failed).*"))
                .hasSizeBetween(again ? 2 : 1, again ? 10 : 1);
    }

    /** The reactive client takes its addresses in turns, or gets only the first where the binding wants a primary. */
    @ParameterizedTest
    @CsvSource({"false, any, failed", "true, any, failed", "false, primary, ok", "true, primary, failed"})
    void theReactiveClientDoesNotFailOver(boolean deadFirst, String wanted, String status) {
        String hosts = deadFirst ? DEAD + "," + primary : primary + "," + DEAD;

        Result result = check(
                Map.of("uri", uri("app", hosts) + "?target_session_attrs=" + wanted),
                Map.of("quarkus.datasource.reactive.url", "postgresql://" + primary));

        assertThat(result.status()).as(result.line()).isEqualTo(status);
    }
}
