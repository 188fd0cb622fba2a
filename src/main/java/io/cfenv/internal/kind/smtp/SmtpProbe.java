package io.cfenv.internal.kind.smtp;

import static io.cfenv.internal.connection.Field.PASSWORD;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.cfenv.connection.Connection;
import io.cfenv.internal.check.Attempt;
import io.cfenv.internal.check.Failure;
import io.cfenv.internal.check.Probe;
import io.cfenv.internal.check.TlsStep;
import io.cfenv.internal.check.Wire;
import io.cfenv.internal.connection.TlsMode;
import java.io.IOException;
import java.util.Base64;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** SMTP: STARTTLS, and AUTH by PLAIN or LOGIN. No mail is begun. */
final class SmtpProbe implements Probe {
    private static final int MAX_LINES = 100;

    /** The client checks all or nothing, and all where it upgrades unasked. */
    @Override
    public TlsMode mode(TlsMode asked) {
        return asked.isOn() && !asked.verifies() ? asked : TlsMode.VERIFY_FULL;
    }

    @Override
    public boolean greet(Wire wire, Attempt attempt) throws Failure, IOException {
        Connection.Smtp smtp = (Connection.Smtp) attempt.connection;
        if (smtp.isTls()) {
            return true;
        }
        awaitWelcome(wire, Failure.CONNECT);
        String unsaid = ((SmtpConnection) attempt.connection).upgrade().name();
        String upgrade = smtp.isStartTls() ? "REQUIRED" : clientKey(attempt, "start-tls", unsaid);
        if (upgrade.equals("DISABLED")) {
            return false;
        }
        boolean upgrades =
                hello(wire).contains("STARTTLS") && ask(wire, "STARTTLS").startsWith("220");
        if (!upgrades && clientKey(attempt, "start-tls", upgrade).equals("REQUIRED")) {
            throw TlsStep.noTls(attempt);
        }
        if (!upgrades && smtp.isStartTls()) {
            throw Failure.cannotKnow("the server offers no STARTTLS, and we send no login in plain text");
        }
        return upgrades;
    }

    /** As the mailer was given it, which may be the application's own choice. */
    private static String clientKey(Attempt attempt, String name, String otherwise) {
        return attempt.target.client().entrySet().stream()
                .filter(key -> key.getKey().endsWith("." + name))
                .map(key -> key.getValue().toUpperCase(Locale.ROOT))
                .findFirst()
                .orElse(otherwise);
    }

    private static void awaitWelcome(Wire wire, String step) throws Failure, IOException {
        String welcome = unlessPutOff(reply(wire), step);
        if (welcome.startsWith("554")) {
            throw new Failure(
                    step,
                    "the server turns this client away (SMTP 554)",
                    "Have its operator allow the address that the application sends from.");
        }
        expect("220", welcome);
    }

    /** SMTP's codes from 400 to 499 ask to come back later. */
    private static String unlessPutOff(String reply, String step) throws Failure {
        if (reply.startsWith("4")) {
            throw Failure.thatMayPass(
                    step,
                    "the server declines for now (SMTP " + reply.substring(0, 3) + ")",
                    "Wait for it, or ask its operator.");
        }
        return reply;
    }

    @Override
    public @Nullable String logIn(Wire wire, Attempt attempt) throws Failure, IOException {
        Connection.Smtp smtp = (Connection.Smtp) attempt.connection;
        if (smtp.isTls()) {
            awaitWelcome(wire, Failure.LOGIN);
        }
        if (smtp.getPassword().isEmpty()) {
            return "the binding has none";
        }
        String offers = hello(wire);
        String user = smtp.getUsername().orElse("");
        String answer;
        if (offers.matches("(?s).*AUTH[^\n]*PLAIN.*")) {
            answer = ask(
                    wire,
                    "AUTH PLAIN "
                            + base64("\0" + user + "\0" + smtp.getPassword().get()));
        } else if (offers.matches("(?s).*AUTH[^\n]*LOGIN.*")) {
            expect("334", ask(wire, "AUTH LOGIN"));
            expect("334", ask(wire, base64(user)));
            answer = ask(wire, base64(smtp.getPassword().get()));
        } else if (!offers.contains("AUTH")
                && clientKey(attempt, "login", "REQUIRED").equals("REQUIRED")) {
            throw new Failure(
                    Failure.LOGIN,
                    "the server offers no login, which the client insists on",
                    "It may offer one only over TLS: check " + attempt.setting("tls")
                            + ". If it needs none, set quarkus.mailer.login=NONE.");
        } else {
            return "the server offers neither PLAIN nor LOGIN";
        }
        if (!answer.startsWith("235")) {
            throw attempt.refusedLogin("SMTP " + answer.substring(0, 3), PASSWORD);
        }
        return null;
    }

    private static String hello(Wire wire) throws IOException {
        return expect("250", ask(wire, "EHLO localhost")).toUpperCase(Locale.ROOT);
    }

    private static String ask(Wire wire, String command) throws IOException {
        wire.write(command + "\r\n");
        return reply(wire);
    }

    /** All its lines. It begins with three digits. */
    private static String reply(Wire wire) throws IOException {
        StringBuilder reply = new StringBuilder();
        for (int i = 0; i < MAX_LINES; i++) {
            String line = wire.line();
            if (!line.matches("(?s)\\d{3}.*")) {
                break;
            }
            reply.append(line).append('\n');
            if (!line.startsWith("-", 3)) {
                return reply.toString();
            }
        }
        throw new IOException();
    }

    private static String expect(String code, String reply) throws IOException {
        if (!reply.startsWith(code)) {
            throw new IOException();
        }
        return reply;
    }

    private static String base64(String text) {
        return Base64.getEncoder().encodeToString(text.getBytes(UTF_8));
    }
}
