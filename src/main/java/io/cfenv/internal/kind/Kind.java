package io.cfenv.internal.kind;

import io.cfenv.internal.check.Probe;
import io.cfenv.internal.recognition.identify.Broker;
import io.cfenv.internal.recognition.identify.Sign;
import io.cfenv.internal.recognition.identify.Trait;
import io.cfenv.internal.wiring.WiredKind;
import java.util.List;

/**
 * All that the library knows of one kind of service. Its abstract methods are the parts that every kind needs.
 *
 * <p>Each kind's class loads at every start, so it holds only constants. The classes that its methods construct load when they are called.
 */
public abstract class Kind extends WiredKind {
    /** The name is that in {@code vcap.<kind>} and in the settings. Of several brokers that fit, the first counts. */
    protected Kind(String name, List<Sign> signs, List<Broker> brokers, Trait... traits) {
        super(name, name, signs, brokers, List.of(traits));
    }

    /** For one of several products of a kind. */
    protected Kind(String product, String name, List<Sign> signs, List<Broker> brokers, List<Trait> traits) {
        super(product, name, signs, brokers, traits);
    }

    /** How {@code check} logs in. A kind that cannot says so with {@link io.cfenv.internal.check.NoLogin}. */
    public abstract Probe probe();
}
