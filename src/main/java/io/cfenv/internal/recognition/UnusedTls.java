package io.cfenv.internal.recognition;

import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Pem;
import io.cfenv.internal.data.Spellings;
import java.util.List;
import java.util.Locale;

/** The part of {@link Leftovers} that knows PEM text and requests for TLS. */
final class UnusedTls {
    private static final List<String> NEGATIONS =
            List.of("skip", "insecure", "disable", "allow", "nossl", "nonssl", "notls", "nontls");

    private UnusedTls() {}

    /** Names a field that holds or asks for what the connection does not have. True where it asks. */
    static boolean report(String path, String text, BasicConnection connection, Problems problems) {
        if (Pem.mayBeIn(text)) {
            checkPem(path, text, connection, problems);
            return false;
        }
        boolean asks = !connection.mode().isOn() && asksForTls(path, text);
        if (asks) {
            problems.add(
                    "its " + Messages.show(path) + " seems to ask for TLS, but the connection is in plain text", "tls");
        }
        return asks;
    }

    private static void checkPem(String path, String text, BasicConnection connection, Problems problems) {
        TlsMaterial used = connection.tls();
        String certificates = Pem.normalise(text, "CERTIFICATE");
        String key = Pem.normalise(text, "PRIVATE KEY");
        String outcome = connection.mode().isOn() ? "" : ", and the connection is in plain text";
        if (certificates == null
                ? key == null && !text.contains("PUBLIC")
                : !isAmong(certificates, used.ca() + used.certificate())) {
            problems.add(
                    "its " + Messages.show(path) + " holds a certificate that is not used" + outcome,
                    "options.ca (or .options.client-cert) to that field's name");
        } else if (key != null && !key.equals(used.key())) {
            problems.add(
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
                || ((name.endsWith("uri") || name.endsWith("url")) && word.contains("://") && !word.startsWith("http"))
                || (name.endsWith("port") && Parse.digits(word) > 0);
    }
}
