package io.cfenv.internal.runtime.source;

import io.cfenv.CfEnvException;
import io.cfenv.internal.Kinds;
import io.cfenv.internal.Snapshot;
import io.cfenv.internal.Targets;
import io.cfenv.internal.check.Check;
import io.cfenv.internal.check.Result;
import io.cfenv.internal.check.Subject;
import io.cfenv.internal.check.Target;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.recognition.identify.Trait;
import io.cfenv.internal.settings.Settings;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.ConfigView;
import io.cfenv.internal.wiring.Outcome;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** The check that {@code cfenv.check} asks for as an application starts. */
public final class StartCheck {

    private StartCheck() {}

    /** For the clients that auto-configuration has pointed at a binding. */
    public static void ofClients(Snapshot app, AutoConfiguration decided, ConfigView config) {
        Map<String, Target> targets = new LinkedHashMap<>();
        for (Outcome client : decided.taken()) {
            Target target = Targets.of(client, config, app);
            targets.merge(target.name(), target, Target::and);
        }
        Map<String, Subject> subjects = new LinkedHashMap<>(targets);
        decided.denied().forEach((name, reason) -> subjects.put(name, Result.unusable(name, reason)));
        run(app, List.copyOf(subjects.values()));
    }

    /** Once every client has had its turn. */
    public static void nameTheRest(Snapshot app) {
        run(
                app,
                app.bindings().named().stream()
                        .filter(binding -> app.catalog().recognitionOf(binding).kind() != null)
                        .<Subject>map(binding -> Result.notChecked(binding.name(), "we see no client that takes it"))
                        .toList());
    }

    /** For a runtime whose clients we cannot see. */
    public static void ofServer(Snapshot app) {
        List<Subject> targets = new ArrayList<>();
        for (Kind each : Kinds.EACH_ONCE) {
            String kind = each.kind();
            app.catalog().candidates(kind).forEach((name, connection) -> {
                boolean used = each.has(Trait.SERVERS_USE_ANY)
                        || (each.has(Trait.SERVERS_USE_THE_DEFAULT)
                                && name.equals(app.catalog().chosen().get(kind)));
                if (used
                        && app.catalog().offSwitch(kind) == null
                        && connection.address().isPresent()) {
                    targets.add(Targets.of(Objects.requireNonNull(app.bindings().find(name)), app));
                }
            });
            boolean needsOne = each.has(Trait.SERVERS_USE_THE_DEFAULT)
                    && app.catalog().candidates(kind).isEmpty();
            if ((needsOne || each.has(Trait.SERVERS_USE_ANY)) && app.catalog().offSwitch(kind) == null) {
                app.catalog().broken(kind).forEach(binding -> targets.add(Targets.of(binding, app)));
            }
        }
        run(app, targets);
        nameTheRest(app);
    }

    /** A runtime may build its config again, even after a failure, and that must not log in again. */
    private static void run(Snapshot app, List<Subject> targets) {
        Map<String, String> failures = app.checked();
        synchronized (failures) {
            Check.patient(
                            app.deployment().isLocal(),
                            app.classPath().loader(),
                            app.settings().checkTimeout())
                    .run(
                            targets.stream()
                                    .filter(target -> !failures.containsKey(target.name()))
                                    .toList(),
                            result -> {
                                failures.put(result.name(), result.failedAt() == null ? "" : result.line());
                                if (result.failedAt() != null || result.hasWarning()) {
                                    app.log().warn("Check of " + result.line(), "Check of " + result.lineWithHosts());
                                } else {
                                    app.log().info("Check of " + result.line());
                                }
                            });
            String failed =
                    failures.values().stream().filter(line -> !line.isEmpty()).collect(Collectors.joining(" "));
            if (!failed.isEmpty() && app.settings().check().equals("fail")) {
                throw new CfEnvException(Settings.CHECK + "=fail stops the start. " + failed);
            }
        }
    }
}
