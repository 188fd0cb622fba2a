package io.cfenv.internal.report;

import io.cfenv.internal.data.Messages;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Something that will fail, or be less safe than was asked.
 *
 * @param binding the one that it is about; null where the statement names its own subject
 * @param fix the setting that mends it; null where the statement says what to do
 */
public record Problem(
        @Nullable String binding, Statement what, @Nullable String fix) {
    public Problem(Statement what) {
        this(null, what, null);
    }

    public String text() {
        return (binding == null ? "" : "Binding '" + Messages.show(binding) + "': ")
                + what.text()
                + (fix == null ? "" : "; to mend that, set " + fix + ".");
    }

    /** Gives each one's sentence to a log. */
    public static void report(List<Problem> problems, Consumer<String> log) {
        for (Problem problem : problems) {
            log.accept(problem.text());
        }
    }
}
