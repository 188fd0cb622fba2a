package io.cfenv.internal.recognition;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Pem;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.recognition.read.Reader;
import io.cfenv.internal.report.Fix;
import io.cfenv.internal.report.Problem;
import io.cfenv.internal.report.Statement;
import io.cfenv.internal.settings.Corrections;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tries each fix before it is offered: the binding is recognised again with those settings. The problem must then be gone. Where
 * a new one takes its place, a fix for that joins the first, so that what is offered is a whole way out.
 */
final class Advice {
    private static final int MOST_STEPS = 3;
    private static final int MOST_FIXES = 4;
    private static final int MOST_TRIALS = 400;

    private final Binding binding;
    private final Supplier<Corrections> settings;
    private final List<Reader> products;
    private int trials;

    /** The supplier gives a fresh copy of the binding's settings. */
    Advice(Binding binding, Supplier<Corrections> settings, List<Reader> products) {
        this.binding = binding;
        this.settings = settings;
        this.products = products;
    }

    List<Problem> on(Recognition recognition) {
        List<Problem> before = problems(recognition, settings.get());
        List<Problem> advised = new ArrayList<>();
        for (Problem problem : before) {
            List<Fix> working = problem.fixes().stream()
                    .map(fix -> completed(fix, problem, before, MOST_STEPS))
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
            // The last is the way out that asks least of the binding, such as kind=none.
            List<Fix> offered = working.size() <= MOST_FIXES
                    ? working
                    : Stream.concat(working.stream().limit(MOST_FIXES - 1), Stream.of(working.get(working.size() - 1)))
                            .toList();
            advised.add(new Problem(problem.binding(), problem.what(), offered, problem.isNote()));
        }
        return advised;
    }

    private List<Problem> problems(Recognition recognition, Corrections corrections) {
        List<Problem> all = new ArrayList<>(recognition.problems());
        all.addAll(recognition.doubts());
        all.addAll(Findings.atOnce(binding, recognition, corrections));
        if (recognition.passedOver() && corrections.isEmpty()) {
            all.add(new Problem(
                    binding.name(),
                    Statement.of(
                            "no-connection",
                            "Binding '{}' has no connection: {}.",
                            binding.name(),
                            recognition.reason()),
                    List.of(),
                    true));
        }
        if (recognition.connection() == null && recognition.product() != null) {
            List<Fix> guesses = new MissingFields(binding, corrections).fixes(recognition.missing());
            all.replaceAll(problem -> new Problem(
                    problem.binding(),
                    problem.what(),
                    Stream.concat(guesses.stream(), problem.fixes().stream()).toList(),
                    problem.isNote()));
        }
        Optional.ofNullable(Findings.suspect(binding, recognition, corrections, products, null))
                .ifPresent(all::add);
        return all;
    }

    /** The fix with whatever else it needs, or null where it leads nowhere. */
    private @Nullable Fix completed(Fix fix, Problem target, List<Problem> before, int steps) {
        List<Problem> after = tried(fix);
        if (after == null || after.stream().anyMatch(problem -> problem.what().equals(target.what()))) {
            return null;
        }
        Problem fresh = after.stream()
                .filter(problem -> !problem.isNote()
                        && before.stream().noneMatch(old -> old.what().equals(problem.what())))
                .findFirst()
                .orElse(null);
        if (fresh == null) {
            return fix;
        }
        for (Fix next : steps > 1 ? fresh.fixes() : List.<Fix>of()) {
            Fix whole = Collections.disjoint(
                                    next.settings().keySet(), fix.settings().keySet())
                            && !next.settings().containsValue("none")
                    ? completed(fix.and(next), target, before, steps - 1)
                    : null;
            if (whole != null) {
                return whole;
            }
        }
        return null;
    }

    /** The problems that remain; null where the settings are refused. */
    private @Nullable List<Problem> tried(Fix fix) {
        Corrections corrections = settings.get();
        int prefix = corrections.key("").length();
        fix.settings()
                .forEach((key, value) -> corrections.with(
                        key.substring(prefix), value == null ? standIn(key.substring(prefix)) : value));
        try {
            return ++trials > MOST_TRIALS && !fix.settings().containsValue("none")
                    ? null
                    : problems(Steps.recognise(binding, corrections, products), corrections);
        } catch (CfEnvException refused) {
            return null;
        }
    }

    /** Something of the right shape for a value that only the user can know. Nothing is dialled with it. */
    private String standIn(String part) {
        return switch (part) {
            case "kind" -> products.get(0).id();
            case "address" -> "host.example:1";
            case "options.ca", "options.client-cert" -> Pem.write("CERTIFICATE", new byte[1]);
            case "options.client-key" -> Pem.write("PRIVATE KEY", new byte[1]);
            default -> part.matches(".*(ur[il]|issuer|endpoint)") ? "https://host.example" : "value";
        };
    }
}
