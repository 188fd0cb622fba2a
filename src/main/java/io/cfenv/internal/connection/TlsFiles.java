package io.cfenv.internal.connection;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.AtomicFile;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.Pem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Writes certificates as the files that drivers want. Only the user can read them, and equal content shares a file. */
public final class TlsFiles {
    /** Not a secret: the file's permissions protect it, and drivers insist on a password. */
    public static final String STORE_PASSWORD = "changeit";

    /** In a temporary folder that is made on first use and removed when the JVM exits. */
    public static final TlsFiles TEMPORARY = new TlsFiles(null);

    private final boolean temporary;
    private @Nullable Path folder;

    /** With a folder, the files stay. */
    public TlsFiles(@Nullable Path folder) {
        this.folder = folder;
        this.temporary = folder == null;
    }

    /** The file's path. */
    public synchronized String path(TlsMaterial tls, Form form) {
        try {
            String pem = form == Form.CA_PEM || form == Form.TRUST_STORE
                    ? tls.authorities()
                    : Objects.requireNonNull(tls.certificate());
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(pem.getBytes(UTF_8));
            Path file = folder().resolve(HexFormat.of().formatHex(digest, 0, 12) + form.suffix);
            if (Files.notExists(file)) {
                if (temporary) {
                    file.toFile().deleteOnExit();
                }
                AtomicFile.replace(file, content(form, pem, tls), false);
            }
            return file.toString();
        } catch (GeneralSecurityException e) {
            throw new CfEnvException(
                    "a certificate or key in it cannot be read (" + e.getClass().getSimpleName() + ")");
        } catch (IOException e) {
            throw new CfEnvException("its certificates cannot be written to "
                    + Objects.toString(folder, "the temporary folder") + ": " + Messages.reason(e)
                    + (temporary ? "; point java.io.tmpdir at a folder that can be written" : ""));
        }
    }

    public synchronized boolean canBeWritten() {
        try {
            return Files.isWritable(folder());
        } catch (IOException e) {
            return false;
        }
    }

    public synchronized boolean areNamedIn(String url) {
        return folder != null && url.contains(folder.getFileName().toString());
    }

    /** Removes a temporary folder before the JVM exits. A later use makes another. */
    public synchronized void remove() {
        if (!temporary || folder == null || !Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                Files.deleteIfExists(file);
            }
            Files.delete(folder);
            folder = null;
        } catch (IOException stillThere) {
            // The JVM tries again when it exits.
        }
    }

    /** A cleaner may have removed it, and in a shared temporary folder another user may since have taken its name. */
    private Path folder() throws IOException {
        Set<PosixFilePermission> ownerOnly = PosixFilePermissions.fromString("rwx------");
        boolean posix = FileSystems.getDefault().supportedFileAttributeViews().contains("posix");
        if (folder != null) {
            Path known = posix
                    ? Files.createDirectories(folder.toAbsolutePath(), PosixFilePermissions.asFileAttribute(ownerOnly))
                    : Files.createDirectories(folder.toAbsolutePath());
            if (!temporary
                    || !posix
                    || Files.getPosixFilePermissions(known, LinkOption.NOFOLLOW_LINKS)
                            .equals(ownerOnly)) {
                return known;
            }
        }
        folder = Files.createTempDirectory("cfenv").toAbsolutePath();
        // Not a shutdown hook, which would keep an undeployed application's classes alive.
        folder.toFile().deleteOnExit();
        return folder;
    }

    private static byte[] content(Form form, String pem, TlsMaterial tls) throws GeneralSecurityException, IOException {
        if (form == Form.CA_PEM || form == Form.CERTIFICATE_PEM) {
            return pem.getBytes(US_ASCII);
        }

        if (form == Form.KEY_DER || form == Form.KEY_PEM) {
            byte[] der = Pem.privateKey(Objects.requireNonNull(tls.key()), Pem.certificates(pem)[0])
                    .getEncoded();
            return form == Form.KEY_DER ? der : Pem.write("PRIVATE KEY", der).getBytes(US_ASCII);
        }
        KeyStore store = form == Form.KEY_STORE ? Stores.keys(tls) : Stores.trust(tls);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        store.store(bytes, STORE_PASSWORD.toCharArray());
        return bytes.toByteArray();
    }

    /** The stores are PKCS #12 and the keys PKCS #8. */
    public enum Form {
        CA_PEM("-ca.pem"),
        TRUST_STORE("-trust.p12"),
        CERTIFICATE_PEM("-client.pem"),
        KEY_PEM("-key.pem"),
        KEY_DER("-key.pk8"),
        KEY_STORE("-client.p12");

        private final String suffix;

        Form(String suffix) {
            this.suffix = suffix;
        }
    }
}
