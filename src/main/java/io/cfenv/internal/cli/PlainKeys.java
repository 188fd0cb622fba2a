package io.cfenv.internal.cli;

import io.cfenv.internal.Snapshot;
import io.cfenv.internal.keys.BindingKeys;
import io.cfenv.internal.keys.ConfigDialect;
import io.cfenv.internal.keys.Escaping;
import io.cfenv.internal.keys.ImportedKeys;
import io.cfenv.internal.keys.KeyTable;
import io.cfenv.internal.model.Binding;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The keys as an application would read them, with no config implementation in between. */
final class PlainKeys {
    /** Anything else in a binding may be secret: a log drain's URL holds a token, and a mount may hold a login. */
    private static final Set<String> PUBLIC_FIELDS = Set.of(
            "name",
            "label",
            "plan",
            "tags",
            "provider",
            "type",
            "binding_name",
            "binding_guid",
            "instance_name",
            "instance_guid");

    private final KeyTable all = new KeyTable(ConfigDialect.PRINTED, Escaping.NONE);
    private final KeyTable open = new KeyTable(ConfigDialect.PRINTED, Escaping.NONE);

    PlainKeys(Snapshot app, Consumer<String> warnings) {
        BindingKeys.fill(all, app.deployment().application(), app.bindings());
        BindingKeys.fillConnections(all, app.bindings(), app.catalog());
        ImportedKeys.fill(all, ConfigDialect.PRINTED, app.bindings(), app.settings(), warnings);
        open.addTree("vcap", "application", app.deployment().application(), true);
        for (Binding binding : app.bindings().named()) {
            Map<String, @Nullable Object> fields = new HashMap<>(binding.fields());
            fields.keySet().retainAll(PUBLIC_FIELDS);
            open.addTree(BindingKeys.SERVICES, binding.name(), fields, true);
        }
    }

    /** The listed keys, in order. */
    Map<String, String> listed() {
        return new TreeMap<>(all.listed());
    }

    /** The value under any spelling of a key. */
    @Nullable
    String get(String key) {
        return all.get(key);
    }

    /** Whether a listed key is a credential, or derived from one. */
    boolean isSecret(String key) {
        return !open.listed().containsKey(key);
    }
}
