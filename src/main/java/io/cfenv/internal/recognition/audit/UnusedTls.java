package io.cfenv.internal.recognition.audit;

import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.connection.TlsMaterial;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Pem;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.recognition.read.Problems;
import io.cfenv.internal.report.Statement;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The part of {@link Leftovers} that knows PEM text and requests for TLS. */
final class UnusedTls {
    private static final List<String> NEGATIONS =
            List.of("skip", "insecure", "disable", "allow", "nossl", "nonssl", "notls", "nontls");

    private final BasicConnection connection;
    private final Problems problems;
    private @Nullable Set<String> usedCertificates;

    UnusedTls(BasicConnection connection, Problems problems) {
        this.connection = connection;
        this.problems = problems;
    }

    /** Names a field that holds or asks for what the connection does not have. True where it asks. */
    boolean report(String path, String text) {
        if (Pem.mayBeIn(text)) {
            checkPem(path, text);
            return false;
        }
        boolean asks = !connection.mode().isOn() && asksForTls(path, text);
        if (asks) {
            problems.add(
                    Statement.of(
                            "unread-tls", "its {} seems to ask for TLS, but the connection is in plain text", path),
                    "tls");
        }
        return asks;
    }

    private void checkPem(String path, String text) {
        if (connection.hasSecret()
                && connection.mode().isOn()
                && path.toLowerCase(Locale.ROOT).contains("x509")) {
            problems.note(
                    Statement.of("other-login", "its {} is for a second way to log in, which is not used.", path));
            return;
        }
        TlsMaterial used = connection.tls();
        String certificates = Pem.normalise(text, "CERTIFICATE");
        String key = Pem.normalise(text, "PRIVATE KEY");
        String outcome = connection.mode().isOn() ? "" : ", and the connection is in plain text";
        if (certificates == null ? key == null && !text.contains("PUBLIC") : !areUsed(certificates)) {
            problems.add(
                    Statement.of(
                            "unused-certificate",
                            "its {} holds a certificate that is not used{text}; to mend that, set {text} (or .options.client-cert) to that field's name.",
                            path,
                            outcome,
                            connection.setting("options.ca")),
                    problems.point(Field.CA, path),
                    problems.point(Field.CLIENT_CERT, path),
                    problems.point(Field.CLIENT_CERT, path).and(problems.set(Field.CLIENT_KEY.setting(), null)));
        } else if (key != null && !key.equals(used.key())) {
            problems.add(
                    Statement.of(
                            "unused-key",
                            "its {} holds a private key that is not used{text}; to mend that, set {text} (and .options.client-cert) to that field's name.",
                            path,
                            outcome,
                            connection.setting("options.client-key")),
                    problems.point(Field.CLIENT_KEY, path),
                    problems.point(Field.CLIENT_KEY, path).and(problems.set(Field.CLIENT_CERT.setting(), null)));
        }
    }

    private boolean areUsed(String certificates) {
        if (usedCertificates == null) {
            usedCertificates = new HashSet<>(blocks(connection.tls().ca()));
            usedCertificates.addAll(blocks(connection.tls().certificate()));
        }
        return usedCertificates.containsAll(blocks(certificates));
    }

    private static List<String> blocks(@Nullable String pem) {
        return pem == null ? List.of() : List.of(pem.split("(?=-----BEGIN)", -1));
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
