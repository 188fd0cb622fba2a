package io.cfenv.internal.kind;

import io.cfenv.internal.check.Probe;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the library needs of one kind of service. An exception from here says what a binding lacks. */
public interface Kind {
    BasicConnection connect(BindingFields fields);

    /** Each family of clients that the runtime may have for this kind. */
    List<Clients<?>> clients(AutoConfiguration app);

    Probe probe();

    /** Whether a binding is of this kind, given a telltale field or, for a kind that yields, a word in its tags or label. */
    default boolean claims(Binding binding, Spellings credentials) {
        return true;
    }

    /** Whether a binding that is not taken could be of this kind at all. */
    default boolean mayBe(Binding binding, Spellings credentials) {
        return claims(binding, credentials);
    }

    /** For a binding with no URI: a nested object whose fields beat those at the top, or null. */
    default @Nullable Spellings section(Spellings credentials) {
        return null;
    }
}
