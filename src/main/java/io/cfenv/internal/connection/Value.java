package io.cfenv.internal.connection;

import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Messages;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A part of a connection, and where it came from. It may be absent. */
public final class Value {
    public static final Value NONE = new Value(null, Origin.DEFAULT, "");

    private final @Nullable Object content;
    private final Origin origin;
    private final String source;

    /** The source is a setting's key, a field's path, a broker's name or the reason for a guess. */
    public Value(@Nullable Object content, Origin origin, String source) {
        this.content = "".equals(content) ? null : content;
        this.origin = origin;
        this.source = source;
    }

    public static Value guess(Object content, String reason) {
        return new Value(content, Origin.GUESS, reason);
    }

    public static Value byDefault(Object content) {
        return new Value(content, Origin.DEFAULT, "");
    }

    public boolean isPresent() {
        return content != null;
    }

    /** Whether it gives way to the application's own property. */
    public boolean isGuess() {
        return origin == Origin.GUESS;
    }

    public Origin origin() {
        return origin;
    }

    public Value or(Value other) {
        return isPresent() ? this : other;
    }

    /** Something that follows from this, with the same origin. Nothing follows from an absent value. */
    public Value as(@Nullable Object derived) {
        return isPresent() ? new Value(derived, origin, source) : NONE;
    }

    public Value onlyIf(boolean condition) {
        return condition ? this : NONE;
    }

    public @Nullable Object content() {
        return content;
    }

    public @Nullable String text() {
        return Fields.scalar(content);
    }

    /** The text without blanks around it; empty where absent. */
    public String word() {
        return Objects.toString(text(), "").strip();
    }

    /** For a value that was made from a list of text; empty where absent. */
    @SuppressWarnings("unchecked")
    public List<String> list() {
        return content == null ? List.of() : (List<String>) content;
    }

    public TlsMode mode() {
        return content instanceof TlsMode mode ? mode : TlsMode.UNSET;
    }

    /** Of two modes the stronger, and of equal ones the first that is present. */
    public Value orStronger(Value other) {
        return other.mode().compareTo(mode()) > 0 ? other : or(other);
    }

    /** Its origin in words, which hold nothing of its content. */
    @Override
    public String toString() {
        return (origin.name().toLowerCase(Locale.ROOT) + (isGuess() ? ": " : " ") + Messages.show(source)).strip();
    }

    /** The strongest voice first. */
    public enum Origin {
        SETTING,
        FIELD,
        BROKER,
        RECOGNIZER,
        DEFAULT,
        GUESS
    }
}
