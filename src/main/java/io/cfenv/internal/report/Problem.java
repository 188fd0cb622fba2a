package io.cfenv.internal.report;

import io.cfenv.internal.data.MessageLog;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that will fail, or be less safe than was asked. As a note, something that matters only to some applications.
 *
 * @param binding the one that it is about, or null
 * @param fixes settings that may mend it. {@code explain} tries each, and offers only those that do
 */
public record Problem(@Nullable String binding, Statement what, List<Fix> fixes, boolean isNote) {
    public Problem(Statement what) {
        this(null, what, List.of(), false);
    }

    public String text() {
        return what.text();
    }

    /** Logs each problem as a warning, and each note as information. */
    public static void report(List<Problem> problems, MessageLog log) {
        for (Problem problem : problems) {
            if (problem.isNote) {
                log.info(problem.text());
            } else {
                log.accept(problem.text());
            }
        }
    }
}
