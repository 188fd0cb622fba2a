package io.cfenv.internal.check;

import io.cfenv.internal.data.Messages;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a check of one binding saw.
 *
 * @param steps those that ran and passed
 * @param failedAt the step that did not, or null
 * @param reason why it failed or was not checked, with the fix; else empty
 * @param notes what was not tried, and warnings
 * @param addresses where it failed, which only {@link #lineWithHosts()} shows
 */
public record Result(
        String name,
        List<String> steps,
        @Nullable String failedAt,
        String reason,
        List<Note> notes,
        List<String> addresses)
        implements Subject {

    public static Result notChecked(String name, String reason) {
        return new Result(name, List.of(), null, reason, List.of(), List.of());
    }

    /** It fails at the first step, since a client would get nothing to connect with. */
    public static Result unusable(String name, String reason) {
        return new Result(name, List.of(), Failure.CONNECT, reason + ".", List.of(), List.of());
    }

    public String status() {
        return failedAt != null ? "failed" : steps.isEmpty() ? "not checked" : "ok";
    }

    public boolean hasWarning() {
        return notes.stream().anyMatch(Note::isWarning);
    }

    /** For pages. */
    public String line() {
        return line("", Note::text);
    }

    public String lineWithHosts() {
        return line(addresses.isEmpty() ? "" : Messages.show(String.join(", ", addresses)) + ": ", Note::withHosts);
    }

    private String line(String where, Function<Note, String> text) {
        String start = Messages.show(name) + ": " + status();
        if (failedAt != null) {
            return start + " at " + failedAt + ": " + where + reason;
        }
        return start
                + (steps.isEmpty() ? ": " + reason : " (" + String.join(", ", steps) + ")")
                + notes.stream().map(note -> "; " + text.apply(note)).collect(Collectors.joining());
    }

    /** Only the log and the command name hosts. */
    public record Note(String text, String withHosts, boolean isWarning) {}
}
