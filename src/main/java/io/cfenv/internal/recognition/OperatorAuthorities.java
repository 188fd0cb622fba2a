package io.cfenv.internal.recognition;

import io.cfenv.CfEnvException;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.TlsFiles;
import io.cfenv.internal.data.Bytes;
import io.cfenv.internal.data.Pem;
import io.cfenv.internal.report.Problem;
import io.cfenv.internal.report.Statement;
import java.io.File;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The CAs that the platform's operator puts into every container. They are read only once a binding needs them. */
final class OperatorAuthorities {
    static final String VARIABLE = "CF_SYSTEM_CERT_PATH";

    private final String pem;
    private final List<Problem> problems = new ArrayList<>();
    private final Set<String> bindings = new TreeSet<>();

    OperatorAuthorities(String folder) {
        // The platform names the folder even where the operator has added nothing.
        File[] files = new File(folder).listFiles();
        StringBuilder found = new StringBuilder();
        if (files != null) {
            Arrays.sort(files);
            for (File file : files) {
                found.append(file.isFile() ? read(file) : "");
            }
        }
        boolean usable = found.isEmpty() || TlsFiles.TEMPORARY.canBeWritten();
        if (!usable) {
            problems.add(
                    new Problem(
                            Statement.of(
                                    "operator-cas-not-given",
                                    "The operator's CAs are not trusted, as they cannot be written to the temporary folder. Point java.io.tmpdir at a folder that can be written.")));
        }
        pem = usable ? found.toString() : "";
    }

    private String read(File file) {
        try {
            String text = Bytes.decodeLeniently(Bytes.read(file.toPath(), VARIABLE));
            String certificates = Pem.normalise(text, "CERTIFICATE");
            if (certificates != null && Pem.certificates(certificates).length > 0) {
                return certificates;
            }
        } catch (IOException | GeneralSecurityException | CfEnvException e) {
            // Named below.
        }
        problems.add(new Problem(Statement.of(
                "operator-ca-unreadable",
                "{} in {text} is no certificate in PEM form, and is not trusted. Tell the platform's operator, or give a binding its CA in cfenv.connections.<name>.options.ca.",
                file.getName(),
                VARIABLE)));
        return "";
    }

    void giveTo(String binding, BasicConnection connection) {
        if (!pem.isEmpty()) {
            connection.trustOperators(pem);
            bindings.add(binding);
        }
    }

    List<Problem> problems() {
        return problems;
    }

    /** Null where there are no CAs. */
    @Nullable
    Statement decision() {
        return bindings.isEmpty()
                ? null
                : Statement.of(
                        "operator-cas",
                        "The operator's CAs in {text} are trusted beside the JVM's for {}, unless a client has a trust store of its own.",
                        VARIABLE,
                        bindings);
    }
}
