package io.cfenv.internal.wiring;

import io.cfenv.internal.data.NativeImage;
import java.lang.reflect.Field;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * Interrupts the virtual threads that still run late in a stop. Quarkus would wait a minute for them, and its key for
 * that is fixed by the build, which does not know of the platform.
 */
final class VirtualThreadStop implements Runnable {
    private static final AtomicBoolean INSTALLED = new AtomicBoolean();

    private final ClassLoader loader;

    private VirtualThreadStop(ClassLoader loader) {
        this.loader = loader;
    }

    static void install(ClassLoader loader) {
        if (!NativeImage.isBeingBuilt() && !INSTALLED.getAndSet(true)) {
            try {
                Runtime.getRuntime().addShutdownHook(new Thread(new VirtualThreadStop(loader), "cfenv-stop"));
            } catch (IllegalStateException alreadyStopping) {
                // No request has begun yet.
            }
        }
    }

    @Override
    public void run() {
        // A daemon, because the JVM waits for a hook, and an idle application is to stop at once.
        Thread watch = new Thread(this::watch, "cfenv-stop");
        watch.setDaemon(true);
        watch.start();
    }

    private void watch() {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(GracefulStop.SECONDS + 1);
        try {
            // Quarkus makes the executor at its first use, and forgets it before it waits for it.
            ExecutorService executor = executor();
            while (executor == null && deadline - System.nanoTime() > 0) {
                Thread.sleep(100);
                executor = executor();
            }
            if (executor != null) {
                TimeUnit.NANOSECONDS.sleep(deadline - System.nanoTime());
                executor.shutdownNow();
            }
        } catch (ReflectiveOperationException | InterruptedException | UnsupportedOperationException e) {
            // The stop goes on as it would without us.
        }
    }

    /** The public getter would make an executor where there is none. */
    private @Nullable ExecutorService executor() throws ReflectiveOperationException {
        Field current = Class.forName("io.quarkus.virtual.threads.VirtualThreadsRecorder", false, loader)
                .getDeclaredField("current");
        current.setAccessible(true);
        return (ExecutorService) current.get(null);
    }
}
