package io.cfenv.runtime;

import io.cfenv.AppEnv;
import io.cfenv.Service;
import io.cfenv.connection.Connection;
import io.cfenv.connection.builtin.Recognition;
import io.cfenv.connection.builtin.ThirdParties;
import io.cfenv.input.AppContext;
import io.cfenv.input.Settings;
import io.cfenv.input.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** An application's connections, and which of each kind is the one to use. */
public final class Catalog {
    private final AppEnv env;
    private final Map<String, Recognition> recognitions = new LinkedHashMap<>();
    private final Map<String, Map<String, Connection>> candidates = new TreeMap<>();
    private final Map<String, String> chosen = new TreeMap<>();
    private final Map<String, String> noChoice = new TreeMap<>();
    private final Settings settings;

    private Catalog(AppContext context, Settings settings) {
        this.settings = settings;
        this.env = context.appEnv(settings);
        ThirdParties thirdParties = new ThirdParties(context.loader(), context);
        for (Service service : env.getServices().values()) {
            Recognition recognition = Recognition.of(service, thirdParties);
            recognitions.put(service.getName(), recognition);
            Connection connection = recognition.connection();
            if (recognition.broken()) {
                context.accept(
                        "Binding '" + Text.show(service.getName()) + "' cannot be used: it is " + recognition.reason()
                                + ". Correct its credentials, or configure the client from vcap.services keys.");
            } else if (connection != null && (env.isLocal() || !service.isDefault())) {
                candidates.putIfAbsent(connection.getKind(), new TreeMap<>());
                candidates(connection.getKind()).put(service.getName(), connection);
            }
        }
        for (String kind : thirdParties.kinds()) {
            choose(kind, settings, context);
        }
    }

    /** The application's catalog, worked out once. */
    public static Catalog of(AppContext context, Settings settings) {
        Object key = List.of(Catalog.class, settings.asMap());
        Catalog catalog = (Catalog) context.kept(key);
        if (catalog == null) {
            catalog = new Catalog(context, settings);
            context.keep(key, catalog);
        }
        return catalog;
    }

    private void choose(String kind, Settings settings, AppContext context) {
        Set<String> names = candidates(kind).keySet();
        String setting = Settings.serviceKey(kind);
        String wanted = settings.get(setting);
        String name = wanted != null
                ? find(kind, wanted)
                : names.size() == 1 ? names.iterator().next() : null;
        if (name != null) {
            chosen.put(kind, name);
        } else if ((wanted != null || !names.isEmpty())
                && OffSwitch.find(kind, settings, context.workingDirectory()) == null) {
            noChoice.put(
                    kind,
                    wanted == null
                            ? "Several bindings are of kind " + kind + ": " + Text.show(names)
                                    + ". None is the default; set " + setting + " to one of them."
                            : setting + " names '" + Text.show(wanted)
                                    + "', which is no usable binding of that kind. Candidates: " + Text.show(names)
                                    + ".");
        }
    }

    /** A warning for each kind with no default, unless named clients have taken all of its bindings. */
    public List<String> unchosen(Set<String> taken) {
        List<String> warnings = new ArrayList<>();
        for (Map.Entry<String, String> kind : noChoice.entrySet()) {
            if (settings.get(Settings.serviceKey(kind.getKey())) != null
                    || !taken.containsAll(candidates(kind.getKey()).keySet())) {
                warnings.add(kind.getValue());
            }
        }
        return warnings;
    }

    /** By the name of the service. */
    public Map<String, Recognition> recognitions() {
        return recognitions;
    }

    /** The name of the chosen binding, by kind. */
    public Map<String, String> chosen() {
        return chosen;
    }

    /** The kinds that have a binding to auto-configure from. */
    public Set<String> kinds() {
        return candidates.keySet();
    }

    /** By the name of the service. A default service is no candidate on the platform. */
    public Map<String, Connection> candidates(String kind) {
        return candidates.getOrDefault(kind, Map.of());
    }

    /** The real name of the candidate with a name or alias. */
    @Nullable
    String find(String kind, String nameOrAlias) {
        Service service = env.getService(nameOrAlias).orElse(null);
        return service != null && candidates(kind).containsKey(service.getName()) ? service.getName() : null;
    }
}
