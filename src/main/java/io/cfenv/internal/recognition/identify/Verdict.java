package io.cfenv.internal.recognition.identify;

import io.cfenv.internal.report.Statement;
import org.jspecify.annotations.Nullable;

/**
 * What the evidence makes of a binding.
 *
 * @param product null where it is of none
 * @param uri the one to read it by, or null
 * @param declined whether a setting says that it is of none
 */
public record Verdict<P extends Product>(
        @Nullable P product, Broker broker, UriSearch.@Nullable Found<P> uri, Statement reason, boolean declined) {
    static <P extends Product> Verdict<P> none(Statement reason) {
        return new Verdict<>(null, Broker.NONE, null, reason, false);
    }
}
