package io.cfenv.internal.kind.kafka;

import static io.cfenv.internal.kind.kafka.KafkaKind.JAAS_LINE;
import static io.cfenv.internal.kind.kafka.KafkaKind.SASL_MECHANISM;
import static io.cfenv.internal.kind.kafka.KafkaKind.SASL_PASSWORD;
import static io.cfenv.internal.kind.kafka.KafkaKind.SASL_USERNAME;

import io.cfenv.CfEnvException;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.recognition.read.BindingFields;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A login by SASL, and the JAAS line in which Kafka takes it.
 *
 * @param given the binding's own line, which is used only for other mechanisms: brokers do not escape theirs
 */
record SaslLogin(Value mechanism, Value username, Value password, Value given) {
    private static final String MODULES = "org.apache.kafka.common.security.";

    static SaslLogin in(BindingFields fields) {
        Value line = fields.find(JAAS_LINE);
        Value mechanism = fields.find(SASL_MECHANISM);
        return new SaslLogin(
                mechanism.as(mechanism.word().toUpperCase(Locale.ROOT)).or(mechanismOf(line)),
                fields.login().username().or(fields.find(SASL_USERNAME)).or(option(line, "username")),
                fields.login().password().or(fields.find(SASL_PASSWORD)).or(option(line, "password")),
                line);
    }

    private static Value mechanismOf(Value line) {
        return line.word().contains("ScramLoginModule")
                ? Value.guess("SCRAM-SHA-512", "its JAAS line says SCRAM")
                : line.as("PLAIN").or(Value.guess("PLAIN", "there is a password and no mechanism"));
    }

    private static Value option(Value line, String name) {
        if (!line.isPresent()) {
            return Value.NONE;
        }
        Matcher found = Pattern.compile("\\b" + name + "\\s*+=\\s*+([\"'])((?:(?!\\1)[^\\\\]|\\\\.)*+)\\1")
                .matcher(line.word());
        return line.as(found.find() ? unescaped(found.group(2)) : null);
    }

    /** As {@link java.io.StreamTokenizer} reads a quoted string, which is what Kafka uses. */
    private static String unescaped(String text) {
        return Pattern.compile("\\\\(?:([0-3][0-7]{2}|[0-7]{1,2})|(.))")
                .matcher(text)
                .replaceAll(escape -> {
                    int named = escape.group(2) == null ? -1 : "abfnrtv".indexOf(escape.group(2));
                    return Matcher.quoteReplacement(
                            escape.group(1) != null
                                    ? Character.toString(Integer.parseInt(escape.group(1), 8))
                                    : named < 0 ? escape.group(2) : "\007\b\f\n\r\t\013".substring(named, named + 1));
                });
    }

    /** Whether the binding speaks of SASL, and does not only have a password. */
    boolean isStated() {
        return !mechanism.isGuess() || given.isPresent();
    }

    /** This login, where it has all that its mechanism needs. */
    SaslLogin checked() {
        line(mechanism.word());
        return this;
    }

    String line(String chosenMechanism) {
        if (!chosenMechanism.equals("PLAIN") && !chosenMechanism.startsWith("SCRAM-")) {
            if (!given.isPresent()) {
                throw new CfEnvException("its SASL mechanism needs a sasl.jaas.config, and it has none");
            }
            return given.word();
        }
        if ((username.text() + password.text()).indexOf(0) >= 0 && chosenMechanism.equals("PLAIN")) {
            throw new CfEnvException("its login holds a NUL character, which SASL's PLAIN cannot carry");
        }
        return MODULES + (chosenMechanism.equals("PLAIN") ? "plain.PlainLoginModule" : "scram.ScramLoginModule")
                + " required username=" + quoted(username) + " password=" + quoted(password) + ";";
    }

    /** Kafka's error for a line that it cannot parse quotes part of it. */
    private static String quoted(Value value) {
        String text = value.text();
        if (text == null) {
            throw new CfEnvException("it asks for SASL and lacks a user or a password");
        }
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c)) {
                quoted.append(String.format("\\%03o", (int) c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
