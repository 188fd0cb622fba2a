package io.cfenv.internal.runtime.router;

import io.cfenv.internal.Assembly;
import io.cfenv.internal.wiring.BehindRouter;
import jakarta.annotation.Priority;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.ext.Provider;
import org.jspecify.annotations.Nullable;

/** Gives a request on Quarkus the router's scheme. Application servers find it too, and there it does nothing. */
@Provider
@PreMatching
@Priority(0) // Before the application's own filters, which may redirect.
@ConstrainedTo(RuntimeType.SERVER)
public final class QuarkusFilter implements ContainerRequestFilter {
    private final ForwardedScheme forwarded = new ForwardedScheme();
    /** Null on Quarkus REST, and on an application server, which may have no MicroProfile Config to ask. */
    private final @Nullable PortableFilter classic =
            QuarkusFilter.class.getResource("/" + BehindRouter.RESTEASY_CLASSIC.replace('.', '/') + ".class") == null
                    ? null
                    : new PortableFilter();

    private volatile @Nullable VertxScheme vertx;

    /** Called by the runtime. */
    public QuarkusFilter() {
        BehindRouter.noteQuarkusFilter();
    }

    @Override
    public void filter(ContainerRequestContext request) {
        if (classic != null) {
            classic.filter(request);
        } else if (request.getClass().getName().startsWith("org.jboss.resteasy.reactive.")) {
            onQuarkusRest(request);
        }
    }

    private void onQuarkusRest(ContainerRequestContext request) {
        String scheme = forwarded.of(request);
        if (scheme == null) {
            return;
        }
        try {
            VertxScheme known = vertx;
            if (known == null) {
                known = new VertxScheme();
                vertx = known;
            }
            known.set(request, scheme);
        } catch (ReflectiveOperationException | RuntimeException unknownVersion) {
            Assembly.ofCaller()
                    .log()
                    .accept("Links and redirects do not follow X-Forwarded-Proto, because this version of Quarkus keeps"
                            + " a request's scheme where we cannot set it. Set"
                            + " quarkus.http.proxy.proxy-address-forwarding=true, and then do not trust the client's"
                            + " address.");
        }
    }
}
