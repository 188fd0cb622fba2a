package io.cfenv.internal.connection;

import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.settings.Corrections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How much a connection demands of TLS, weakest first. */
public enum TlsMode {
    /** Only a setting says this. */
    OFF,
    UNSET,
    ENCRYPT,
    VERIFY_CA,
    VERIFY_FULL;

    private static final List<String> SETTING = List.of("off", "", "require", "verify-ca", "verify-full");

    /** Reads any driver's word for a mode. An unknown word asks for TLS, so that no spelling ends in plain text. */
    public static TlsMode of(@Nullable String word) {
        return switch (word == null ? "" : Spellings.normalise(word.strip())) {
            case "", "null", "none", "disable", "disabled", "allow", "prefer", "preferred", "optional" -> UNSET;
            case "verifyca" -> VERIFY_CA;
            case "verifyfull", "verifyidentity", "{\"rejectunauthorized\":true}" -> VERIFY_FULL;
            default -> Parse.isNo(word) ? UNSET : ENCRYPT;
        };
    }

    /** Null where the setting is not given. */
    public static @Nullable TlsMode ofSetting(Corrections corrections) {
        String word = corrections.get("tls");
        if (word == null) {
            return null;
        }
        for (TlsMode mode : values()) {
            if (mode.settingWord().equalsIgnoreCase(word)) {
                return mode;
            }
        }
        throw corrections.wrong("tls", "off, require, verify-ca or verify-full");
    }

    public String settingWord() {
        return in(SETTING);
    }

    public boolean isOn() {
        return this != OFF && this != UNSET;
    }

    public boolean verifies() {
        return this == VERIFY_CA || this == VERIFY_FULL;
    }

    public TlsMode orStronger(TlsMode other) {
        return compareTo(other) >= 0 ? this : other;
    }

    /** This mode among a driver's five words, weakest first. */
    @SuppressWarnings("EnumOrdinal")
    public String in(List<String> words) {
        return words.get(ordinal());
    }
}
