package io.cfenv.internal.runtime.router;

import io.cfenv.internal.wiring.BehindRouter;
import jakarta.ws.rs.container.ContainerRequestContext;
import java.util.Locale;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jspecify.annotations.Nullable;

/** Reads the one header that we take from the router. A client can write all the others. */
final class ForwardedScheme {
    /** Settled by the first request, because a native image makes the filters in its build, off the platform. */
    private volatile @Nullable Boolean active;

    /** "http" or "https", or null where the request is to be left as it is. */
    @Nullable
    String of(ContainerRequestContext request) {
        String header = request.getHeaderString("X-Forwarded-Proto");
        if (header == null || !isActive()) {
            return null;
        }
        // In a chain of proxies, the first one spoke to the client.
        int comma = header.indexOf(',');
        String scheme =
                (comma < 0 ? header : header.substring(0, comma)).strip().toLowerCase(Locale.ROOT);
        return scheme.equals("https") || scheme.equals("http") ? scheme : null;
    }

    private boolean isActive() {
        Boolean known = active;
        if (known == null) {
            known = ConfigProvider.getConfig()
                    .getOptionalValue(BehindRouter.ACTIVE, Boolean.class)
                    .orElse(false);
            active = known;
        }
        return known;
    }
}
