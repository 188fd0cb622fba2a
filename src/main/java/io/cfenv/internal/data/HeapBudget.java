package io.cfenv.internal.data;

import io.cfenv.CfEnvException;
import org.jspecify.annotations.Nullable;

/**
 * The part of the heap that bindings, connections and keys may take. Small JSON can mean very many of them, and the
 * platform kills a JVM that runs out of memory, so they are estimated as they are made.
 */
public final class HeapBudget {
    /** Left to the rest of the application. More would refuse large files that fit. */
    private static final long RESERVE = 26 << 20;

    private final long heap;
    private final @Nullable HeapBudget whole;
    private final long before;
    private long spent;

    /** For this JVM's heap. */
    public HeapBudget() {
        this(Runtime.getRuntime().maxMemory(), null, 0);
    }

    private HeapBudget(long heap, @Nullable HeapBudget whole, long before) {
        this.heap = heap;
        this.whole = whole;
        this.before = before;
    }

    /** What is left, for one piece of work. That costs the whole nothing unless it is kept. */
    public synchronized HeapBudget rest() {
        return new HeapBudget(heap, this, spent);
    }

    /** Counts bytes. The name is that of the key or the binding which needs them. */
    public void spend(long bytes, String name) {
        spent += bytes;
        if (before + spent > Math.max(heap - RESERVE, heap / 2)) {
            throw new CfEnvException("The bindings are too large for this JVM: at '" + Messages.show(name)
                    + "' they and their keys would fill its heap of " + (heap >> 20)
                    + " MiB. Give it more memory (-Xmx), or bind fewer services, or ones with fewer or shorter fields");
        }
    }

    /** Says that the work succeeded and its result stays. */
    public void keep() {
        if (whole != null) {
            synchronized (whole) {
                whole.spent += spent;
            }
        }
    }
}
