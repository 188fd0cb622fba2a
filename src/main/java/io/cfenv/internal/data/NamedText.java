package io.cfenv.internal.data;

import io.cfenv.CfEnvException;
import org.jspecify.annotations.Nullable;

/** Text with the name that errors give it. */
public final class NamedText {
    static final int MAX_SIZE = 16 << 20;

    private final String name;
    private final String text;
    private final @Nullable NamedText outer;
    private final int offsetInOuter;

    public NamedText(String name, String text) {
        this(name, text, null, 0);
    }

    private NamedText(String name, String text, @Nullable NamedText outer, int offsetInOuter) {
        this.name = name;
        this.text = text;
        this.outer = outer;
        this.offsetInOuter = offsetInOuter;
    }

    /** The unquoted form of a string at an offset. Errors in it name the line of the outer text. */
    public NamedText inner(int offset, String unquoted) {
        return new NamedText(name, unquoted, this, offset);
    }

    public String text() {
        return text;
    }

    public CfEnvException error(int offset, String problem) {
        return new CfEnvException(name + place(offset) + ": " + problem);
    }

    private String place(int offset) {
        if (text.isEmpty() && outer == null) {
            return "";
        }
        int end = Math.max(0, Math.min(offset, text.length()));
        int lineStart = text.lastIndexOf('\n', end - 1) + 1;
        String place = ", line " + line(end) + ", column " + (end - lineStart + 1);
        if (outer == null) {
            return place;
        }
        return ", in the value at line " + outer.line(offsetInOuter) + place.replace(", line ", ", its line ");
    }

    public int line(int offset) {
        int line = 1;
        for (int i = text.indexOf('\n'); i >= 0 && i < offset; i = text.indexOf('\n', i + 1)) {
            line++;
        }
        return line;
    }

    public static void checkSize(long size, String name) {
        if (size > MAX_SIZE) {
            throw new CfEnvException(name + " is larger than the limit of 16 MiB");
        }
    }
}
