package io.cfenv.internal.data;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Small readings of text. */
public final class Parse {
    private Parse() {}

    /** The index of the first of the characters, or the text's length. */
    public static int indexOfAny(String text, String characters, int from) {
        int i = from;
        while (i < text.length() && characters.indexOf(text.charAt(i)) < 0) {
            i++;
        }
        return i;
    }

    /** The value of up to nine ASCII digits, or -1 for anything else. */
    public static int digits(@Nullable String text) {
        String digits = text == null ? "" : text.strip();
        for (int i = 0; i < Math.min(digits.length(), 9); i++) {
            if (digits.charAt(i) < '0' || digits.charAt(i) > '9') {
                return -1;
            }
        }
        return digits.isEmpty() || digits.length() > 9 ? -1 : Integer.parseInt(digits);
    }

    public static boolean isPort(String text) {
        int port = digits(text);
        return port >= 0 && port <= 65535;
    }

    /** A number without the {@code .0} that some JSON writers add. */
    public static String whole(String number) {
        String text = number.strip();
        return text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    }

    /** What the usual words for yes and no mean; null for any other text. */
    public static @Nullable Boolean truth(@Nullable String text) {
        return switch (text == null ? "" : text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "1", "yes", "y", "on" -> Boolean.TRUE;
            case "false", "0", "no", "n", "off" -> Boolean.FALSE;
            default -> null;
        };
    }

    public static boolean isYes(@Nullable String text) {
        return Boolean.TRUE.equals(truth(text));
    }

    public static boolean isNo(@Nullable String text) {
        return Boolean.FALSE.equals(truth(text));
    }
}
