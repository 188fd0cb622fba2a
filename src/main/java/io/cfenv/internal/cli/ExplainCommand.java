package io.cfenv.internal.cli;

import io.cfenv.internal.Snapshot;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.keys.ConfigDialect;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.recognition.Recognition;
import io.cfenv.internal.report.Problem;
import io.cfenv.internal.settings.Corrections;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "explain",
        description =
                "Says where the bindings came from, what each is, what would be auto-configured, and what is wrong.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ExplainCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Override
    public Integer call() {
        List<String> problems = new ArrayList<>();
        Snapshot app = main.read(problems::add);
        if (app.bindings().all().isEmpty() && app.deployment().variables().get("DATABASE_URL") != null) {
            problems.add(
                    "DATABASE_URL is set, but it is not read. To use it, set CFENV_DEFAULT_SERVICES_DB_URI to the same value.");
        }
        // A warning about an empty input has the right advice already.
        if (app.bindings().all().isEmpty() && !app.warnedOfInput()) {
            problems.add("There are no bindings. On the platform, run cf bind-service and restart. Locally, run"
                    + " `cf env APP > vcap-local.txt` and set cfenv.vcap-file, or pass --file here.");
        }
        Problem.report(app.catalog().suspects(null), problems::add);
        // An application logs some of these only once a client takes the binding.
        app.bindings().names().stream()
                .flatMap(name -> app.catalog().problems(name).stream())
                .map(Problem::text)
                .filter(problem -> !problems.contains(problem))
                .forEachOrdered(problems::add);
        // For its warnings.
        app.importedKeys(ConfigDialect.PRINTED);
        main.out.println("Mode: " + (app.deployment().isLocal() ? "local" : "platform"));
        main.out.println("Bindings from: " + app.bindings().origin());
        section(
                "Bindings",
                app.bindings().named().stream()
                        .flatMap(binding -> Stream.concat(
                                Stream.of(describe(binding, app)),
                                Origins.of(app.catalog().recognitionOf(binding)).stream()))
                        .toList());
        section("Auto-configuration", decisions(app));
        section("Problems", problems);
        return problems.isEmpty() ? 0 : Main.NOT_FINE;
    }

    private void section(String title, List<String> lines) {
        main.out.println();
        main.out.println(title + (lines.isEmpty() ? ": none" : ":"));
        lines.forEach(line -> main.out.println("  " + line));
    }

    private static String describe(Binding binding, Snapshot app) {
        Recognition recognition = app.catalog().recognitionOf(binding);
        BasicConnection connection = recognition.connection();
        String verdict = connection != null ? "" : recognition.broken() ? "unusable: " : "not a connection: ";
        return Messages.show(binding.name()) + " ("
                + (binding.isDefault() ? "a default service" : Messages.show(binding.label())) + "): " + verdict
                + recognition.reason()
                + (connection == null ? "" : connection.describe())
                + (connection == null && !recognition.broken() && !recognition.declined()
                        ? "; if it is one, set "
                                + new Corrections(app.settings(), List.of(binding.name())).setting("kind")
                        : "");
    }

    private static List<String> decisions(Snapshot app) {
        List<String> lines = new ArrayList<>();
        OptionalInt port = app.deployment().assignedPort();
        lines.add(decision(
                app, "http", port.isPresent() ? "port " + port.getAsInt() : "the application keeps its own port"));
        for (String kind : app.catalog().kinds()) {
            String chosen = app.catalog().chosen().get(kind);
            lines.add(decision(
                    app,
                    kind,
                    chosen == null || app.catalog().isLastResort(kind)
                            ? "only clients named after "
                                    + Messages.show(
                                            app.catalog().candidates(kind).keySet())
                            : "from '" + Messages.show(chosen) + "'"));
        }
        if (!app.catalog().kinds().isEmpty()) {
            lines.add(
                    "A client also needs its extension and a driver that fits, and is left alone if the application sets its address");
            lines.add("by a variable or a ${vcap...} reference. The application logs each decision under io.cfenv.");
        }
        return lines;
    }

    private static String decision(Snapshot app, String kind, String whenOn) {
        String off = app.catalog().offSwitch(kind);
        return kind + ": " + (off == null ? whenOn : "off, as " + off);
    }
}
