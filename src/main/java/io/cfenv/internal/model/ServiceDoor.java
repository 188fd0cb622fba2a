package io.cfenv.internal.model;

import io.cfenv.Service;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How code outside the API's package makes a {@link Service}, whose constructor is no part of the API. */
public abstract class ServiceDoor {
    private static volatile @Nullable ServiceDoor door;

    /** Called by {@link Service} as it loads. */
    public static void install(ServiceDoor only) {
        door = only;
    }

    public static Service serviceOf(Binding binding, Connections connections) {
        try {
            MethodHandles.publicLookup().ensureInitialized(Service.class);
        } catch (IllegalAccessException e) {
            throw new LinkageError("Service is not public", e);
        }
        return Objects.requireNonNull(door).create(binding, connections);
    }

    protected abstract Service create(Binding binding, Connections connections);
}
