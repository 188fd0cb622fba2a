package io.cfenv.internal.data;

import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.StringJoiner;

/** Text made fit for messages. */
public final class Messages {
    private Messages() {}

    /** Why a file could not be used, in words that do not repeat its path. */
    public static String reason(Exception e) {
        if (e instanceof NoSuchFileException) {
            return "no such file";
        }
        if (e instanceof InvalidPathException) {
            return "not a valid path in this JVM's locale";
        }
        return e instanceof AccessDeniedException ? "permission denied" : String.valueOf(e.getMessage());
    }

    /** A name made fit for a message: of bounded length, and unable to forge a log line. */
    public static String show(String name) {
        StringBuilder shown = new StringBuilder();
        for (int i = 0; i < Math.min(name.length(), 120); i++) {
            shown.append(Character.isISOControl(name.charAt(i)) ? '?' : name.charAt(i));
        }
        return name.length() > 120 ? shown + "..." : shown.toString();
    }

    /** Names for a message, as {@code 'a', 'b'}. */
    public static String show(Collection<String> names) {
        StringJoiner shown = new StringJoiner("', '", "'", "'").setEmptyValue("none");
        for (String name : names) {
            shown.add(show(name));
        }
        return shown.toString();
    }
}
