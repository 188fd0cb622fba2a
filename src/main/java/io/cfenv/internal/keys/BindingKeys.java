package io.cfenv.internal.keys;

import io.cfenv.connection.Connection;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.model.Bindings;
import io.cfenv.internal.recognition.Catalog;
import java.util.HashMap;
import java.util.Map;

/** Lays the application, its services and their connections out as keys. */
public final class BindingKeys {
    public static final String SERVICES = "vcap.services";

    private static final String CONNECTIONS = "vcap.connections";

    private BindingKeys() {}

    public static void fill(KeyTable table, Fields application, Bindings bindings) {
        table.addTree("vcap", "application", application, true);
        // An empty prefix marks a tag or label that several bindings share.
        Map<String, String> byTag = new HashMap<>();
        Map<String, String> byLabel = new HashMap<>();
        int shadowed = 0;
        for (Binding binding : bindings.all()) {
            // A binding that lost its name to a later one can still be reached by tag or label.
            String prefix = bindings.owns(binding, binding.name())
                    ? table.addTree(SERVICES, binding.name(), binding.fields(), true)
                    : table.addTree("shadowed", Integer.toString(shadowed++), binding.fields(), false);
            String alias = bindings.aliasOf(binding);
            if (alias != null) {
                table.addTree(SERVICES, alias, binding.fields(), true);
            }
            claim(byLabel, binding.label(), prefix);
            for (String tag : binding.tags()) {
                claim(byTag, tag, prefix);
            }
        }
        redirect(table, "vcap.by-tag", byTag);
        redirect(table, "vcap.by-label", byLabel);
    }

    public static void fillConnections(KeyTable table, Bindings bindings, Catalog catalog) {
        for (Binding binding : bindings.named()) {
            Connection connection = catalog.recognitionOf(binding).connection();
            if (connection != null) {
                Map<String, String> fields = connection.asMap();
                String prefix = table.addTree(CONNECTIONS, binding.name(), fields, true);
                String alias = bindings.aliasOf(binding);
                if (alias != null) {
                    table.redirect(CONNECTIONS, alias, prefix);
                }
                if (binding.name().equals(catalog.chosen().get(connection.getKind()))) {
                    table.addTree("vcap", connection.getKind(), fields, true);
                }
            }
        }
    }

    private static void claim(Map<String, String> owners, String name, String prefix) {
        String earlier = owners.put(name, prefix);
        if (earlier != null && !earlier.equals(prefix)) {
            owners.put(name, "");
        }
    }

    private static void redirect(KeyTable table, String parent, Map<String, String> owners) {
        for (Map.Entry<String, String> owner : owners.entrySet()) {
            if (!owner.getValue().isEmpty()) {
                table.redirect(parent, owner.getKey(), owner.getValue());
            }
        }
    }
}
