package io.cfenv.internal.recognition;

import io.cfenv.CfEnvException;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.data.HeapBudget;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.model.Bindings;
import io.cfenv.internal.model.Deployment;
import io.cfenv.internal.recognition.identify.Trait;
import io.cfenv.internal.recognition.read.Reader;
import io.cfenv.internal.report.Fix;
import io.cfenv.internal.report.Problem;
import io.cfenv.internal.report.Statement;
import io.cfenv.internal.settings.Corrections;
import io.cfenv.internal.settings.OffSwitch;
import io.cfenv.internal.settings.Settings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** An application's connections, and which of each kind is the one to use. */
public final class Catalog {
    private final Deployment deployment;
    private final Bindings bindings;
    private final Settings settings;
    private final List<String> kinds;
    private final List<Reader> types;
    private final Set<String> lastResorts = new HashSet<>();
    private final Map<Binding, Recognition> recognitions = new HashMap<>();
    private final Map<String, Map<String, BasicConnection>> candidates = new TreeMap<>();
    private final List<Problem> found = new ArrayList<>();
    private final Map<String, String> chosen = new TreeMap<>();
    private @Nullable OperatorAuthorities operators;

    /** Keeps none of the recognizers, which would keep their class loader alive. */
    public Catalog(Deployment deployment, Bindings bindings, Settings settings, OwnRecognizers own) {
        this.deployment = deployment;
        this.bindings = bindings;
        this.settings = settings;
        this.kinds = own.kinds();
        this.types = own.builtInTypes();
        for (String kind : kinds) {
            if (own.has(kind, Trait.LAST_RESORT)) {
                lastResorts.add(kind);
            }
        }
        Set<String> unused = new TreeSet<>(settings.under(Corrections.PREFIX).keySet());
        HeapBudget budget = bindings.budget();
        for (Binding binding : bindings.all()) {
            Corrections corrections = correctionsOf(binding);
            unused.removeAll(corrections.keys());
            Recognition recognition = own.recognize(binding, corrections.get("kind"));
            recognition = recognition == null ? Steps.recognise(binding, corrections, types) : recognition;
            trustOperators(binding, recognition.connection());
            budget.spend(recognition.bytes(), binding.name());
            recognitions.put(binding, recognition);
            if (bindings.owns(binding, binding.name())) {
                offer(binding, recognition, corrections);
            }
        }
        if (operators != null) {
            found.addAll(operators.problems());
        }
        for (String key : unused) {
            if (Corrections.endOfName(key) > 0) {
                found.add(new Problem(Statement.of(
                        "no-such-binding",
                        "{} is ignored: no binding has that name. Bound: {}.",
                        key,
                        bindings.names())));
            }
        }
        for (String kind : candidates.keySet()) {
            choose(kind);
        }
        budget.keep();
    }

    /** A trust store that the JVM was given is the application's own, and stays the only one. */
    private void trustOperators(Binding binding, @Nullable BasicConnection connection) {
        String folder = deployment.variables().get(OperatorAuthorities.VARIABLE);
        if (folder != null
                && connection != null
                && !deployment.isLocal()
                && connection.reliesOnTheJvm()
                && System.getProperty("javax.net.ssl.trustStore") == null
                && offSwitch(Settings.OPERATOR_CAS) == null) {
            operators = operators == null ? new OperatorAuthorities(folder) : operators;
            operators.giveTo(binding.name(), connection);
        }
    }

    /** The line that says which bindings trust the operator's CAs, or null. */
    public @Nullable Statement operatorDecision() {
        return operators == null ? null : operators.decision();
    }

    private void offer(Binding binding, Recognition recognition, Corrections corrections) {
        if (!isLastResort(recognition.kind()) || !corrections.isEmpty()) {
            for (Problem problem : recognition.problems()) {
                if (!problem.isNote()) {
                    found.add(problem);
                }
            }
        }
        found.addAll(Findings.atOnce(binding, recognition, corrections));
        BasicConnection connection = recognition.connection();
        if (connection != null && (deployment.isLocal() || !binding.isDefault())) {
            candidates.putIfAbsent(connection.getKind(), new TreeMap<>());
            candidates(connection.getKind()).put(binding.name(), connection);
        }
    }

    /** The problems that an application logs whatever clients it has. */
    public List<Problem> found() {
        return found;
    }

    private void choose(String kind) {
        String wanted = settings.get(Settings.serviceKey(kind));
        String name = wanted != null ? find(kind, wanted) : best(possibleDefaults(kind));
        if (name != null) {
            chosen.put(kind, name);
        }
    }

    public Map<String, BasicConnection> possibleDefaults(String kind) {
        Map<String, BasicConnection> possible = new TreeMap<>();
        for (Map.Entry<String, BasicConnection> candidate : candidates(kind).entrySet()) {
            if (candidate.getValue().mayBeDefault()) {
                possible.put(candidate.getKey(), candidate.getValue());
            }
        }
        return possible;
    }

    /** The one that outranks all the others, or null. */
    private static @Nullable String best(Map<String, BasicConnection> connections) {
        Map.Entry<String, BasicConnection> best = null;
        for (Map.Entry<String, BasicConnection> each : connections.entrySet()) {
            best = best == null || each.getValue().outranks(best.getValue()) ? each : best;
        }
        for (Map.Entry<String, BasicConnection> each : connections.entrySet()) {
            if (best != null
                    && !each.getKey().equals(best.getKey())
                    && !best.getValue().outranks(each.getValue())) {
                return null;
            }
        }
        return best == null ? null : best.getKey();
    }

    /** Whether a kind has no default client. */
    public boolean isLastResort(@Nullable String kind) {
        return lastResorts.contains(kind);
    }

    public boolean isBuiltIn(Reader type) {
        return types.contains(type);
    }

    /**
     * Each kind that has no default binding, unless it is turned off or named clients took all of its bindings.
     *
     * @param wanted the kinds of which a default client is left with none. For any other, having several is only a note
     */
    public List<Problem> unchosen(Set<String> taken, Set<String> wanted) {
        List<Problem> problems = new ArrayList<>();
        for (String kind : kinds) {
            Set<String> names = possibleDefaults(kind).keySet();
            String setting = Settings.serviceKey(kind);
            String named = settings.get(setting);
            if (chosen.containsKey(kind)
                    || (named == null && (taken.containsAll(names) || isLastResort(kind)))
                    || offSwitch(kind) != null) {
                continue;
            }
            List<Fix> fixes = new ArrayList<>();
            for (String name : names) {
                fixes.add(Fix.of(setting, name));
            }
            Statement what = named == null
                    ? Statement.of(
                            "no-default",
                            "Several bindings are of kind {}: {}. None is the default; set {text} to one of them.",
                            kind,
                            names,
                            setting)
                    : Statement.of(
                            "no-such-default",
                            "{text} names '{}', which is no usable binding of that kind. Candidates: {}.",
                            setting,
                            named,
                            names);
            problems.add(new Problem(null, what, fixes, named == null && !wanted.contains(kind)));
        }
        return problems;
    }

    /**
     * A binding's connection, read again.
     *
     * @param mode stands in for its tls setting, unless null
     * @param withOperators whether it may trust the operator's CAs
     */
    public BasicConnection readAgain(String name, @Nullable TlsMode mode, boolean withOperators) {
        Binding binding = Objects.requireNonNull(bindings.find(name));
        Recognition again = Steps.recognise(
                binding, correctionsOf(binding).with("tls", mode == null ? "" : mode.settingWord()), types);
        BasicConnection connection = again.connection();
        if (connection == null) {
            throw new CfEnvException("the application asks for TLS, and with that it is " + again.reason());
        }
        if (withOperators) {
            trustOperators(binding, connection);
        }
        return connection;
    }

    /** What a binding's connection does not use. */
    public List<Problem> problems(String name) {
        return recognitionOf(Objects.requireNonNull(bindings.find(name))).problems();
    }

    /** The problems that come of guesses, but not for the bindings whose guesses the application has replaced. */
    public List<Problem> doubts(Set<String> settled) {
        List<Problem> doubts = new ArrayList<>();
        for (Binding binding : bindings.named()) {
            if (!settled.contains(binding.name())) {
                doubts.addAll(recognitionOf(binding).doubts());
            }
        }
        return doubts;
    }

    /** Each binding that looks like a kind and is not taken for it. */
    public List<Problem> suspects(String kind) {
        List<Problem> problems = new ArrayList<>();
        for (Binding binding : bindings.named()) {
            Problem problem = Findings.suspect(binding, recognitionOf(binding), correctionsOf(binding), types, kind);
            if (problem != null) {
                problems.add(problem);
            }
        }
        return problems;
    }

    /** All that is to be said of a binding, with only the fixes that work. */
    public List<Problem> advice(Binding binding) {
        return new Advice(binding, () -> correctionsOf(binding), types).on(recognitionOf(binding));
    }

    private Corrections correctionsOf(Binding binding) {
        return new Corrections(
                settings, List.of(binding.name(), Objects.toString(bindings.aliasOf(binding), binding.name())));
    }

    /** What turns auto-configuration of a kind off, in words, or null. */
    public @Nullable String offSwitch(String kind) {
        return OffSwitch.find(kind, settings, deployment.workingDirectory());
    }

    public Deployment deployment() {
        return deployment;
    }

    public Recognition recognitionOf(Binding binding) {
        return Objects.requireNonNull(recognitions.get(binding));
    }

    /** The name of the chosen binding, by kind. */
    public Map<String, String> chosen() {
        return chosen;
    }

    /** The kinds that have a binding to auto-configure from. */
    public Set<String> kinds() {
        return candidates.keySet();
    }

    /** By the name of the binding. A default service is no candidate on the platform. */
    public Map<String, BasicConnection> candidates(String kind) {
        return candidates.getOrDefault(kind, Map.of());
    }

    /** The candidates that are of a type. */
    public <C> Map<String, C> candidates(String kind, Class<C> type) {
        Map<String, C> typed = new LinkedHashMap<>();
        for (Map.Entry<String, BasicConnection> candidate : candidates(kind).entrySet()) {
            if (type.isInstance(candidate.getValue())) {
                typed.put(candidate.getKey(), type.cast(candidate.getValue()));
            }
        }
        return typed;
    }

    public Set<String> namesAndAliases(String kind) {
        Set<String> all = new TreeSet<>(candidates(kind).keySet());
        for (String name : candidates(kind).keySet()) {
            all.add(Objects.toString(Objects.requireNonNull(bindings.find(name)).alias(), name));
        }
        return all;
    }

    /** The names of the bindings that only a last resort would have, and that it cannot use, each with the reason. */
    public Map<String, Statement> passedOver(String kind) {
        Map<String, Statement> reasons = new TreeMap<>();
        for (Binding binding : isLastResort(kind) ? bindings.named() : List.<Binding>of()) {
            if (recognitionOf(binding).passedOver()) {
                reasons.put(binding.name(), recognitionOf(binding).reason());
            }
        }
        return reasons;
    }

    /** The bindings that are of a kind and cannot be used. */
    public List<Binding> broken(String kind) {
        List<Binding> broken = new ArrayList<>();
        for (Binding binding : bindings.named()) {
            Recognition recognition = recognitionOf(binding);
            if (recognition.broken()
                    && kind.equals(recognition.kind())
                    && (deployment.isLocal() || !binding.isDefault())) {
                broken.add(binding);
            }
        }
        return broken;
    }

    /** The real name of the candidate with a name or alias. */
    public @Nullable String find(String kind, String nameOrAlias) {
        Binding binding = bindings.find(nameOrAlias);
        return binding != null && candidates(kind).containsKey(binding.name()) ? binding.name() : null;
    }
}
