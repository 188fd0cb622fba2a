package io.cfenv.internal.wiring;

import io.cfenv.internal.report.Problem;
import io.cfenv.internal.report.Statement;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What was decided for one client, key or binding.
 *
 * @param subject what the sentence is about, such as {@code quarkus.redis.*}; empty where the detail names that itself
 * @param keys what is served for it, each of which is read back through the config
 * @param taken what a check needs of a client that was configured, or null
 */
public record Outcome(
        Status status,
        String subject,
        Statement detail,
        Map<String, String> keys,
        @Nullable Taken taken) {
    public static Outcome configured(String subject, Statement from, Map<String, String> keys) {
        return new Outcome(Status.CONFIGURED, subject, from, keys, null);
    }

    static Outcome of(Status status, String subject, Statement reason) {
        return new Outcome(status, subject, reason, Map.of(), null);
    }

    /** For a line that is about no one client. */
    static Outcome note(Statement note) {
        return of(Status.CONFIGURED, "", note);
    }

    Outcome checkedAs(@Nullable Taken client) {
        return new Outcome(status, subject, detail, keys, client);
    }

    /** Whether the client reaches a binding's server, by our keys or by its own references. */
    boolean reachesABinding() {
        return status == Status.CONFIGURED || status == Status.WIRED_BY_APPLICATION;
    }

    /** The log's line where all of its keys took effect. */
    Statement statement() {
        if (subject.isEmpty()) {
            return detail;
        }
        if (status == Status.CONFIGURED) {
            return Statement.of("configured", "{text} is configured {}", subject, detail);
        }
        return status == Status.REFUSED
                ? Statement.of("refused", "{text} is left alone, and {}", subject, detail)
                : Statement.of("left-alone", "{text} is left alone: {}", subject, detail);
    }

    /** Where another source beats some of its keys. */
    Problem beatenAt(List<String> beaten) {
        return new Problem(Statement.of(
                "beaten",
                "{}: the config returns another value for {text}. Remove that value to use the binding's.",
                subject.isEmpty()
                        ? detail
                        : Statement.of("partly-set", "{text} is only partly set {}", subject, detail),
                String.join(", ", beaten)));
    }

    public enum Status {
        CONFIGURED,
        /** Its own properties refer to a binding's keys. */
        WIRED_BY_APPLICATION,
        LEFT_ALONE,
        /** It should take a binding and cannot, which is a problem. */
        REFUSED
    }
}
