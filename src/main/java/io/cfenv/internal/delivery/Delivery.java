package io.cfenv.internal.delivery;

import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.LocatedValue;
import io.cfenv.internal.data.Parse;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one source says: an application and bindings, each checked for shape, and either of them possibly absent. */
public final class Delivery {
    public static final Delivery NONE = new Delivery("nowhere", null, null, List.of());

    private final String origin;
    private final @Nullable Fields application;
    private final @Nullable Fields services;
    private final List<String> warnings;
    private boolean missing;
    private String variable = "";

    public Delivery(String origin, @Nullable Fields application, @Nullable Fields services, List<String> warnings) {
        this.origin = origin;
        this.application = application;
        this.services = services;
        this.warnings = warnings;
    }

    /** A local file that is not there. */
    public static Delivery missing(String file) {
        Delivery none = new Delivery(
                file, null, null, List.of("The local VCAP file " + file + " does not exist; going on without it."));
        none.missing = true;
        return none;
    }

    /** The same, as one of the platform's variables delivered it. */
    Delivery by(String name) {
        Delivery named = new Delivery(origin, application, services, warnings);
        named.variable = services == null ? "" : name;
        return named;
    }

    /** The platform's variable that delivered it; empty for a local file. */
    public String variable() {
        return variable;
    }

    public boolean isMissing() {
        return missing;
    }

    /** The variable, file or folder, for messages. */
    public String origin() {
        return origin;
    }

    public @Nullable Fields application() {
        return application;
    }

    /** Lists of bindings by label, as in VCAP_SERVICES. */
    public @Nullable Fields services() {
        return services;
    }

    public List<String> warnings() {
        return warnings;
    }

    boolean hasBindings() {
        if (services != null) {
            for (String label : services.keys()) {
                if (!services.list(label).isEmpty()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Checks the value of VCAP_APPLICATION. */
    public static Fields checkApplication(LocatedValue node) {
        Fields application = node.object("an object that describes the application");
        node.get("name").requireScalar();
        node.get("host").requireScalar();
        node.get("uris").list("a list of routes");
        node.get("port").requireScalar();
        String port = application.text("port");
        if (port != null && !Parse.isPort(port)) {
            throw node.get("port").wrong("a port from 0 to 65535");
        }
        return application;
    }

    /** Checks the value of VCAP_SERVICES. */
    public static Fields checkServices(LocatedValue node) {
        Fields services = node.object("an object with a list of bindings for each label");
        for (String label : services.keys()) {
            LocatedValue group = node.get(label);
            int count = group.list("a list of bindings").size();
            for (int i = 0; i < count; i++) {
                LocatedValue binding = group.get(i);
                if (binding.object("a binding object").get("credentials") != null) {
                    binding.get("credentials").object("an object");
                }
                binding.get("name").requireScalar();
                binding.get("label").requireScalar();
                binding.get("tags").list("a list of strings");
            }
        }
        return services;
    }
}
