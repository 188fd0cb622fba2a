package io.cfenv.internal.cli;

import io.cfenv.internal.Snapshot;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.data.JsonWriter;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.recognition.Recognition;
import io.cfenv.internal.settings.Corrections;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

@Command(
        name = "explain",
        description =
                "Says where the bindings came from, what each is, what would be auto-configured, and what is wrong.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ExplainCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Option(names = "--json", description = "Print one JSON object with the bindings, the notes and the problems.")
    private boolean json;

    @Override
    public Integer call() {
        List<String> warnings = new ArrayList<>();
        Snapshot app = main.read(warnings::add);
        Explained found = new Explained(app, warnings);
        if (json) {
            Map<String, Object> all = new LinkedHashMap<>();
            all.put(
                    "bindings",
                    app.bindings().named().stream()
                            .map(binding -> asJson(binding, app.catalog().recognitionOf(binding)))
                            .toList());
            all.put("notes", Explained.asJson(found.notes()));
            all.put("problems", Explained.asJson(found.problems()));
            main.out.print(JsonWriter.write(all));
        } else {
            print(app, found);
        }
        return found.problems().isEmpty() ? 0 : Main.NOT_FINE;
    }

    private static Map<String, @Nullable Object> asJson(Binding binding, Recognition recognition) {
        BasicConnection connection = recognition.connection();
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        object.put("name", binding.name());
        object.put("label", binding.label());
        object.put("kind", recognition.kind());
        object.put("usable", connection != null);
        object.put("reason", recognition.reason().text());
        object.put(
                "addresses",
                connection == null ? List.of() : connection.address().list());
        object.put(
                "tls",
                connection == null
                        ? null
                        : connection.mode().isOn() ? connection.mode().settingWord() : "off");
        Map<String, String> origins = new LinkedHashMap<>();
        if (connection != null) {
            connection.origins().forEach((key, value) -> origins.put(key, value.toString()));
        }
        object.put("origins", origins);
        object.put("notRead", recognition.unread());
        return object;
    }

    private void print(Snapshot app, Explained found) {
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
        if (!found.notes().isEmpty()) {
            section("Notes", Explained.asText(found.notes()));
        }
        section("Problems", Explained.asText(found.problems()));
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
