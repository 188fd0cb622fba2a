package io.cfenv.internal.recognition;

import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Pem;
import io.cfenv.internal.data.Spellings;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Goes through all of a binding for PEM text and requests for TLS that its connection does not use. */
final class UnusedTls {
    private static final List<String> NEGATIONS =
            List.of("skip", "insecure", "disable", "allow", "nossl", "nonssl", "notls", "nontls");

    private final BindingFields fields;
    private final BasicConnection connection;

    UnusedTls(BindingFields fields, BasicConnection connection) {
        this.fields = fields;
        this.connection = connection;
    }

    void report() {
        visit("", fields.binding().credentials());
    }

    private void visit(String path, @Nullable Object value) {
        if (value instanceof Fields object) {
            for (Map.Entry<String, @Nullable Object> member : object.entrySet()) {
                visit(path.isEmpty() ? member.getKey() : path + "." + member.getKey(), member.getValue());
            }
        } else if (value instanceof List<?> items) {
            for (int i = 0; i < items.size(); i++) {
                visit(path + "[" + i + "]", items.get(i));
            }
        } else if (value != null && Pem.mayBeIn(value)) {
            checkPem(path, value.toString());
        } else if (value != null && !connection.mode().isOn() && asksForTls(path, value.toString())) {
            fields.problems()
                    .add(
                            "its " + Messages.show(path) + " seems to ask for TLS, but the connection is in plain text",
                            "tls");
        }
    }

    private void checkPem(String path, String text) {
        TlsMaterial used = connection.tls();
        String certificates = Pem.normalise(text, "CERTIFICATE");
        String key = Pem.normalise(text, "PRIVATE KEY");
        String outcome = connection.mode().isOn() ? "" : ", and the connection is in plain text";
        if (certificates == null
                ? key == null && !text.contains("PUBLIC")
                : !isAmong(certificates, used.ca() + used.certificate())) {
            fields.problems()
                    .add(
                            "its " + Messages.show(path) + " holds a certificate that is not used" + outcome,
                            "options.ca (or .options.client-cert) to that field's name");
        } else if (key != null && !key.equals(used.key())) {
            fields.problems()
                    .add(
                            "its " + Messages.show(path) + " holds a private key that is not used" + outcome,
                            "options.client-key (and .options.client-cert) to that field's name");
        }
    }

    private static boolean isAmong(String certificates, String used) {
        for (String block : certificates.split("(?=-----BEGIN)", -1)) {
            if (!used.contains(block)) {
                return false;
            }
        }
        return true;
    }

    private static boolean asksForTls(String path, String text) {
        String name = path.toLowerCase(Locale.ROOT);
        if (!name.contains("ssl") && !name.contains("tls")) {
            return false;
        }
        name = Spellings.normalise(name);
        for (String negation : NEGATIONS) {
            if (name.contains(negation)) {
                return false;
            }
        }
        String word = text.strip().toLowerCase(Locale.ROOT);
        return Parse.isYes(word)
                || word.startsWith("require")
                || word.startsWith("verify")
                || word.equals("enabled")
                || (name.endsWith("port") && Parse.digits(word) > 0);
    }
}
