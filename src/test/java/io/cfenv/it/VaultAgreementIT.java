package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import io.cfenv.connection.Connection;
import io.cfenv.internal.data.JsonWriter;
import java.net.http.HttpClient;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.io.TempDir;

/** Vault, judged by the calls of quarkus-vault, which sends no client certificate and always checks the name. */
class VaultAgreementIT extends AgreementContract {
    private static final String TOKEN = "app-" + SECRET;

    @TempDir
    static Path folder;

    private final List<AutoCloseable> started = new ArrayList<>();

    @AfterAll
    void stop() throws Exception {
        for (AutoCloseable server : started) {
            server.close();
        }
    }

    private <T extends AutoCloseable> T keep(T server) {
        started.add(server);
        return server;
    }

    @Override
    void use(Connection connection) throws Exception {
        Connection.Vault vault = (Connection.Vault) connection;
        HttpClient http = Web.client(vault.getCaCertificate().orElse(null), false);
        String token = vault.getToken().isEmpty()
                ? Web.json(
                                http,
                                vault.getUrl() + "/v1/auth/approle/login",
                                JsonWriter.write(Map.of("role_id", "r", "secret_id", SECRET)))
                        .getJsonObject("auth")
                        .getString("client_token")
                : vault.getToken();
        assertThat(Web.call(http, vault.getUrl() + "/v1/" + VaultServer.MOUNT + "/probe", null, "X-Vault-Token", token))
                .contains("from-vault");
    }

    private static Trial token(String fault, String says, String url, String token) {
        return trial(fault, says, Map.of("address", url, "token", token), "vault");
    }

    private static Trial trusting(String fault, String says, String url, String ca) {
        return trial(fault, says, Map.of("address", url, "token", TOKEN, "ca", ca), "vault");
    }

    private static Trial role(String fault, String says, int port) {
        return trial(
                fault,
                says,
                Map.of("address", "http://127.0.0.1:" + port, "role_id", "r", "secret_id", SECRET),
                "vault");
    }

    @Override
    List<Trial> trials() throws Exception {
        VaultServer vault = keep(new VaultServer(folder.resolve("open"))).open();
        VaultServer sealed = keep(new VaultServer(folder.resolve("sealed")));
        vault.token(TOKEN, true);
        vault.role("r", SECRET);
        vault.post("auth/token/create", Map.of("id", "once", "policies", List.of("app"), "num_uses", 1));
        vault.post("auth/token/revoke", Map.of("token", vault.token("revoked", true)));
        String plain = "http://127.0.0.1:" + vault.plain;
        String secure = "https://127.0.0.1:" + vault.secure;
        String mutual = "https://127.0.0.1:" + vault.mutual;
        String otherName = "https://localhost:" + vault.secure;
        OddServer mail =
                keep(new OddServer(socket -> socket.getOutputStream().write(new byte[] {'2', '2', '0', '\r', '\n'})));
        return List.of(
                token("healthy", "ok (connect, login)", plain, TOKEN),
                trusting("healthy over TLS", "ok (connect, tls, login)", secure, Certificates.CA),
                token(
                        "a token that may not look itself up",
                        "ok (connect, login)",
                        plain,
                        vault.token("narrow", false)),
                token("a token that works once", "ok (connect, login)", plain, "once"),
                token("the URL of its API", "failed at login: *no Vault at this URL", plain + "/v1", TOKEN),
                token("the URL of its pages", "failed at login: *no Vault at this URL", plain + "/ui", TOKEN),
                token("a wrong token", "failed at login: *(HTTP 403)*options.token", plain, SECRET),
                token("a revoked token", "failed at login: *(HTTP 403)", plain, "revoked"),
                role("a role whose secret works once", "ok (connect); login not tried: *", vault.plain),
                token("sealed", "failed at login: *is sealed", "http://127.0.0.1:" + sealed.plain, TOKEN),
                role("sealed, with a role", "failed at login: *is sealed", sealed.plain),
                token("http to the TLS port", "failed at tls: *expects TLS", "http://127.0.0.1:" + vault.secure, TOKEN),
                role("http to the TLS port, with a role", "failed at tls: *expects TLS", vault.secure),
                token(
                        "TLS to the plain port",
                        "failed at tls: *speaks no TLS",
                        "https://127.0.0.1:" + vault.plain,
                        TOKEN),
                trusting("a wrong CA", "failed at tls: *not signed by", secure, Certificates.OTHER_CA),
                token("no CA", "failed at tls: *not signed by", secure, TOKEN),
                trusting(
                        "another name",
                        "failed at tls: *another name*checks it even under",
                        otherName,
                        Certificates.CA),
                trusting("another name under verify-ca", "failed at tls: *another name", otherName, Certificates.CA)
                        .set("tls", "verify-ca"),
                trusting("no client certificate", "failed at tls: *client certificate", mutual, Certificates.CA),
                trial(
                        "a client certificate that the client is not given",
                        "failed at tls: *client certificate",
                        Certificates.with(Certificates.CA, Map.of("address", mutual, "token", TOKEN)),
                        "vault"),
                token("another protocol", "failed at login: *this protocol", "http://" + mail.address(), TOKEN),
                token("a dead port", "failed at connect: *refused", "http://127.0.0.1:" + Running.freePort(), TOKEN),
                token(
                        "a web server that is no Vault",
                        "failed at login: *(HTTP 404)",
                        "http://" + keep(OddServer.answering("404 Not Found")).address(),
                        TOKEN),
                token(
                        "too many requests",
                        "failed at login: *too many requests (HTTP 429)",
                        "http://" + keep(OddServer.answering("429 Slow")).address(),
                        TOKEN),
                token(
                        "a gateway with nothing behind it",
                        "failed at login: *not available (HTTP 502)",
                        "http://" + keep(OddServer.answering("502 Bad Gateway")).address(),
                        TOKEN));
    }
}
