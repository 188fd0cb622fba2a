package io.cfenv.internal.recognition.read;

import io.cfenv.internal.connection.Field;
import io.cfenv.internal.report.Problem;
import io.cfenv.internal.report.Statement;
import io.cfenv.internal.settings.Corrections;
import java.util.ArrayList;
import java.util.List;

/** What a connection could not use, each with the setting that mends it. */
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
    public void add(Statement what) {
        certain.add(new Problem(binding, what, null));
    }

    /** The part is that of the binding's settings which mends it, such as {@code tls}. */
    public void add(Statement what, String part) {
        certain.add(new Problem(binding, what, corrections.setting(part)));
    }

    /** For one that a setting of the field mends. */
    public void add(Statement what, Field field) {
        add(what, field.setting());
    }

    public void doubt(Statement what, String part) {
        doubts.add(new Problem(binding, what, corrections.setting(part)));
    }

    public List<Problem> certain() {
        return certain;
    }

    public List<Problem> doubts() {
        return doubts;
    }
}
