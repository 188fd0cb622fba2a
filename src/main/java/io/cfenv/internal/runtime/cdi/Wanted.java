package io.cfenv.internal.runtime.cdi;

import io.cfenv.CfEnvException;
import io.cfenv.connection.Connection;
import io.cfenv.internal.Snapshot;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.NativeImage;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.recognition.Recognition;
import io.cfenv.internal.settings.Corrections;
import io.cfenv.internal.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one injection point asks for.
 *
 * @param point its field, method or constructor, in words
 * @param name the binding's name or alias; null for the default binding of the type's kind
 */
record Wanted(String point, Class<?> type, @Nullable String name) {
    /** Stops a start for each connection that is missing. A service has always failed only when its bean is made. */
    static void insistOn(List<Wanted> all, Snapshot app) {
        List<String> faults = new ArrayList<>();
        for (Wanted wanted : all) {
            if (Connection.class.isAssignableFrom(wanted.type)) {
                if (wanted.find(app) == null) {
                    faults.add(wanted.fault(app));
                }
            } else if (wanted.name != null && app.bindings().find(wanted.name) == null) {
                app.log().accept(wanted.fault(app) + " Its bean will fail when it is first used.");
            }
        }
        if (!faults.isEmpty()) {
            throw new CfEnvException(String.join(" ", faults) + " If it is optional, inject an Instance of it.");
        }
    }

    Connection connection() {
        if (NativeImage.isBeingBuilt()) {
            throw new CfEnvException(
                    point
                            + " is injected while a native image is being built, where nothing is bound. Inject an Instance, and read it after the start.");
        }
        Snapshot app = Producers.application();
        Connection connection = find(app);
        if (connection == null) {
            throw new CfEnvException(fault(app));
        }
        return connection;
    }

    private @Nullable Connection find(Snapshot app) {
        for (String candidate : name == null ? app.catalog().chosen().values() : List.of(name)) {
            Binding binding = app.bindings().find(candidate);
            Connection connection = binding == null
                    ? null
                    : app.catalog().recognitionOf(binding).connection();
            if (type.isInstance(connection)) {
                return connection;
            }
        }
        return null;
    }

    private String fault(Snapshot app) {
        List<String> bound = new ArrayList<>();
        String kind = null;
        for (Binding binding : app.bindings().named()) {
            Recognition seen = app.catalog().recognitionOf(binding);
            bound.add("'" + Messages.show(binding.name()) + "' ("
                    + (seen.kind() == null ? "no known kind" : (seen.broken() ? "unusable " : "") + seen.kind()) + ")");
            kind = type.isInstance(seen.connection()) ? seen.kind() : kind;
        }
        String what =
                type.getName().substring(type.getPackageName().length() + 1).replace('$', '.');
        return point + " needs a " + what + (name == null ? "" : " from '" + Messages.show(name) + "'") + ", but "
                + why(app, kind) + ". Bound: " + (bound.isEmpty() ? "nothing" : String.join(", ", bound)) + ".";
    }

    /** @param kind that of the bindings which have the type, or null where none has */
    private String why(Snapshot app, @Nullable String kind) {
        if (name == null) {
            return kind == null
                    ? "no usable binding is of that kind"
                    : "none is the default: name one in @BoundService, or in " + Settings.serviceKey(kind);
        }
        Binding binding = app.bindings().find(name);
        if (binding == null) {
            return "that is not bound";
        }
        Recognition seen = app.catalog().recognitionOf(binding);
        return seen.connection() != null
                ? "that is " + seen.kind()
                : seen.why()
                        + (seen.broken()
                                ? ""
                                : "; set " + new Corrections(app.settings(), List.of(binding.name())).setting("kind"));
    }
}
