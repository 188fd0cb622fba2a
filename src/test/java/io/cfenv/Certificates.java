package io.cfenv;

import io.cfenv.it.Command;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.PrivateKey;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/**
 * A CA with a server's and a client's certificate, and a CA that signed neither. The JDK's keytool makes them once a
 * day, for all the JVMs that run tests.
 */
public final class Certificates {
    public static final char[] PASSWORD = "changeit".toCharArray();
    private static final Path STORE = Path.of("target", "certificates", LocalDate.now(ZoneOffset.UTC) + ".p12")
            .toAbsolutePath();
    private static final KeyStore KEYS = generate();

    public static final String CA = certificate("ca");
    public static final String OTHER_CA = certificate("other");

    private Certificates() {}

    private static KeyStore generate() {
        try {
            if (Files.notExists(STORE)) {
                Path store = newStore();
                keytool(store, "RSA", "ca", "-ext", "bc:c");
                keytool(store, "RSA", "other", "-ext", "bc:c");
                // Only the address, so that "localhost" is a wrong name for the same server.
                keytool(store, "RSA", "server", "-signer", "ca", "-ext", "san=ip:127.0.0.1");
                keytool(store, "RSA", "client", "-signer", "ca");
                Files.move(store, STORE, StandardCopyOption.ATOMIC_MOVE);
            }
            return KeyStore.getInstance(STORE.toFile(), PASSWORD);
        } catch (IOException | GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Path newStore() throws IOException {
        return Files.createTempDirectory(Files.createDirectories(STORE.getParent()), "")
                .resolve("store.p12");
    }

    public static void keytool(Path store, String algorithm, String alias, String... more) {
        new Command(
                        Path.of(System.getProperty("java.home"), "bin", "keytool"),
                        "-genkeypair",
                        "-keyalg",
                        algorithm,
                        "-alias",
                        alias,
                        "-dname",
                        "CN=" + (alias.equals("server") ? "127.0.0.1" : alias),
                        List.of(more).contains("-startdate") ? List.of() : List.of("-startdate", "-1d"),
                        "-keystore",
                        store,
                        "-storepass",
                        new String(PASSWORD),
                        List.of(more))
                .startingJvms()
                .succeed();
    }

    public static String certificate(String alias) {
        try {
            return pem("CERTIFICATE", KEYS.getCertificate(alias).getEncoded());
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    public static PrivateKey privateKey(String alias) {
        try {
            return (PrivateKey) KEYS.getKey(alias, PASSWORD);
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    public static String key(String alias) {
        return pem("PRIVATE KEY", privateKey(alias).getEncoded());
    }

    public static String pem(String type, byte[] der) {
        return "-----BEGIN %s-----\n%s\n-----END %1$s-----\n"
                .formatted(type, Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(der));
    }

    /** The server's key alone, and the CA as the only one it trusts. */
    public static KeyStore serverStore() throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance("PKCS12");
        store.load(null, null);
        store.setKeyEntry("server", privateKey("server"), PASSWORD, KEYS.getCertificateChain("server"));
        store.setCertificateEntry("ca", KEYS.getCertificate("ca"));
        return store;
    }

    /** Writes ca.pem, server.pem and server.key. */
    public static void writeForServer(Path folder) throws IOException {
        Fixtures.write(folder.resolve("ca.pem"), CA);
        Fixtures.write(folder.resolve("server.pem"), certificate("server"));
        Files.setPosixFilePermissions(
                Fixtures.write(folder.resolve("server.key"), key("server")),
                PosixFilePermissions.fromString("rw-------"));
    }

    /** Credentials with a CA and the client's certificate and key. */
    public static Map<String, Object> with(String ca, Map<String, ?> credentials) {
        Map<String, Object> all = new HashMap<>(credentials);
        all.putAll(Map.of("ca_certificate", ca, "client_cert", certificate("client"), "client_key", key("client")));
        return all;
    }

    /** In OpenSSL's form, which is the last element of PKCS #8. */
    public static String rsaKey(String alias) {
        byte[] pkcs8 = privateKey(alias).getEncoded();
        return pem("RSA PRIVATE KEY", Arrays.copyOfRange(pkcs8, 26, pkcs8.length));
    }

    /** The server's key and the CA as a PKCS #12 file. */
    public static Path writeServerStore(Path folder) throws IOException, GeneralSecurityException {
        Path file = Files.createDirectories(folder).resolve("server.p12");
        try (OutputStream out = Files.newOutputStream(file)) {
            serverStore().store(out, PASSWORD);
        }
        return file;
    }

    /** A server that the CA signed for five days from a start, as keytool writes that. */
    public static SSLContext serverContext(String start) throws IOException, GeneralSecurityException {
        String alias = "from" + start;
        Path copy = newStore();
        try (OutputStream out = Files.newOutputStream(copy)) {
            KEYS.store(out, PASSWORD);
        }
        keytool(copy, "RSA", alias, "-signer", "ca", "-ext", "san=ip:127.0.0.1", "-startdate", start, "-validity", "5");
        KeyStore all = KeyStore.getInstance(copy.toFile(), PASSWORD);
        KeyStore store = serverStore();
        store.setKeyEntry("server", all.getKey(alias, PASSWORD), PASSWORD, all.getCertificateChain(alias));
        return context(store);
    }

    public static SSLContext serverContext() throws IOException, GeneralSecurityException {
        return context(serverStore());
    }

    private static SSLContext context(KeyStore store) throws GeneralSecurityException {
        KeyManagerFactory keys = KeyManagerFactory.getInstance("PKIX");
        keys.init(store, PASSWORD);
        SSLContext tls = SSLContext.getInstance("TLS");
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        tls.init(keys.getKeyManagers(), trust.getTrustManagers(), null);
        return tls;
    }
}
