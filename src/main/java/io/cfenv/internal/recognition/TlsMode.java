package io.cfenv.internal.recognition;

import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Spellings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How much a database connection demands of TLS, weakest first. */
public enum TlsMode {
    UNSET,
    ENCRYPT,
    VERIFY_CA,
    VERIFY_FULL;

    /** Reads any driver's word for a mode. An unknown word asks for TLS, so that no spelling ends in plain text. */
    public static TlsMode of(@Nullable String word) {
        return switch (word == null ? "" : Spellings.normalise(word.strip())) {
            case "", "null", "none", "disable", "disabled", "allow", "prefer", "preferred", "optional" -> UNSET;
            case "verifyca" -> VERIFY_CA;
            case "verifyfull", "verifyidentity", "{\"rejectunauthorized\":true}" -> VERIFY_FULL;
            default -> Parse.isNo(word) ? UNSET : ENCRYPT;
        };
    }

    public TlsMode orStronger(TlsMode other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** This mode among a driver's four words, weakest first. */
    @SuppressWarnings("EnumOrdinal")
    public String in(List<String> words) {
        return words.get(ordinal());
    }
}
