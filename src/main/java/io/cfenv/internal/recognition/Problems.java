package io.cfenv.internal.recognition;

import io.cfenv.internal.settings.Corrections;
import java.util.ArrayList;
import java.util.List;

/** What a connection could not use, each with the setting that mends it. */
public final class Problems {
    final List<String> certain = new ArrayList<>();
    /** Those that come of a guess, and so end where the application's own property replaces that. */
    final List<String> doubts = new ArrayList<>();

    private final Corrections corrections;

    Problems(Corrections corrections) {
        this.corrections = corrections;
    }

    public void add(String whatAndFix) {
        certain.add(whatAndFix);
    }

    /** The part is that of the binding's settings which mends it. */
    public void add(String what, String part) {
        certain.add(withFix(what, part));
    }

    public void doubt(String what, String part) {
        doubts.add(withFix(what, part));
    }

    private String withFix(String what, String part) {
        return what + "; to mend that, set " + corrections.setting(part) + ".";
    }
}
