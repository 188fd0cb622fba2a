package io.cfenv.internal.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import io.cfenv.CfEnvException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.jspecify.annotations.Nullable;

/** Reads and writes PEM text, and turns it into the JDK's keys and certificates. */
public final class Pem {
    private static final String BEGIN = "-----BEGIN ";

    private Pem() {}

    /**
     * The blocks of a type, laid out anew; null where there are none. The text may be wrapped in base64, or have lost
     * its line breaks to spaces or to a literal backslash and n.
     */
    public static @Nullable String normalise(String written, String type) {
        try {
            String text = written.contains("-----BEGIN")
                    ? unencoded(written)
                    : new String(Base64.getMimeDecoder().decode(written), ISO_8859_1);
            StringBuilder pem = new StringBuilder();
            for (String block : text.split(BEGIN, -1)) {
                int label = block.indexOf("-----");
                int end = block.indexOf("-----END ", label + 5);
                if (label > 0 && end > 0 && block.substring(0, label).endsWith(type)) {
                    String body = block.substring(label + 5, end);
                    // The headers of an encrypted key would pass for base64.
                    String name = body.contains("ENCRYPTED") ? "ENCRYPTED " + type : block.substring(0, label);
                    pem.append(write(
                            name,
                            body.contains(":")
                                    ? new byte[0]
                                    : Base64.getMimeDecoder()
                                            .decode(body.replace("\\r", "").replace("\\n", ""))));
                }
            }
            return pem.isEmpty() ? null : pem.toString();
        } catch (IllegalArgumentException notBase64) {
            return null;
        }
    }

    /** A quick look, which may say yes wrongly. */
    public static boolean mayBeIn(Object value) {
        String text = value instanceof String || value instanceof List ? value.toString() : "";
        // The second is the first in base64.
        return text.contains("-----BEGIN") || text.contains("LS0tLS1CRUdJT");
    }

    /** In a URI's options, spaces may have become plus signs. */
    private static String unencoded(String text) {
        if (text.contains(BEGIN)) {
            return text;
        }
        return Pattern.compile("-----(BEGIN|END)[A-Z+]++")
                .matcher(Percent.decode(text))
                .replaceAll(label -> label.group().replace('+', ' '));
    }

    public static String write(String type, byte[] der) {
        return BEGIN + type + "-----\n"
                + Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der) + "\n-----END " + type + "-----\n";
    }

    public static Certificate[] certificates(String pem) throws GeneralSecurityException {
        return CertificateFactory.getInstance("X.509")
                .generateCertificates(new ByteArrayInputStream(pem.getBytes(US_ASCII)))
                .toArray(new Certificate[0]);
    }

    /** What the JVM trusts, for drivers that must be given a file in order to verify at all. */
    public static String jvmAuthorities() throws GeneralSecurityException {
        TrustManagerFactory factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init((KeyStore) null);
        StringBuilder pem = new StringBuilder();
        for (X509Certificate authority : ((X509TrustManager) factory.getTrustManagers()[0]).getAcceptedIssuers()) {
            pem.append(write("CERTIFICATE", authority.getEncoded()));
        }
        return pem.toString();
    }

    /** Reads PKCS #8, or OpenSSL's RSA and EC forms, which lack only the algorithm that the certificate names. */
    public static PrivateKey privateKey(String pem, Certificate certificate) throws GeneralSecurityException {
        if (pem.startsWith(BEGIN + "ENCRYPTED")) {
            throw new CfEnvException("its private key is encrypted");
        }
        byte[] der = Base64.getMimeDecoder().decode(pem.substring(pem.indexOf('\n'), pem.indexOf("-----END")));
        if (!pem.startsWith(BEGIN + "PRIVATE KEY")) {
            byte[] publicKey = certificate.getPublicKey().getEncoded();
            int algorithm = 2 + (publicKey[1] < 0 ? publicKey[1] & 0x7F : 0);
            ByteArrayOutputStream info = new ByteArrayOutputStream();
            info.writeBytes(new byte[] {2, 1, 0});
            info.write(publicKey, algorithm, 2 + publicKey[algorithm + 1]);
            info.writeBytes(element(0x04, der));
            der = element(0x30, info.toByteArray());
        }
        return KeyFactory.getInstance(certificate.getPublicKey().getAlgorithm())
                .generatePrivate(new PKCS8EncodedKeySpec(der));
    }

    /** A DER element: the tag, the length in its shortest form, and the content. */
    private static byte[] element(int tag, byte[] content) {
        ByteArrayOutputStream element = new ByteArrayOutputStream();
        element.write(tag);
        if (content.length > 0xFF) {
            element.write(0x82);
            element.write(content.length >> 8);
        } else if (content.length > 0x7F) {
            element.write(0x81);
        }
        element.write(content.length);
        element.writeBytes(content);
        return element.toByteArray();
    }
}
