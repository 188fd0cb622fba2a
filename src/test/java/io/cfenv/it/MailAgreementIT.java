package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.it.Postgres.PASSWORD;
import static java.nio.charset.StandardCharsets.US_ASCII;

import io.cfenv.Certificates;
import io.cfenv.connection.Connection;
import io.cfenv.internal.connection.BasicConnection;
import io.vertx.core.Vertx;
import io.vertx.ext.mail.LoginOption;
import io.vertx.ext.mail.MailClient;
import io.vertx.ext.mail.MailConfig;
import io.vertx.ext.mail.MailMessage;
import io.vertx.ext.mail.StartTLSOptions;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;

/** GreenMail, judged by the client of Quarkus' mailer. */
class MailAgreementIT extends AgreementContract {
    private static final String ALL = "ok (connect, tls, login)";

    private final Vertx vertx = Vertx.vertx();
    private final List<AutoCloseable> started = new ArrayList<>();

    @AfterAll
    void stop() throws Exception {
        for (AutoCloseable server : started) {
            server.close();
        }
        VertxClients.await(vertx.close(), 30);
    }

    @Override
    void use(Connection connection) throws Exception {
        use(connection, 30);
    }

    private void use(Connection connection, int seconds) throws Exception {
        Connection.Smtp smtp = (Connection.Smtp) connection;
        boolean unsaid = ((BasicConnection) smtp).security().isGuess() && !smtp.isTls();
        MailConfig config = new MailConfig()
                .setHostname(smtp.getHost())
                .setPort(smtp.getPort())
                .setOwnHostname("localhost")
                .setSsl(smtp.isTls())
                .setStarttls(
                        smtp.isStartTls()
                                ? StartTLSOptions.REQUIRED
                                : unsaid ? StartTLSOptions.OPTIONAL : StartTLSOptions.DISABLED)
                .setLogin(smtp.getPassword().isPresent() ? LoginOption.REQUIRED : LoginOption.NONE)
                .setUsername(smtp.getUsername().orElse(null))
                .setPassword(smtp.getPassword().orElse(null));
        VertxClients.giveCertificates(smtp, config);
        MailClient client = MailClient.create(vertx, config);
        try {
            VertxClients.await(client.sendMail(new MailMessage("a@example.com", "app@example.com", "s", "t")), seconds);
        } finally {
            client.close();
        }
    }

    /** A server that says its lines in turn, each after a line of the client's. */
    private String saying(String... replies) throws IOException {
        OddServer server = new OddServer(socket -> {
            BufferedReader client = new BufferedReader(new InputStreamReader(socket.getInputStream(), US_ASCII));
            for (String reply : replies) {
                socket.getOutputStream().write((reply + "\r\n").getBytes(US_ASCII));
                client.readLine();
            }
            socket.close();
        });
        started.add(server);
        return "smtp://app@" + server.address();
    }

    private static Map<String, Object> secure(String uri, String password, String ca) {
        return Map.of("uri", uri, "password", password, "ca", ca);
    }

    private static Map<String, Object> plain(String uri, String password) {
        return Map.of("uri", uri, "password", password, "starttls", false);
    }

    @Override
    List<Trial> trials() throws Exception {
        MailServer server = new MailServer();
        started.add(server);
        String plain = "smtp://app@127.0.0.1:" + server.mail.getSmtp().getPort();
        String implicit = "smtps://app@127.0.0.1:" + server.implicit.getLocalPort();
        String upgrading = "smtp://app@127.0.0.1:" + server.upgrading.getLocalPort();
        List<Trial> trials = new ArrayList<>(List.of(
                trial("healthy in plain text", "ok (connect, login)", plain(plain, PASSWORD)),
                trial(
                        "healthy with no login",
                        "ok (connect); login not tried: *",
                        Map.of("uri", plain.replace("app@", ""))),
                trial(
                        "a wrong user",
                        "failed at login: *(SMTP 535)",
                        plain(plain.replace("app@", "nobody@"), PASSWORD)),
                trial("no STARTTLS", "failed at tls: *speaks no TLS", secure(plain, PASSWORD, Certificates.CA)),
                trial(
                        "an offer of STARTTLS with an unknown CA",
                        "failed at tls: *not signed by",
                        Map.of("uri", upgrading.replace("app@", ""))),
                trial(
                        "TLS to the plain port",
                        "failed at tls: *speaks no TLS",
                        secure(plain.replace("smtp", "smtps"), PASSWORD, Certificates.CA)),
                trial(
                                "plain text to the TLS port",
                                "failed at connect: *timed out",
                                plain(implicit.replace("smtps", "smtp"), PASSWORD))
                        .within(1)
                        .judgedBy(smtp -> use(smtp, 1)),
                trial("another protocol", "failed at connect: *this protocol", plain(saying("-ERR no"), PASSWORD))
                        .judgedBy(smtp -> use(smtp, 2)),
                trial(
                        "a dead port",
                        "failed at connect: *refused",
                        plain("smtp://app@127.0.0.1:" + Running.freePort(), PASSWORD)),
                trial("a server that is busy", "failed at *for now (SMTP 421)", plain(saying("421 busy"), PASSWORD)),
                trial(
                        "a server that turns us away",
                        "failed at connect: *(SMTP 554)",
                        plain(saying("554 no"), PASSWORD)),
                trial(
                        "a server that offers no login",
                        "failed at login: *offers no login",
                        plain(saying("220 ESMTP", "250 hello"), PASSWORD))));
        for (String uri : List.of(implicit, upgrading)) {
            String how = uri.equals(implicit) ? ", with TLS at once" : ", with STARTTLS";
            Map<String, Object> otherName = secure(uri.replace("127.0.0.1", "localhost"), PASSWORD, Certificates.CA);
            trials.addAll(List.of(
                    trial("healthy" + how, ALL, secure(uri, PASSWORD, Certificates.CA)),
                    trial(
                            "a wrong password" + how,
                            "failed at login: *(SMTP 535)",
                            secure(uri, SECRET, Certificates.CA)),
                    trial(
                            "a wrong CA" + how,
                            "failed at tls: *not signed by",
                            secure(uri, PASSWORD, Certificates.OTHER_CA)),
                    trial("another name" + how, "failed at tls: *another name", otherName),
                    trial("another name under verify-ca" + how, "failed at tls: *another name", otherName)
                            .set("tls", "verify-ca")));
        }
        return trials;
    }
}
