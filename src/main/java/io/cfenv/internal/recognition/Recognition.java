package io.cfenv.internal.recognition;

import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.recognition.identify.Product;
import io.cfenv.internal.report.Problem;
import io.cfenv.internal.report.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a binding was recognised as, and why.
 *
 * @param kind null where it is of no known kind
 * @param product null for a recognizer's kind. With no kind, the last resort that could not use it
 * @param connection null where it is of no known kind, or cannot be used
 * @param reason the evidence, or why there is no connection
 * @param declined whether a setting says that it is of no kind
 * @param problems what the connection does not use, each with its fix
 * @param doubts problems that come of a guess, which an application's own property may replace
 * @param unread the paths of the fields that were not read, as a message shows them
 * @param missing for a binding that cannot be used, the fields that were looked for in vain
 */
public record Recognition(
        @Nullable String kind,
        @Nullable Product product,
        @Nullable BasicConnection connection,
        Statement reason,
        boolean declined,
        List<Problem> problems,
        List<Problem> doubts,
        List<String> unread,
        List<Field> missing) {
    Recognition(
            @Nullable String kind, @Nullable Product product, @Nullable BasicConnection connection, Statement reason) {
        this(kind, product, connection, reason, false, List.of(), List.of(), List.of(), List.of());
    }

    static Recognition none(Statement reason, boolean declined) {
        return new Recognition(null, null, null, reason, declined, List.of(), List.of(), List.of(), List.of());
    }

    /** An estimate of the memory that it holds. A problem is held once more by the log. */
    long bytes() {
        return (connection == null ? 400 : 2000) + 800L * (problems.size() + doubts.size()) + 100L * unread.size();
    }

    /** Whether only the last resort would have it, and cannot use it. That matters only to a client that wants it. */
    public boolean passedOver() {
        return kind == null && product != null;
    }

    /** Whether it looks like a known kind but cannot be used. */
    public boolean broken() {
        return kind != null && connection == null;
    }

    /** Why there is no connection, as a clause. */
    public String why() {
        return (broken() ? "it is " : "") + reason;
    }
}
