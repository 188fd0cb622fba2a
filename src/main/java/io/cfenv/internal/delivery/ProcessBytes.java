package io.cfenv.internal.delivery;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.cfenv.internal.data.Bytes;
import io.cfenv.internal.data.NamedText;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Recovers a variable that the JVM decoded with the locale's charset. The platform writes UTF-8, and under LANG=C each
 * byte of a non-ASCII character becomes U+FFFD.
 */
final class ProcessBytes {
    private ProcessBytes() {}

    static boolean mayBeDamaged(String value) {
        if (value.indexOf('\uFFFD') >= 0) {
            return true;
        }
        // Windows hands over UTF-16, and ASCII marks all its damage. Any other charset may have made mojibake.
        Charset charset = jvmCharset();
        return File.separatorChar == '/'
                && !charset.equals(UTF_8)
                && !charset.equals(US_ASCII)
                && !US_ASCII.newEncoder().canEncode(value);
    }

    static String recover(String name, String value) {
        return recover(name, value, Path.of("/proc/self/environ"), jvmCharset());
    }

    static String recover(String name, String value, Path environ, Charset charset) {
        boolean lossless = value.indexOf('\uFFFD') < 0;
        byte[] bytes = lossless ? value.getBytes(charset) : find(name, environ);
        // A launcher may have changed the variable since the process began.
        if (bytes != null && new String(bytes, charset).equals(value)) {
            String exact = Bytes.strictly(bytes, UTF_8);
            if (exact != null) {
                return exact;
            }
        }
        if (lossless) {
            return value;
        }
        throw new NamedText(name, value)
                .error(
                        value.indexOf('\uFFFD'),
                        "characters were lost when the JVM decoded it as " + charset
                                + ", and no valid UTF-8 can be recovered. Write the value in UTF-8 and start the JVM with"
                                + " LANG=C.UTF-8, or use a file");
    }

    private static byte @Nullable [] find(String name, Path environ) {
        try {
            for (String entry : new String(Files.readAllBytes(environ), ISO_8859_1).split("\0", -1)) {
                if (entry.startsWith(name + "=")) {
                    return entry.substring(name.length() + 1).getBytes(ISO_8859_1);
                }
            }
            return null;
        } catch (IOException noProcFileSystem) {
            return null;
        }
    }

    /** Java 17 decodes variables with the default charset, and later versions with the locale's. */
    private static Charset jvmCharset() {
        String locale = System.getProperty("sun.jnu.encoding");
        return Runtime.version().feature() == 17 || locale == null || !Charset.isSupported(locale)
                ? Charset.defaultCharset()
                : Charset.forName(locale);
    }
}
