package io.cfenv;

import io.cfenv.connection.Connection;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.model.Connections;
import io.cfenv.internal.model.ServiceDoor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One binding of a service to the application. */
public final class Service {
    static {
        ServiceDoor.install(new ServiceDoor() {
            @Override
            protected Service create(Binding binding, Connections connections) {
                return new Service(binding, connections);
            }
        });
    }

    private final Binding binding;
    private final Connections connections;

    Service(Binding binding, Connections connections) {
        this.binding = binding;
        this.connections = connections;
    }

    /** {@return the binding's name, or its label where it has none} */
    public String getName() {
        return binding.name();
    }

    /** {@return the second name that a string {@code credentials.alias} gives} */
    public Optional<String> getAlias() {
        return Optional.ofNullable(binding.alias());
    }

    /** {@return the service offering, such as {@code user-provided}} */
    public String getLabel() {
        return binding.label();
    }

    /** {@return the service plan} */
    public Optional<String> getPlan() {
        return text("plan");
    }

    /** {@return the tags, in input order} */
    public List<String> getTags() {
        return binding.tags();
    }

    /** {@return the name given to the binding itself} */
    public Optional<String> getBindingName() {
        return text("binding_name");
    }

    /** {@return the binding's GUID} */
    public Optional<String> getBindingGuid() {
        return text("binding_guid");
    }

    /** {@return the service instance's name} */
    public Optional<String> getInstanceName() {
        return text("instance_name");
    }

    /** {@return the service instance's GUID} */
    public Optional<String> getInstanceGuid() {
        return text("instance_guid");
    }

    /** {@return where the platform streams the application's logs; it may hold a token} */
    public Optional<String> getSyslogDrainUrl() {
        return text("syslog_drain_url");
    }

    /** {@return the volumes that the binding mounts} */
    public List<VolumeMount> getVolumeMounts() {
        List<VolumeMount> mounts = new ArrayList<>();
        for (Object item : binding.fields().list("volume_mounts")) {
            if (item instanceof Fields mount) {
                mounts.add(new VolumeMount(
                        Objects.toString(mount.text("container_dir"), ""),
                        Objects.toString(mount.text("mode"), ""),
                        Objects.toString(mount.text("device_type"), "")));
            }
        }
        return Collections.unmodifiableList(mounts);
    }

    /** {@return the credentials, empty where the binding has none} */
    public Credentials getCredentials() {
        return new Credentials(getName(), binding.credentials());
    }

    /** {@return how to connect, where the binding is recognised as a database, cache, broker, store or other kind} */
    public Optional<Connection> getConnection() {
        return connections.connectionOf(binding);
    }

    /**
     * {@return the connection, where it is of a type}
     *
     * @param type such as {@code Connection.Jdbc.class}
     * @param <C> that type
     */
    public <C extends Connection> Optional<C> getConnection(Class<C> type) {
        return getConnection().filter(type::isInstance).map(type::cast);
    }

    /** {@return whether this is a default service, standing in for one that is not bound} */
    public boolean isDefault() {
        return binding.isDefault();
    }

    /** {@return the whole binding as unmodifiable maps, lists, strings, numbers, booleans and nulls} */
    public Map<String, @Nullable Object> getRaw() {
        return binding.fields();
    }

    private Optional<String> text(String key) {
        return Optional.ofNullable(binding.fields().text(key));
    }

    @Override
    public String toString() {
        return "Service{name=" + Messages.show(getName()) + ", label=" + Messages.show(getLabel()) + "}";
    }

    /**
     * A mounted volume. A part that the platform left out is empty.
     *
     * @param containerDir where it is in the container
     * @param mode {@code r} or {@code rw}
     * @param deviceType such as {@code shared}
     */
    public record VolumeMount(String containerDir, String mode, String deviceType) {}
}
