package io.cfenv.internal.delivery;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Bytes;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Json;
import io.cfenv.internal.data.LocatedValue;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.NamedText;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Environment variables, and what the platform delivers through them. Each input is parsed once and kept. */
public final class Environment extends AbstractMap<String, String> {
    private static final String FILE_PATH = "VCAP_SERVICES_FILE_PATH";

    private final Map<String, String> variables;
    private final boolean fromProcess;
    private @Nullable Fields application;
    private @Nullable Delivery bindings;

    private Environment(Map<String, String> variables, boolean fromProcess) {
        this.variables = variables;
        this.fromProcess = fromProcess;
    }

    @SuppressWarnings("ReferenceEquality") // Only the JVM's own map can be checked against the process's bytes.
    public static Environment of(Map<String, String> variables) {
        return variables == System.getenv()
                ? new Environment(variables, true)
                : new Environment(new HashMap<>(variables), false);
    }

    /** The exact value of a variable; null where it is unset or blank. */
    @Override
    public @Nullable String get(Object name) {
        String value = variables.get(name);
        if (value == null || value.isBlank()) {
            return null;
        }
        return fromProcess && ProcessBytes.mayBeDamaged(value) ? ProcessBytes.recover(name.toString(), value) : value;
    }

    @Override
    public Set<String> keySet() {
        return Collections.unmodifiableSet(variables.keySet());
    }

    @Override
    public Set<Map.Entry<String, String>> entrySet() {
        return Collections.unmodifiableMap(variables).entrySet();
    }

    /** VCAP_APPLICATION, or null off the platform. */
    public synchronized @Nullable Fields application() {
        if (application == null) {
            LocatedValue node = parse("VCAP_APPLICATION");
            application = node == null ? null : Delivery.checkApplication(node);
        }
        return application;
    }

    /** The first of the platform's three deliveries that has bindings. */
    public synchronized Delivery bindings(Path workingDirectory) {
        if (bindings == null) {
            Delivery found = fromFile(workingDirectory).by(FILE_PATH);
            if (!found.hasBindings()) {
                found = services("VCAP_SERVICES", parse("VCAP_SERVICES")).by("VCAP_SERVICES");
            }
            String root = get("SERVICE_BINDING_ROOT");
            if (root != null && !found.hasBindings()) {
                found = BindingFolders.read(workingDirectory, root).by("SERVICE_BINDING_ROOT");
            } else if (root != null && BindingFolders.hasFolders(workingDirectory, root)) {
                found = new Delivery(
                                found.origin(),
                                null,
                                found.services(),
                                List.of("The folders in SERVICE_BINDING_ROOT are ignored, because " + found.origin()
                                        + " has bindings too. Unset the one that is not meant."))
                        .by(found.variable());
            }
            bindings = found;
        }
        return bindings;
    }

    private Delivery fromFile(Path workingDirectory) {
        String path = get(FILE_PATH);
        if (path == null) {
            return Delivery.NONE;
        }
        // People do paste the JSON itself here, and an error must not repeat it.
        if (path.indexOf('{') >= 0) {
            throw new CfEnvException(FILE_PATH + " must be the path of a file; JSON belongs in VCAP_SERVICES");
        }
        String name = FILE_PATH + " (" + path + ")";
        try {
            return services(
                    name, Json.parse(new NamedText(name, Bytes.readText(workingDirectory.resolve(path), name))));
        } catch (IOException | InvalidPathException e) {
            throw new CfEnvException(name + " cannot be read: " + Messages.reason(e));
        }
    }

    private static Delivery services(String origin, @Nullable LocatedValue node) {
        return node == null ? Delivery.NONE : new Delivery(origin, null, Delivery.checkServices(node), List.of());
    }

    private @Nullable LocatedValue parse(String variable) {
        String value = get(variable);
        if (value == null) {
            return null;
        }
        NamedText.checkSize(value.length(), variable);
        // VCAP_SERVICES=$(cat file) keeps the file's byte-order mark.
        return Json.parse(new NamedText(variable, value.charAt(0) == '\uFEFF' ? value.substring(1) : value));
    }

    @Override
    public String toString() {
        return "Environment";
    }
}
