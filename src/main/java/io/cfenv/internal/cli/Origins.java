package io.cfenv.internal.cli;

import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.recognition.Recognition;
import java.util.ArrayList;
import java.util.List;

/** Where each value of a connection came from, for {@code explain}. It shows names and addresses, and no other text of a binding. */
final class Origins {

    private Origins() {}

    static List<String> of(Recognition recognition) {
        BasicConnection connection = recognition.connection();
        List<String> lines = new ArrayList<>();
        if (connection == null) {
            return lines;
        }
        Value address = connection.address();
        if (address.isPresent()) {
            lines.add(line(
                    "address",
                    Messages.show(String.join(",", address.list())) + " (" + address
                            + (connection.hasPortByDefault() ? "; default port)" : ")")));
        }
        if (connection.security().isPresent()) {
            lines.add(line("tls", demand(connection) + " (" + connection.security() + ")"));
        }
        connection
                .origins()
                .forEach((key, value) -> lines.add(line(
                        key,
                        connection.isChoice(key)
                                ? Messages.show(value.word()) + " (" + value + ")"
                                : value.toString())));
        if (!recognition.unread().isEmpty()) {
            lines.add(line("not read", String.join(", ", recognition.unread())));
        }
        return lines;
    }

    private static String demand(BasicConnection connection) {
        TlsMode mode = connection.mode();
        if (!mode.isOn()) {
            return "none will be demanded";
        }
        return mode.settingWord() + " will be demanded"
                + (!mode.verifies()
                        ? ""
                        : connection.getCaCertificate().isPresent()
                                ? ", against the binding's CA"
                                : connection.tls().hasOperators()
                                        ? ", against the JVM's and the operator's CAs"
                                        : ", against the JVM's CAs")
                + (connection.tls().hasClientCertificate() ? ", with a client certificate" : "");
    }

    private static String line(String name, String text) {
        return "  %-15s %s".formatted(Messages.show(name), text);
    }
}
