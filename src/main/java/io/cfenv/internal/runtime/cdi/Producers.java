package io.cfenv.internal.runtime.cdi;

import io.cfenv.AppEnv;
import io.cfenv.CfEnvException;
import io.cfenv.Credentials;
import io.cfenv.Service;
import io.cfenv.cdi.BoundService;
import io.cfenv.internal.Assembly;
import io.cfenv.internal.Snapshot;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.NativeImage;
import jakarta.enterprise.context.Dependent;
import jakarta.enterprise.inject.Produces;
import jakarta.enterprise.inject.spi.InjectionPoint;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.ConfigProvider;

/** The beans. None has a normal scope, because the model's classes are final and cannot be proxied. */
@Dependent
final class Producers {
    Producers() {}

    static Snapshot application() {
        ConfigProvider.getConfig();
        return Assembly.ofCaller().current();
    }

    @Produces
    @Singleton
    static AppEnv appEnv() {
        // Building the config is what settles the settings.
        ConfigProvider.getConfig();
        return AppEnv.current().withServerPort(ServerPort::find);
    }

    @Produces
    @BoundService("")
    static Service service(AppEnv env, InjectionPoint point) {
        String name = ConnectionBeans.nameIn(point);
        if (name == null) {
            throw new CfEnvException("Name the service to inject with @BoundService");
        }
        if (NativeImage.isBeingBuilt()) {
            throw new CfEnvException("@BoundService(\"" + Messages.show(name)
                    + "\") is injected while a native image is being built, where nothing is bound."
                    + " Inject AppEnv there, and read the service after the start.");
        }
        return env.getService(name)
                .orElseThrow(
                        () -> new CfEnvException("No service '" + Messages.show(name) + "' is bound. Bound services: "
                                + Messages.show(env.getServices().keySet())));
    }

    @Produces
    @BoundService("")
    static Credentials credentials(AppEnv env, InjectionPoint point) {
        return service(env, point).getCredentials();
    }
}
