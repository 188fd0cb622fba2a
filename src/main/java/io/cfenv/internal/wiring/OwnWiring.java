package io.cfenv.internal.wiring;

import io.cfenv.internal.report.Statement;
import org.jspecify.annotations.Nullable;

/**
 * How the application sets a key in a way that we must not replace.
 *
 * @param source the higher source that sets it; null where its value refers to a binding's key
 */
record OwnWiring(String key, @Nullable String source) {
    boolean refersToABinding() {
        return source == null;
    }

    Statement reason() {
        return source == null
                ? Statement.of("refers-to-binding", "{} refers to a vcap key", key)
                : Statement.of("set-higher-up", "{} is set higher up, in {text}", key, source);
    }
}
