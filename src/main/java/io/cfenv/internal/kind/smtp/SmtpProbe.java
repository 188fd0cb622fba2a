package io.cfenv.internal.kind.smtp;

import static io.cfenv.internal.connection.Field.PASSWORD;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.cfenv.connection.Connection;
import io.cfenv.internal.check.Attempt;
import io.cfenv.internal.check.Failure;
import io.cfenv.internal.check.Probe;
import io.cfenv.internal.check.TlsStep;
import io.cfenv.internal.check.Wire;
import java.io.IOException;
import java.util.Base64;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** SMTP: STARTTLS, and AUTH by PLAIN or LOGIN. No mail is begun. */
final class SmtpProbe implements Probe {
    private static final int MAX_LINES = 100;

    @Override
    public boolean greet(Wire wire, Attempt attempt) throws Failure, IOException {
        Connection.Smtp smtp = (Connection.Smtp) attempt.connection;
        if (smtp.isTls()) {
            return true;
        }
        expect("220", reply(wire));
        if (smtp.isStartTls()
                && !(hello(wire).contains("STARTTLS") && ask(wire, "STARTTLS").startsWith("220"))) {
            throw TlsStep.noTls(attempt);
        }
        return smtp.isStartTls();
    }

    @Override
    public @Nullable String logIn(Wire wire, Attempt attempt) throws Failure, IOException {
        Connection.Smtp smtp = (Connection.Smtp) attempt.connection;
        if (smtp.isTls()) {
            expect("220", reply(wire));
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
