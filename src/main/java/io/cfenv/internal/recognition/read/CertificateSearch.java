package io.cfenv.internal.recognition.read;

import static io.cfenv.internal.connection.Field.CA;
import static io.cfenv.internal.connection.Field.CLIENT_CERT;
import static io.cfenv.internal.connection.Field.CLIENT_KEY;

import io.cfenv.CfEnvException;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.connection.TlsMaterial;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.FieldPath;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Pem;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.data.UriOptions;
import io.cfenv.internal.recognition.identify.Trait;
import java.security.GeneralSecurityException;
import java.security.cert.Certificate;
import java.security.cert.X509Certificate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds a binding's CA, client certificate and key under the names that brokers give them. */
final class CertificateSearch {
    private static final String CERTIFICATE = "CERTIFICATE";

    /** A field that has one of these in its name is the CA if it holds a certificate. */
    private static final List<String> CA_PARTS = List.of(
            "cacert",
            "cacrt",
            "capem",
            "cabundle",
            "cachain",
            "cafile",
            "caroot",
            "rootca",
            "rootcert",
            "rootcrt",
            "serverca",
            "servercert",
            "serversslcert",
            "sslca",
            "tlsca",
            "authorit",
            "trust");

    private static final List<String> CLIENT_PARTS =
            List.of("clientcert", "clientcrt", "keystorecrt", "keystorecert", "accesscert", "usercrt", "usercert");

    /** A client's where a key comes with it, and else the server's. */
    private static final Field EITHER =
            Field.tls("certificate", "sslcert", "sslcertificate", "tlscert", "tlscertificate", "certificate", "cert");

    /** servicebinding.io has one field for the CA and for a client's chain. */
    private static final Field BUNDLE = Field.tls("certificates");

    /** A Kubernetes secret's pair is as often the server's own. */
    private static final Field PAIR = Field.tls("tls.crt");

    private static final List<String> KEY_PARTS =
            List.of("clientkey", "privatekey", "keystorekey", "accesskey", "userkey", "certificatekey", "certkey");
    private static final List<String> SECTIONS = List.of("tls", "ssl", "cert", "certs", "certificate", "certificates");

    private final Fields credentials;
    private final List<Spellings> sections = new ArrayList<>();

    private final Spellings uriOptions;
    private final BindingFields fields;
    private Value origin = Value.NONE;
    private @Nullable String unreadable;
    private String unreadableText = "";

    CertificateSearch(BindingFields fields) {
        this.fields = fields;
        this.credentials = fields.binding().credentials();
        Uri uri = fields.uri().parsed();
        this.uriOptions = UriOptions.in(uri == null ? fields.uri().written().word() : uri.tail());
        sections.addAll(fields.layers);
        for (int i = 0; i < sections.size(); i++) {
            for (String name : SECTIONS) {
                Spellings nested = sections.get(i).section(name);
                if (nested != null) {
                    sections.add(nested);
                }
            }
        }
        sections.add(uriOptions);
    }

    TlsMaterial find() {
        String authority = find(CA, CA_PARTS, CERTIFICATE, true);
        String either = find(EITHER, List.of(), CERTIFICATE, false);
        String client = find(CLIENT_CERT, CLIENT_PARTS, CERTIFICATE, true);
        String bundle = find(BUNDLE, List.of(), CERTIFICATE, false);
        String pair = find(PAIR, List.of(), CERTIFICATE, false);
        String key = client == null && either == null && bundle == null && pair == null
                ? null
                : find(CLIENT_KEY, KEY_PARTS, "PRIVATE KEY", false);
        if (either != null && key == null && fields.product.has(Trait.OVER_HTTP)) {
            // An OAuth client's own certificate, whose key the user brings, must not become the only one that is
            // trusted.
            sections.removeIf(section -> section.text("clientid") != null && section.text("certificate") != null);
            either = find(EITHER, List.of(), CERTIFICATE, false);
        }
        if (client != null && key == null) {
            throw new CfEnvException("its client certificate comes with no private key in PEM form");
        }
        if (client == null && key != null) {
            client = either != null ? either : pair != null && isOnlyForClients(pair) ? pair : only(bundle, false);
            bundle = either == null && client != null ? only(bundle, true) : bundle;
            either = null;
        }
        authority =
                authority != null ? authority : either != null ? either : bundle != null || key != null ? bundle : pair;
        return new TlsMaterial(authority, client, client == null ? null : key, unreadable, unreadableText, origin);
    }

    private @Nullable String find(Field field, List<String> parts, String type, boolean mustBePem) {
        List<String> names = field.spellings();
        for (String name : names) {
            String pem = read(fields.overrides.values().get(name), type);
            if (pem != null) {
                origin = origin.or(fields.override(List.of(name)));
                noteReplaced(names, parts);
                return pem;
            }
        }
        Value own = fields.named(field);
        String underOwnName = read(own.content(), type);
        if (underOwnName != null) {
            origin = origin.or(own);
            return underOwnName;
        }
        if (own.isPresent() && mustBePem && unreadable == null) {
            unreadable = field.key();
            unreadableText = own.word();
        }
        for (String name : names) {
            for (Spellings section : sections) {
                Object value = section.values().get(name);
                String pem = read(value, type);
                if (pem != null) {
                    note(section, name);
                    return pem;
                }
                String text = value instanceof String || value instanceof List
                        ? value.toString().strip()
                        : "";
                // In a URL a path is the driver's own affair.
                if (mustBePem
                        && unreadable == null
                        && !text.isEmpty()
                        && !text.equals("[]")
                        && (!section.equals(uriOptions) || text.equals("system"))) {
                    note(section, name);
                    unreadable = name;
                    unreadableText = text;
                }
            }
        }
        return findByPart(parts, type);
    }

    private void noteReplaced(List<String> names, List<String> parts) {
        for (Spellings section : sections) {
            for (String name : section.values().keySet()) {
                if (names.contains(name) || parts.stream().anyMatch(name::contains)) {
                    fields.ledger.replace(section.path(name));
                }
            }
        }
    }

    private @Nullable String findByPart(List<String> parts, String type) {
        for (Spellings section : sections) {
            for (Map.Entry<String, Object> field : section.values().entrySet()) {
                for (int i = 0; i < parts.size() && Pem.mayBeIn(field.getValue()); i++) {
                    String pem = field.getKey().contains(parts.get(i)) ? read(field.getValue(), type) : null;
                    if (pem != null) {
                        note(section, field.getKey());
                        return pem;
                    }
                }
            }
        }
        return null;
    }

    private void note(Spellings section, String name) {
        origin = origin.or(
                section.equals(uriOptions) ? fields.uri().written() : fields.ledger.read(section, name, name));
    }

    /** The PEM text of a field, or of the sibling field or file that it names. */
    private @Nullable String read(@Nullable Object value, String type) {
        if (!(value instanceof String || value instanceof List)) {
            return null;
        }
        String text = value.toString().strip();
        Object sibling = Pem.mayBeIn(text) ? null : FieldPath.find(credentials, text);
        sibling = sibling == null ? credentials.get(text.substring(text.lastIndexOf('/') + 1)) : sibling;
        return Pem.normalise(sibling instanceof String || sibling instanceof List ? sibling.toString() : text, type);
    }

    /** The certificates that are CAs, or those that are not; null for none. */
    private static @Nullable String only(@Nullable String pem, boolean authorities) {
        StringBuilder chosen = new StringBuilder();
        try {
            for (Certificate each : pem == null ? new Certificate[0] : Pem.certificates(pem)) {
                if (each instanceof X509Certificate x509 && (x509.getBasicConstraints() >= 0) == authorities) {
                    chosen.append(Pem.write(CERTIFICATE, each.getEncoded()));
                }
            }
        } catch (GeneralSecurityException e) {
            throw new CfEnvException("its certificates cannot be read");
        }
        return chosen.isEmpty() ? null : chosen.toString();
    }

    private static boolean isOnlyForClients(String pem) {
        try {
            return Pem.certificates(pem)[0] instanceof X509Certificate x509
                    && List.of("1.3.6.1.5.5.7.3.2").equals(x509.getExtendedKeyUsage());
        } catch (GeneralSecurityException reportedAsUnused) {
            return false;
        }
    }
}
