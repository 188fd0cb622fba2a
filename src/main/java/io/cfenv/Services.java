package io.cfenv;

import io.cfenv.internal.data.Messages;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.model.Bindings;
import io.cfenv.internal.model.Connections;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The bindings as the API shows them. */
final class Services {
    private final Bindings bindings;
    private final Map<Binding, Service> all = new LinkedHashMap<>();
    private final Map<String, Service> byName = new LinkedHashMap<>();

    Services(Bindings bindings, Connections connections) {
        this.bindings = bindings;
        for (Binding binding : bindings.all()) {
            Service service = new Service(binding, connections);
            all.put(binding, service);
            byName.put(binding.name(), service);
        }
    }

    @Nullable
    Service find(String nameOrAlias) {
        return all.get(bindings.find(nameOrAlias));
    }

    Map<String, Service> byName() {
        return Collections.unmodifiableMap(byName);
    }

    Map<String, List<Service>> byGroup() {
        Map<String, List<Service>> groups = new LinkedHashMap<>();
        for (Map.Entry<String, List<Binding>> group : bindings.byGroup().entrySet()) {
            groups.put(group.getKey(), group.getValue().stream().map(all::get).toList());
        }
        return Collections.unmodifiableMap(groups);
    }

    List<Service> matching(Predicate<Service> test) {
        return all.values().stream().filter(test).toList();
    }

    static Optional<Service> single(List<Service> matches, String what) {
        if (matches.size() > 1) {
            throw new CfEnvException("Several services have " + what + ": "
                    + Messages.show(matches.stream().map(Service::getName).toList()) + ". Ask for one by name.");
        }
        return matches.stream().findFirst();
    }
}
