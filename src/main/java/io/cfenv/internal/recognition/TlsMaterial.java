package io.cfenv.internal.recognition;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Pem;
import io.cfenv.internal.data.Spellings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The certificates and the key that a binding carries, as PEM text. */
public final class TlsMaterial {

    private static final List<String> CA = List.of(
            "sslrootcert",
            "ca",
            "cacert",
            "cacrt",
            "cacertificate",
            "capem",
            "cacertpem",
            "sslca",
            "sslcacert",
            "tlsca",
            "tlscacert",
            "rootca",
            "rootcert",
            "rootcertificate",
            "serverca",
            "servercacert",
            "certificateauthority",
            "certificatebase64",
            "cacertificatebase64");
    private static final List<String> CLIENT_CERTIFICATE =
            List.of("clientcert", "clientcertificate", "sslclientcert", "tlsclientcert");
    /** A client's where a key comes with it, and else the server's. */
    private static final List<String> EITHER_CERTIFICATE =
            List.of("sslcert", "sslcertificate", "tlscert", "tlscertificate", "certificate", "cert");

    private static final List<String> KEY = List.of(
            "sslkey", "tlskey", "clientkey", "sslclientkey", "tlsclientkey", "clientprivatekey", "privatekey", "key");

    static final TlsMaterial NONE = new TlsMaterial(List.of());

    private final @Nullable String ca;
    private final @Nullable String certificate;
    private final @Nullable String key;

    TlsMaterial(List<Spellings> layers) {
        List<Spellings> sections = new ArrayList<>(layers);
        for (int i = 0; i < sections.size(); i++) {
            for (String name : List.of("tls", "ssl", "cert", "certs", "certificate", "certificates")) {
                if (sections.get(i).values().get(name) instanceof Fields nested) {
                    sections.add(new Spellings(nested));
                }
            }
        }
        String authority = find(sections, CA, "CERTIFICATE", true);
        String either = find(sections, EITHER_CERTIFICATE, "CERTIFICATE", false);
        String client = find(sections, CLIENT_CERTIFICATE, "CERTIFICATE", true);
        String privateKey = client == null && either == null ? null : find(sections, KEY, "PRIVATE KEY", false);
        if (client != null && privateKey == null) {
            throw new CfEnvException("its client certificate comes with no private key in PEM form");
        }
        this.certificate = client == null && privateKey != null ? either : client;
        this.key = privateKey;
        this.ca = authority == null && (client != null || privateKey == null) ? either : authority;
    }

    /** Going on without a certificate that is there but unreadable would mean less verification than was meant. */
    private static @Nullable String find(List<Spellings> sections, List<String> names, String type, boolean mustBePem) {
        for (String name : names) {
            for (Spellings section : sections) {
                Object value = section.values().get(name);
                if (value instanceof String || value instanceof List) {
                    String text = value instanceof String string ? string : value.toString();
                    String pem = Pem.normalise(text, type);
                    if (pem != null) {
                        return pem;
                    }
                    if (mustBePem && !text.isBlank() && !text.equals("[]")) {
                        throw new CfEnvException("its " + name + " is not a certificate in PEM form");
                    }
                }
            }
        }
        return null;
    }

    public boolean isPresent() {
        return ca != null || certificate != null;
    }

    public boolean hasClientCertificate() {
        return certificate != null;
    }

    @Nullable
    String ca() {
        return ca;
    }

    @Nullable
    String certificate() {
        return certificate;
    }

    @Nullable
    String key() {
        return key;
    }
}
