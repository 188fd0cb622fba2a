package io.cfenv.internal.runtime.router;

import io.cfenv.internal.wiring.HttpPort;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;

/** Adds the filter on Helidon. As a service, it also reaches an {@code Application} that lists its classes. */
public final class HelidonRouterFeature implements Feature {
    /** Called by the runtime. */
    public HelidonRouterFeature() {}

    @Override
    public boolean configure(FeatureContext context) {
        boolean helidon = context.getConfiguration().getRuntimeType() == RuntimeType.SERVER
                && HelidonRouterFeature.class.getResource("/" + HttpPort.HELIDON.replace('.', '/') + ".class") != null;
        if (helidon) {
            // Before the application's own filters, which may redirect.
            context.register(new PortableFilter(), 0);
        }
        return helidon;
    }
}
