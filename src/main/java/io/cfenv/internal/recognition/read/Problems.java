package io.cfenv.internal.recognition.read;

import io.cfenv.internal.connection.Field;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.report.Fix;
import io.cfenv.internal.report.Problem;
import io.cfenv.internal.report.Statement;
import io.cfenv.internal.settings.Corrections;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a connection could not use, each with the settings that may mend it. */
public final class Problems {
    private final List<Problem> certain = new ArrayList<>();

    /** Those that come of a guess, and so end where the application's own property replaces that. */
    private final List<Problem> doubts = new ArrayList<>();

    private final String binding;
    private final Corrections corrections;

    Problems(String binding, Corrections corrections) {
        this.binding = binding;
        this.corrections = corrections;
    }

    /** For a statement that says what to do. */
    public void add(Statement what, Fix... fixes) {
        certain.add(new Problem(binding, about(what), List.of(fixes), false));
    }

    /**
     * Adds one whose sentence ends with a setting to use.
     *
     * @param part of the binding's settings, such as {@code tls}
     * @param better fixes whose values the binding shows
     */
    public void add(Statement what, String part, Fix... better) {
        certain.add(advised(what, part, better));
    }

    /** For one that a setting of the field mends. */
    public void add(Statement what, Field field, Fix... better) {
        add(what, field.setting(), better);
    }

    public void doubt(Statement what, String part) {
        doubts.add(advised(what, part));
    }

    /** For what matters only to some applications. */
    public void note(Statement what, Fix... fixes) {
        certain.add(new Problem(binding, about(what), List.of(fixes), true));
    }

    /** A part of the binding's settings with its value, or with null where only the user can know that. */
    public Fix set(String part, @Nullable String value) {
        return Fix.of(corrections.key(part), value);
    }

    /** The fix that takes a field from the credential at a path. */
    public Fix point(Field field, String path) {
        return set("fields." + field.key(), path);
    }

    private Problem advised(Statement what, String part, Fix... better) {
        List<Fix> fixes = new ArrayList<>(List.of(better));
        fixes.add(set(part, part.equals("tls") ? TlsMode.VERIFY_FULL.settingWord() : null));
        return new Problem(
                binding,
                new Statement(
                        what.code(), "{}; to mend that, set {text}.", List.of(about(what), corrections.setting(part))),
                fixes,
                false);
    }

    private Statement about(Statement what) {
        return new Statement(what.code(), "Binding '{}': {}", List.of(binding, what));
    }

    public List<Problem> certain() {
        return certain;
    }

    public List<Problem> doubts() {
        return doubts;
    }
}
