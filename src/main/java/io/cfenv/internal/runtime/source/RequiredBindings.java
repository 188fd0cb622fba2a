package io.cfenv.internal.runtime.source;

import io.cfenv.CfEnvException;
import io.cfenv.internal.Snapshot;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.recognition.Recognition;
import io.cfenv.internal.settings.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The bindings without which {@code cfenv.require} lets no application start. Nothing is dialled. */
final class RequiredBindings {
    private RequiredBindings() {}

    /** @param denied the bindings that a client cannot take, each with the reason */
    static void insist(Snapshot app, Map<String, String> denied) {
        List<String> faults = new ArrayList<>();
        for (String name :
                Objects.toString(app.settings().get(Settings.REQUIRE), "").split(",", -1)) {
            String fault = name.isBlank() ? null : faultOf(name.strip(), app, denied);
            if (fault != null) {
                faults.add("'" + Messages.show(name.strip()) + "' " + fault + ".");
            }
        }
        if (!faults.isEmpty()) {
            throw new CfEnvException(Settings.REQUIRE + " stops the start. " + String.join(" ", faults));
        }
    }

    private static @Nullable String faultOf(String name, Snapshot app, Map<String, String> denied) {
        Binding binding = app.bindings().find(name);
        boolean local = app.deployment().isLocal();
        if (binding == null || (binding.isDefault() && !local)) {
            List<String> bound = new ArrayList<>();
            for (Binding other : app.bindings().named()) {
                if (local || !other.isDefault()) {
                    bound.add(other.name());
                }
            }
            return "is not bound: "
                    + (local
                            ? "add it to the file that " + Settings.VCAP_FILE + " names"
                            : "run cf bind-service, or list it under services in the manifest")
                    + ". Bound: " + Messages.show(bound);
        }
        Recognition recognition = app.catalog().recognitionOf(binding);
        String reason = recognition.broken() || binding.isUnresolved() ? recognition.why() : denied.get(binding.name());
        return reason == null ? null : "is unusable: " + reason;
    }
}
