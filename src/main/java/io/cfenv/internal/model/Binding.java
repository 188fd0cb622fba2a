package io.cfenv.internal.model;

import io.cfenv.internal.data.Fields;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One entry of VCAP_SERVICES, or a default service. Two are equal only if they are the same entry. */
public final class Binding {
    private final String name;
    private final String label;
    private final Fields fields;
    private final boolean isDefault;
    private final boolean fromFolder;

    Binding(String group, Fields fields, boolean isDefault, boolean fromFolder) {
        this.fromFolder = fromFolder;
        String ownLabel = fields.text("label");
        String ownName = fields.text("name");
        this.label = ownLabel == null ? group : ownLabel;
        this.name = ownName == null ? label : ownName;
        this.fields = fields;
        this.isDefault = isDefault;
    }

    public String name() {
        return name;
    }

    public String label() {
        return label;
    }

    public @Nullable String alias() {
        return credentials().get("alias") instanceof String alias && !alias.isEmpty() ? alias : null;
    }

    /** Its label and its type: service bindings on Kubernetes say "type" where Cloud Foundry says "label". */
    public List<String> labels() {
        return List.of(label, Objects.toString(fields.text("type"), ""));
    }

    public List<String> tags() {
        return fields.texts("tags");
    }

    public Fields credentials() {
        return fields.object("credentials");
    }

    /** The whole entry. */
    public Fields fields() {
        return fields;
    }

    /** Whether the credentials are still in CredHub. */
    public boolean isUnresolved() {
        return credentials().containsKey("credhub-ref");
    }

    public boolean isDefault() {
        return isDefault;
    }

    /** In a binding folder, metadata and credentials share their names. */
    public boolean isFromFolder() {
        return fromFolder;
    }
}
