package io.cfenv.internal.wiring;

import io.cfenv.internal.data.ClassPath;
import io.cfenv.internal.recognition.identify.Broker;
import io.cfenv.internal.recognition.identify.Sign;
import io.cfenv.internal.recognition.identify.Trait;
import io.cfenv.internal.recognition.read.Reader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A product, with the clients that can take its bindings. */
public abstract class WiredKind extends Reader {
    protected WiredKind(String id, String kind, List<Sign> signs, List<Broker> brokers, List<Trait> traits) {
        super(id, kind, signs, brokers, traits);
    }

    /** A class of each extension that has a client for it. With one of them, {@link #clients} is asked even if nothing is bound. */
    protected abstract List<String> extensions();

    /** Each family of clients that the runtime may have for this kind; none where it gets only its {@code vcap} keys. */
    public abstract List<Clients<?>> clients(AutoConfiguration app);

    /** What may use a binding on a runtime without our seeing it, such as "a BoundDataSource"; or null. */
    protected @Nullable String otherUse(RuntimeFamily runtime) {
        return null;
    }

    public final boolean hasClientOn(ClassPath classPath) {
        for (String className : extensions()) {
            if (classPath.hasClass(className)) {
                return true;
            }
        }
        return false;
    }
}
