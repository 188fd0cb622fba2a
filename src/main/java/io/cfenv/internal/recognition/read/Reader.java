package io.cfenv.internal.recognition.read;

import io.cfenv.internal.connection.Draft;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.recognition.identify.Broker;
import io.cfenv.internal.recognition.identify.Product;
import io.cfenv.internal.recognition.identify.Sign;
import io.cfenv.internal.recognition.identify.Trait;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A product, with how its bindings are read. */
public abstract class Reader extends Product {
    protected Reader(String id, String kind, List<Sign> signs, List<Broker> brokers, List<Trait> traits) {
        super(id, kind, signs, brokers, traits);
    }

    /**
     * Reads one binding.
     *
     * @throws CfEnvException saying what the binding lacks, in words that follow "but", and with none of its values */
    public abstract Draft read(BindingFields fields);

    /** For a binding with no URI: a nested object whose fields beat those at the top, or null. */
    public @Nullable Spellings section(Binding binding, Spellings credentials) {
        return null;
    }
}
