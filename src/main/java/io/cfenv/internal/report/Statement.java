package io.cfenv.internal.report;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Messages;
import java.util.Collection;
import java.util.List;

/**
 * Something to tell the user, as a code and data. The sentence is only a template, so rewording it changes no behaviour.
 *
 * <p>Each {@code {}} in it takes the next datum as a name: cut to length and free of control characters, as it may come from
 * a binding. A collection becomes {@code 'a', 'b'}. Each {@code {text}} takes words of our own as they are. Another
 * statement fits either.
 *
 * @param code lower-case words with dashes, which stay when the sentence is reworded
 */
public record Statement(String code, String sentence, List<Object> data) {
    private static final String TEXT = "{text}";

    public static Statement of(String code, String sentence, Object... data) {
        return new Statement(code, sentence, List.of(data));
    }

    /** Why something cannot be used, from the exception that said so. */
    public static Statement of(CfEnvException cause) {
        return of("cause", TEXT, String.valueOf(cause.getMessage()));
    }

    public String text() {
        StringBuilder text = new StringBuilder();
        int next = 0;
        for (int i = 0; i < sentence.length(); i++) {
            boolean ours = sentence.startsWith(TEXT, i);
            if (ours || sentence.startsWith("{}", i)) {
                text.append(show(data.get(next++), ours));
                i = sentence.indexOf('}', i);
            } else {
                text.append(sentence.charAt(i));
            }
        }
        return text.toString();
    }

    @SuppressWarnings("unchecked") // Only collections of names are given.
    private static String show(Object datum, boolean ours) {
        if (datum instanceof Statement inner) {
            return inner.text();
        }
        if (datum instanceof Collection<?> names) {
            return Messages.show((Collection<String>) names);
        }
        return ours ? datum.toString() : Messages.show(datum.toString());
    }

    @Override
    public String toString() {
        return text();
    }
}
