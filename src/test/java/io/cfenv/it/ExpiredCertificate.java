package io.cfenv.it;

import static io.cfenv.Certificates.PASSWORD;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;

/** A server's certificate that the tests' CA signed, and that ended days ago. */
final class ExpiredCertificate {
    private ExpiredCertificate() {}

    /** The same files as {@link Certificates#writeForServer}. */
    static void writeForServer(Path folder) throws IOException, GeneralSecurityException {
        Certificates.writeForServer(folder);
        KeyStore store = Certificates.serverStore();
        Certificate[] authority = {store.getCertificate("ca")};
        store.setKeyEntry("ca", Certificates.privateKey("ca"), PASSWORD, authority);
        Path file = folder.resolve("expired.p12");
        try (OutputStream out = Files.newOutputStream(file)) {
            store.store(out, PASSWORD);
        }
        Certificates.keytool(
                file, "RSA", "old", "-signer", "ca", "-ext", "san=ip:127.0.0.1", "-startdate", "-9d", "-validity", "5");
        KeyStore signed = KeyStore.getInstance(file.toFile(), PASSWORD);
        Files.writeString(
                folder.resolve("server.key"),
                Certificates.pem("PRIVATE KEY", signed.getKey("old", PASSWORD).getEncoded()));
        Fixtures.write(
                folder.resolve("server.pem"),
                Certificates.pem("CERTIFICATE", signed.getCertificate("old").getEncoded()));
    }
}
