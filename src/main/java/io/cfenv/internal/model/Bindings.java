package io.cfenv.internal.model;

import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.HeapBudget;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.delivery.Delivery;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The bindings of an application, indexed, with duplicates, aliases and defaults settled. */
public final class Bindings {
    /** An entry with its indexes, its Service and a warning. */
    private static final int BYTES_PER_BINDING = 600;

    private final String origin;
    private final String variable;
    private final HeapBudget budget;
    private final List<Binding> all = new ArrayList<>();
    private final Map<String, Binding> byName = new LinkedHashMap<>();
    private final Map<String, Binding> byAlias = new HashMap<>();
    private final Map<String, List<Binding>> byGroup = new LinkedHashMap<>();

    public Bindings(
            Delivery delivery,
            Map<String, ? extends Map<String, ?>> defaults,
            boolean local,
            HeapBudget budget,
            Consumer<String> warnings) {
        this.origin = delivery.origin();
        this.variable = delivery.variable();
        this.budget = budget;
        HeapBudget own = budget.rest();
        Fields groups = Objects.requireNonNullElse(delivery.services(), Fields.EMPTY);
        for (String group : groups.keys()) {
            byGroup.put(group, new ArrayList<>());
            for (Fields entry : groups.objects(group)) {
                Binding binding = new Binding(group, entry, false, variable.equals("SERVICE_BINDING_ROOT"));
                own.spend(BYTES_PER_BINDING, binding.name());
                add(group, binding, warnings);
            }
        }
        own.keep();
        for (Binding binding : byName.values()) {
            addAlias(binding, warnings);
        }
        for (Map.Entry<String, ? extends Map<String, ?>> entry : defaults.entrySet()) {
            if (find(entry.getKey()) == null) {
                addDefault(entry.getKey(), entry.getValue(), local, warnings);
            }
        }
    }

    private void add(String group, Binding binding, Consumer<String> warnings) {
        all.add(binding);
        byGroup.putIfAbsent(group, new ArrayList<>());
        Objects.requireNonNull(byGroup.get(group)).add(binding);
        if (byName.put(binding.name(), binding) != null) {
            warnings.accept("Several bindings are named '" + Messages.show(binding.name())
                    + "', and the last has the name. Bind with --binding-name to tell them apart.");
        }
        if (binding.isUnresolved()) {
            warnings.accept("The credentials of '" + Messages.show(binding.name())
                    + "' are an unresolved credhub-ref. The platform resolves it only in a running application's"
                    + " VCAP_SERVICES; " + adviceForCredHub());
        }
    }

    private String adviceForCredHub() {
        String feature = variable.equals("VCAP_SERVICES_FILE_PATH")
                ? "file-based-vcap-services"
                : variable.equals("SERVICE_BINDING_ROOT") ? "service-binding-k8s" : null;
        return feature == null
                ? "elsewhere, put the real credentials in its place, such as those of a service key."
                : "turn the delivery as files off with `cf disable-app-feature APP " + feature + "`, and restage.";
    }

    private void addAlias(Binding binding, Consumer<String> warnings) {
        String alias = binding.alias();
        Binding earlier = alias == null ? null : byAlias.put(alias, binding);
        if (earlier != null) {
            warnings.accept(Messages.show(List.of(earlier.name(), binding.name()))
                    + " have the same alias, and the last has it.");
        }
    }

    private void addDefault(String name, Map<String, ?> credentials, boolean local, Consumer<String> warnings) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("name", name);
        entry.put("label", "user-provided");
        entry.put("credentials", credentials);
        Binding binding = new Binding("user-provided", Fields.copyOf(entry), true, false);
        add("user-provided", binding, warnings);
        if (binding.alias() != null) {
            byAlias.putIfAbsent(binding.alias(), binding);
        }
        if (!local) {
            warnings.accept("No service '" + Messages.show(name)
                    + "' is bound, so its default stands in. It is not auto-configured on the platform.");
        }
    }

    /** The memory that is left for what follows from the bindings. */
    public HeapBudget budget() {
        return budget.rest();
    }

    /** The platform's variable that delivered them; empty for a local file. */
    public String variable() {
        return variable;
    }

    /** The variable, file or folder, for messages. */
    public String origin() {
        return origin;
    }

    public @Nullable Binding find(String nameOrAlias) {
        Binding binding = byName.get(nameOrAlias);
        return binding == null ? byAlias.get(nameOrAlias) : binding;
    }

    public boolean owns(Binding binding, String nameOrAlias) {
        return binding.equals(find(nameOrAlias));
    }

    /** The binding's alias, unless a real name or a later alias has taken it. */
    public @Nullable String aliasOf(Binding binding) {
        String alias = binding.alias();
        return alias != null && !alias.equals(binding.name()) && owns(binding, alias) ? alias : null;
    }

    /** With those that lost their name to a later one. */
    public List<Binding> all() {
        return Collections.unmodifiableList(all);
    }

    public Collection<Binding> named() {
        return Collections.unmodifiableCollection(byName.values());
    }

    public Map<String, List<Binding>> byGroup() {
        return Collections.unmodifiableMap(byGroup);
    }

    public Collection<String> names() {
        return Collections.unmodifiableSet(byName.keySet());
    }
}
