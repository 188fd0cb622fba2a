package io.cfenv.internal.wiring;

import io.cfenv.internal.data.Messages;
import io.cfenv.internal.recognition.Catalog;
import io.cfenv.internal.report.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** One line for the bindings of each kind that configure no client, with the keys to use instead. */
public final class UnusedBindings {
    private final Set<String> mentioned = new HashSet<>();
    private final Map<String, String> reasons = new HashMap<>();

    /** For a binding that a client's own line names. */
    void mention(String binding) {
        mentioned.add(binding);
    }

    void because(String kind, String reason) {
        reasons.putIfAbsent(kind, reason);
    }

    public List<Statement> lines(List<? extends WiredKind> kinds, Catalog catalog, RuntimeFamily runtime) {
        List<Statement> lines = new ArrayList<>();
        Map<String, WiredKind> byName = new HashMap<>();
        for (WiredKind type : kinds) {
            byName.put(type.kind(), type);
        }
        for (String kind : catalog.kinds()) {
            WiredKind type = byName.get(kind);
            Set<String> names = new TreeSet<>(catalog.candidates(kind).keySet());
            names.removeAll(mentioned);
            // An application's own recognizer has code that uses it.
            if (!names.isEmpty() && type != null && catalog.isBuiltIn(type)) {
                String first = names.iterator().next();
                String prefix = first.equals(catalog.chosen().get(kind)) && names.size() == 1
                        ? "vcap." + kind
                        : "vcap.connections." + (names.size() == 1 ? Messages.show(first) : "<name>");
                String keys = prefix + ".{"
                        + String.join(
                                ",",
                                Objects.requireNonNull(catalog.candidates(kind).get(first))
                                        .asMap()
                                        .keySet()) + "}";
                String otherUse = type.otherUse(runtime);
                // We cannot see such a use, so we do not say that there is none.
                lines.add(
                        otherUse != null
                                ? Statement.of(
                                        "ready-binding",
                                        "Ready for {text}: {} ({}). The keys are {text}",
                                        otherUse,
                                        names,
                                        kind,
                                        keys)
                                : Statement.of(
                                        "unused-binding",
                                        "Nothing is configured from {} ({}): {text}. Inject its Connection, or use {text}",
                                        names,
                                        kind,
                                        reasons.getOrDefault(kind, "no client that we configure here takes it"),
                                        keys));
            }
        }
        return lines;
    }
}
