package io.cfenv.internal.keys;

import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.model.Bindings;
import io.cfenv.internal.settings.Settings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes the credentials of the bindings in {@code cfenv.import} top-level keys. */
public final class ImportedKeys {
    /** In letters alone, so that no spelling gets past. The last four are other ways of changing the config itself. */
    private static final List<String> RESERVED = List.of(
            "cfenv.",
            "vcap.",
            "mp.config.",
            "smallrye.config.",
            "quarkus.config.",
            "quarkus.profile.",
            "config.ordinal.");

    private final KeyTable table;
    private final ConfigDialect dialect;
    private final Consumer<String> warnings;
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Map<String, String> owners = new HashMap<>();

    private ImportedKeys(KeyTable table, ConfigDialect dialect, Consumer<String> warnings) {
        this.table = table;
        this.dialect = dialect;
        this.warnings = warnings;
    }

    public static void fill(
            KeyTable table, ConfigDialect dialect, Bindings bindings, Settings settings, Consumer<String> warnings) {
        ImportedKeys keys = new ImportedKeys(table, dialect, warnings);
        for (String name : Objects.toString(settings.get(Settings.IMPORT), "").split(",", -1)) {
            Binding binding = bindings.find(name.strip());
            if (binding == null && !name.isBlank()) {
                warnings.accept(Settings.IMPORT + " names '" + Messages.show(name.strip())
                        + "', which is not bound. Bound: "
                        + Messages.show(bindings.names()) + ".");
            } else if (binding != null && !binding.isUnresolved()) {
                keys.add(binding.name(), "", binding.credentials());
            }
        }
        keys.values.forEach(table::putTopLevel);
    }

    private void add(String binding, String key, @Nullable Object value) {
        table.reserve(key);
        if (value instanceof Fields object) {
            for (Map.Entry<String, @Nullable Object> member : object.entrySet()) {
                add(binding, key.isEmpty() ? member.getKey() : key + "." + member.getKey(), member.getValue());
            }
        } else if (value instanceof List<?> items) {
            for (int i = 0; i < items.size(); i++) {
                add(binding, key + "[" + i + "]", items.get(i));
            }
        }
        String text = value instanceof List<?> items ? dialect.join(items) : Fields.scalar(value);
        if (text == null || text.isEmpty() || key.isEmpty()) {
            return;
        }
        String problem = problemWith(key);
        if (problem != null) {
            warnings.accept("'" + Messages.show(key) + "' of binding '" + Messages.show(binding) + "' is not imported: "
                    + problem);
            return;
        }
        values.put(key, text);
        String earlier = owners.put(key, binding);
        if (earlier != null && !earlier.equals(binding)) {
            warnings.accept("Both " + Messages.show(List.of(earlier, binding)) + " give the key '" + Messages.show(key)
                    + "', and the later in " + Settings.IMPORT + " wins.");
        }
    }

    private static @Nullable String problemWith(String key) {
        // A profile is %name. in a key, and _NAME_ in a variable.
        String bare = key.strip().replaceFirst("^(%[^.]*+\\.)++", "");
        for (String spelling : List.of(bare, bare.replaceFirst("^_[^_]++_", ""))) {
            String words = (spelling.toLowerCase(Locale.ROOT) + ".")
                    .replaceAll("[^a-z0-9]++", ".")
                    .replaceFirst("^\\.", "");
            for (String reserved : RESERVED) {
                if (words.startsWith(reserved)) {
                    return "a binding may not change how the config itself works.";
                }
            }
        }
        // SmallRye parses every listed name at start-up, and a stray bracket or quote in one can stop it.
        String rest = key.replaceAll("\\[\\d{1,9}]|\"[^\"\\[]*+\"", "");
        return rest.contains("[") || rest.contains("\"") ? "it is no valid key. Read it under vcap.services." : null;
    }
}
