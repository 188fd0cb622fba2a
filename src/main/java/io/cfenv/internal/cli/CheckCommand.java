package io.cfenv.internal.cli;

import io.cfenv.internal.Snapshot;
import io.cfenv.internal.Targets;
import io.cfenv.internal.check.Check;
import io.cfenv.internal.check.Result;
import io.cfenv.internal.check.Subject;
import io.cfenv.internal.data.JsonWriter;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.model.Bindings;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Dials each binding, and names the step at which it fails: connect, tls or login.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CheckCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "NAME", description = "Only the bindings with these names or aliases.")
    private List<String> names = new ArrayList<>();

    @Option(
            names = "--drivers",
            paramLabel = "PATH",
            split = "${sys:path.separator}",
            description = "JDBC drivers and client libraries: jars, or folders of them.")
    private List<Path> drivers = new ArrayList<>();

    @Option(names = "--timeout", paramLabel = "SECONDS", description = "For each binding. The default is 5.")
    private double seconds = (double) Check.TIMEOUT.toSeconds();

    @Option(names = "--json", description = "Print one JSON list, when all is known.")
    private boolean json;

    private final List<Result> results = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        if (!(seconds > 0 && seconds <= 3600)) {
            throw new ParameterException(command.commandLine(), "--timeout must be above 0 and at most 3600");
        }
        Snapshot app = main.read(main::say);
        ClassLoader loader = new URLClassLoader(DriverJars.in(drivers), ClassLoader.getPlatformClassLoader());
        List<Subject> targets = chosen(app.bindings()).stream()
                .map(binding -> Targets.of(binding, app))
                .toList();
        new Check(app.deployment().isLocal(), loader, Duration.ofMillis((long) (seconds * 1000)))
                .run(targets, this::show);
        if (json) {
            main.out.print(
                    JsonWriter.write(results.stream().map(CheckCommand::asJson).toList()));
        }
        if (results.isEmpty()) {
            main.say("there are no bindings; try explain");
        }
        return results.isEmpty() || results.stream().anyMatch(result -> result.failedAt() != null) ? Main.NOT_FINE : 0;
    }

    /** Each once, so that a name and its alias do not log in twice. */
    private Collection<Binding> chosen(Bindings bindings) {
        Set<Binding> chosen = new LinkedHashSet<>();
        for (String name : names) {
            Binding binding = bindings.find(name);
            if (binding == null) {
                throw new ParameterException(
                        command.commandLine(),
                        "No binding is named '" + Messages.show(name) + "'. Bound: " + Messages.show(bindings.names()));
            }
            chosen.add(binding);
        }
        return names.isEmpty() ? bindings.named() : chosen;
    }

    private void show(Result result) {
        results.add(result);
        if (!json) {
            main.out.println(result.lineWithHosts());
            main.out.flush();
        }
    }

    private static Map<String, @Nullable Object> asJson(Result result) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        object.put("name", result.name());
        object.put("status", result.status());
        object.put("steps", result.steps());
        object.put("failedAt", result.failedAt());
        object.put("addresses", result.addresses());
        object.put("reason", result.reason());
        object.put("notes", result.notes().stream().map(Result.Note::withHosts).toList());
        return object;
    }
}
