package io.cfenv.internal.check;

import io.cfenv.CfEnvException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.function.Consumer;

/** Checks bindings side by side, each within a time of its own. */
public final class Check {
    public static final Duration TIMEOUT = Duration.ofSeconds(5);

    private static final int AT_ONCE = 32;
    private static final long PAUSE_MILLIS = 1000;

    final boolean local;
    final ClassLoader drivers;
    final Duration timeout;
    private final boolean patient;
    /** For the addresses, and for calls that cannot be ended from outside: a name's look-up, and a library's login. */
    final ExecutorService threads = Executors.newCachedThreadPool(this::thread);
    /** Not the JDK's shared timer, whose thread would keep the application's class loader for good. */
    final ScheduledExecutorService alarms = Executors.newSingleThreadScheduledExecutor(this::thread);

    /** Tries each binding once. */
    public Check(boolean local, ClassLoader drivers, Duration timeout) {
        this(local, drivers, timeout, false);
    }

    /** At a start the network may not be ready, and the container is short of CPU. So it tries again until the time is up. */
    public static Check patient(boolean local, ClassLoader drivers, Duration timeout) {
        return new Check(local, drivers, timeout, true);
    }

    private Check(boolean local, ClassLoader drivers, Duration timeout, boolean patient) {
        this.patient = patient;
        this.local = local;
        this.drivers = drivers;
        this.timeout = timeout;
    }

    private Thread thread(Runnable work) {
        Thread thread = new Thread(work, "cfenv-check");
        thread.setDaemon(true);
        thread.setContextClassLoader(drivers);
        return thread;
    }

    /** Gives each result to the caller's thread as it is known. A check runs only once. */
    public void run(List<Subject> subjects, Consumer<Result> results) {
        ExecutorService workers = Executors.newFixedThreadPool(AT_ONCE, this::thread);
        CompletionService<Result> done = new ExecutorCompletionService<>(workers);
        try {
            List<Future<Result>> all = subjects.stream()
                    .map(subject ->
                            done.submit(() -> subject instanceof Target target ? check(target) : (Result) subject))
                    .toList();
            for (int i = 0; i < all.size(); i++) {
                results.accept(done.take().get());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CfEnvException("The check was interrupted");
        } catch (ExecutionException e) {
            throw new CfEnvException("The check ended with "
                    + Objects.requireNonNull(e.getCause()).getClass().getName());
        } finally {
            List.of(workers, threads, alarms).forEach(ExecutorService::shutdownNow);
        }
    }

    private Result check(Target target) throws InterruptedException {
        long all = timeout.toMillis();
        long end = now() + all;
        // A connection that hangs must leave time for another. A server that is only slow then gets all the rest.
        long forAnAnswer = patient ? Math.min(all, Math.max(all / 4, 2 * PAUSE_MILLIS)) : all;
        for (long left = all; ; left = Math.max(PAUSE_MILLIS, end - now())) {
            long start = now();
            Attempt attempt = new Attempt(this, target, left, Math.min(left, forAnAnswer));
            Result result = attempt.run();
            if (!patient || !attempt.mayPassLater() || now() >= end) {
                return result;
            }
            forAnAnswer = now() - start >= forAnAnswer ? all : forAnAnswer;
            Thread.sleep(Math.max(0, Math.min(start + PAUSE_MILLIS, end) - now()));
        }
    }

    private static long now() {
        return System.nanoTime() / 1_000_000;
    }
}
