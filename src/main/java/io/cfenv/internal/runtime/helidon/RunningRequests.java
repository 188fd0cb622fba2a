package io.cfenv.internal.runtime.helidon;

import io.cfenv.internal.wiring.GracefulStop;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Counts requests in a filter of Helidon 4's web server. That server keeps one thread in the filter until the last byte
 * is written, also for an asynchronous resource, so no count is lost. It is a proxy because Helidon 4 needs Java 21.
 */
final class RunningRequests implements InvocationHandler {
    private static final String CHAIN = "io.helidon.webserver.http.FilterChain";

    private final AtomicInteger count = new AtomicInteger();
    private final Method proceed;

    private RunningRequests(Method proceed) {
        this.proceed = proceed;
    }

    /** Adds the filter to the default socket of a ServerCdiExtension. */
    static RunningRequests of(Object server) throws ReflectiveOperationException {
        Class<?> filter = Class.forName(GracefulStop.HELIDON_FILTER);
        RunningRequests requests = new RunningRequests(Class.forName(CHAIN).getMethod("proceed"));
        Method routing = server.getClass().getMethod("serverRoutingBuilder");
        routing.getReturnType()
                .getMethod("addFilter", filter)
                .invoke(
                        routing.invoke(server),
                        Proxy.newProxyInstance(filter.getClassLoader(), new Class<?>[] {filter}, requests));
        return requests;
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
        if (method.isDefault()) {
            return InvocationHandler.invokeDefault(proxy, method, arguments);
        }
        if (method.getDeclaringClass() == Object.class) {
            return method.getName().equals("equals") ? proxy == arguments[0] : method.invoke(this, arguments);
        }
        count.incrementAndGet();
        try {
            return proceed.invoke(arguments[0]);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        } finally {
            count.decrementAndGet();
        }
    }

    /** Gives the number that still run. It polls, so that requests share no lock. */
    int awaitNone(int seconds) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
        int running = count.get();
        try {
            while (running > 0 && deadline - System.nanoTime() > 0) {
                Thread.sleep(10);
                running = count.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return running;
    }
}
