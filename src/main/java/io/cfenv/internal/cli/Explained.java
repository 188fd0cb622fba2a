package io.cfenv.internal.cli;

import io.cfenv.internal.Snapshot;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.keys.ConfigDialect;
import io.cfenv.internal.recognition.Catalog;
import io.cfenv.internal.report.Fix;
import io.cfenv.internal.report.Problem;
import io.cfenv.internal.report.Statement;
import io.cfenv.internal.settings.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All that {@code explain} has to say of an application's bindings, as values. */
final class Explained {
    private final List<Problem> all = new ArrayList<>();

    /** The warnings are those that reading the application logs, now and later. */
    Explained(Snapshot app, List<String> warnings) {
        Catalog catalog = app.catalog();
        // For its warnings.
        app.importedKeys(ConfigDialect.PRINTED);
        app.bindings().named().forEach(binding -> all.addAll(catalog.advice(binding)));
        catalog.found().stream().filter(problem -> problem.binding() == null).forEach(all::add);
        all.addAll(catalog.unchosen(Set.of(), Set.of()));

        // What is left of the log is about the variables, files and settings, which give only sentences.
        Set<String> ofTheInput = new LinkedHashSet<>(warnings);
        all.forEach(problem -> ofTheInput.remove(problem.text()));
        all.addAll(
                0,
                ofTheInput.stream()
                        .map(warning -> new Problem(Statement.of("input", "{text}", warning)))
                        .toList());
        if (app.bindings().all().isEmpty()) {
            sayWhyEmpty(app);
        }
    }

    private void sayWhyEmpty(Snapshot app) {
        if (app.deployment().variables().get("DATABASE_URL") != null) {
            all.add(new Problem(
                    null,
                    Statement.of(
                            "database-url",
                            "DATABASE_URL is set, but it is not read. To use it, set CFENV_DEFAULT_SERVICES_DB_URI to the same value."),
                    List.of(Fix.of("cfenv.default-services.db.uri", null)),
                    false));
        }
        // A warning about an empty input has the right advice already.
        if (!app.warnedOfInput()) {
            all.add(new Problem(Statement.of(
                    "no-bindings",
                    "There are no bindings. On the platform, run cf bind-service and restart. Locally, run"
                            + " `cf env APP > vcap-local.txt` and set cfenv.vcap-file, or pass --file here.")));
        }
    }

    List<Problem> problems() {
        return all.stream().filter(problem -> !problem.isNote()).toList();
    }

    List<Problem> notes() {
        return all.stream().filter(Problem::isNote).toList();
    }

    /** Each one's sentence, and below it each fix as properties and as variables. */
    static List<String> asText(List<Problem> problems) {
        List<String> lines = new ArrayList<>();
        for (Problem problem : problems) {
            lines.add(problem.text());
            for (Fix fix : problem.fixes()) {
                String lead = fix.equals(problem.fixes().get(0)) ? "fix:" : "or:";
                for (Map.Entry<String, @Nullable String> setting :
                        fix.settings().entrySet()) {
                    String value = setting.getValue() == null ? "<your value>" : Messages.show(setting.getValue());
                    String word = value.matches("[\\w.:/-]++") ? value : "'" + value.replace("'", "'\\''") + "'";
                    lines.add("  %-4s %s=%s  (%s=%s)"
                            .formatted(
                                    lead,
                                    Messages.show(setting.getKey()),
                                    value,
                                    Messages.show(
                                            Settings.toVariable(setting.getKey().replace("\"", ""))),
                                    word));
                    lead = "and";
                }
            }
        }
        return lines;
    }

    static List<Map<String, @Nullable Object>> asJson(List<Problem> problems) {
        return problems.stream().map(Explained::asJson).toList();
    }

    private static Map<String, @Nullable Object> asJson(Problem problem) {
        Map<String, @Nullable Object> object = new LinkedHashMap<>();
        object.put("binding", problem.binding());
        object.put("code", problem.what().code());
        object.put("text", problem.text());
        object.put("fixes", problem.fixes().stream().map(Fix::settings).toList());
        return object;
    }
}
