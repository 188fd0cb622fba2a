package io.cfenv.internal.recognition.read;

import io.cfenv.internal.connection.Field;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.Spellings;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which fields of a binding, and which of its settings' options, have been read. */
public final class Ledger {
    private static final int PATH_END = 128;

    private final Set<String> read = new HashSet<>();
    private final Set<String> passedOver = new HashSet<>();
    private final Set<String> replaced = new HashSet<>();
    private final Set<Field> missing = new LinkedHashSet<>();
    private final Set<String> pointers = new HashSet<>();
    private final Set<String> options = new HashSet<>();

    /** Marks a field, with all that is below it, and gives its value. */
    Value read(Spellings section, String name, @Nullable Object content) {
        return read(section.path(name), content);
    }

    Value read(String path, @Nullable Object content) {
        read.add(shortened(path));
        return new Value(content, Value.Origin.FIELD, path);
    }

    /** For another spelling of a field that was read. It is no stranger, and so no problem. */
    void passOver(String path) {
        passedOver.add(shortened(path));
    }

    /** For a certificate or a key in whose place a setting gives another. */
    void replace(String path) {
        replaced.add(shortened(path));
    }

    public boolean isReplaced(String path) {
        return replaced.contains(shortened(path));
    }

    public boolean isRead(String path) {
        return read.contains(shortened(path));
    }

    public boolean isPassedOver(String path) {
        return passedOver.contains(shortened(path));
    }

    /** A long path by its two ends, so that a long key over many leaves is not paid for at each of them. */
    public static String shortened(String path) {
        return path.length() <= 2 * PATH_END
                ? path
                : path.substring(0, PATH_END) + path.substring(path.length() - PATH_END);
    }

    /** True the first time for each normalised name. */
    boolean takeOption(String name) {
        return options.add(name);
    }

    /** True the first time for each name in a fields setting. */
    boolean takeField(String name) {
        return pointers.add(name);
    }

    /** Gives the value, and notes the field where that is absent. */
    Value sought(Field field, Value value) {
        if (!value.isPresent()) {
            missing.add(field);
        }
        return value;
    }

    /** The fields that were looked for and not found. */
    public List<Field> missing() {
        return List.copyOf(missing);
    }
}
