package io.cfenv.internal.data;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads bytes within the size limit, and turns them into text exactly or not at all. */
public final class Bytes {
    private Bytes() {}

    public static String readText(Path file, String name) throws IOException {
        return decode(read(file, name), name);
    }

    public static byte[] read(Path file, String name) throws IOException {
        NamedText.checkSize(Files.size(file), name);
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, name);
        }
    }

    /** Pipes and devices report no size, so the read itself is bounded too. */
    public static byte[] read(InputStream in, String name) throws IOException {
        byte[] bytes = in.readNBytes(NamedText.MAX_SIZE + 1);
        NamedText.checkSize(bytes.length, name);
        return bytes;
    }

    /** Decodes UTF-8, or the UTF-16 or UTF-32 that a byte-order mark or the zero bytes of ASCII give away. */
    public static String decode(byte[] bytes, String name) {
        String text = decodeLeniently(bytes);
        int damage = text.indexOf('\uFFFD');
        if (damage >= 0 && strictly(bytes, charset(bytes)) == null) {
            throw new NamedText(name, text).error(damage, "not valid " + charset(bytes) + "; save the file as UTF-8");
        }
        return text;
    }

    /** As {@link #decode}, but with U+FFFD in place of invalid bytes. */
    public static String decodeLeniently(byte[] bytes) {
        String text = new String(bytes, charset(bytes));
        int start = 0;
        while (start < text.length() && text.charAt(start) == '\uFEFF') {
            start++;
        }
        return text.substring(start);
    }

    private static Charset charset(byte[] bytes) {
        if (bytes.length < 2) {
            return UTF_8;
        }
        boolean little = (bytes[0] == -1 && bytes[1] == -2) || (bytes[0] != 0 && bytes[1] == 0);
        if (bytes.length >= 4 && ((little && bytes[2] == 0 && bytes[3] == 0) || (bytes[0] == 0 && bytes[1] == 0))) {
            return Charset.forName(little ? "UTF-32LE" : "UTF-32BE");
        }
        if (little) {
            return UTF_16LE;
        }
        return (bytes[0] == -2 && bytes[1] == -1) || bytes[0] == 0 ? UTF_16BE : UTF_8;
    }

    /** The text, or null where the bytes are not valid in the charset. */
    public static @Nullable String strictly(byte[] bytes, Charset charset) {
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
        } catch (CharacterCodingException e) {
            return null;
        }
    }
}
