package io.cfenv.internal.kind.kafka;

import io.cfenv.CfEnvException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads and writes the line in which Kafka takes a login. */
final class Jaas {
    private static final String MODULES = "org.apache.kafka.common.security.";

    private Jaas() {}

    /** A binding's own line is used only for other mechanisms: brokers do not escape theirs. */
    static String line(String mechanism, @Nullable String username, @Nullable String password, @Nullable String given) {
        if (!mechanism.equals("PLAIN") && !mechanism.startsWith("SCRAM-")) {
            if (given == null) {
                throw new CfEnvException("its SASL mechanism needs a sasl.jaas.config, and it has none");
            }
            return given;
        }
        if (username == null || password == null) {
            throw new CfEnvException("it asks for SASL and lacks a user or a password");
        }
        return MODULES + (mechanism.equals("PLAIN") ? "plain.PlainLoginModule" : "scram.ScramLoginModule")
                + " required username=" + quoted(username) + " password=" + quoted(password) + ";";
    }

    /** Kafka's error for a line that it cannot parse quotes part of it. */
    private static String quoted(String text) {
        return '"'
                + text.replace("\\", "\\\\")
                        .replace("\"", "\\\"")
                        .replace("\n", "\\n")
                        .replace("\r", "\\r")
                + '"';
    }

    /** A field's value, else that of an option in a line. */
    static @Nullable String orOption(@Nullable String field, @Nullable String line, String option) {
        if (field != null || line == null) {
            return field;
        }
        Matcher found = Pattern.compile("\\b" + option + "\\s*+=\\s*+([\"'])((?:(?!\\1)[^\\\\]|\\\\.)*+)\\1")
                .matcher(line);
        return found.find() ? found.group(2).replaceAll("\\\\(.)", "$1") : null;
    }

    static String mechanismOf(@Nullable String line) {
        return line != null && line.contains("ScramLoginModule") ? "SCRAM-SHA-512" : "PLAIN";
    }
}
