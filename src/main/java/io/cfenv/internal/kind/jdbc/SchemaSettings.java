package io.cfenv.internal.kind.jdbc;

import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.report.Statement;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.ConfigView;
import io.cfenv.internal.wiring.DevService;
import io.cfenv.internal.wiring.Launch;
import io.cfenv.internal.wiring.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** The settings of Hibernate, Flyway and Liquibase that empty a datasource's database at each start. */
final class SchemaSettings {
    private static final String HIBERNATE = "quarkus.hibernate-orm.";

    private SchemaSettings() {}

    /** The application's own stand, with a warning. One that a Dev Service chose is turned off. */
    static void review(AutoConfiguration app, String datasource, String binding) {
        for (String unit : persistenceUnits(app, datasource)) {
            for (String key : List.of(unit + "schema-management.strategy", unit + "database.generation")) {
                if (Objects.toString(app.view().value(key), "")
                        .strip()
                        .toLowerCase(Locale.ROOT)
                        .matches("drop.*|create-drop")) {
                    found(app, key, "none", binding);
                }
            }
        }
        for (String tool : List.of("quarkus.flyway.", "quarkus.liquibase.")) {
            for (String prefix : datasource.isEmpty()
                    ? List.of(tool)
                    : List.of(tool + datasource + ".", tool + '"' + datasource + "\".")) {
                if (Parse.isYes(app.view().value(prefix + "clean-at-start"))) {
                    found(app, prefix + "clean-at-start", "false", binding);
                    break;
                }
            }
        }
    }

    /** The start of each one's keys. */
    private static List<String> persistenceUnits(AutoConfiguration app, String datasource) {
        Set<String> keys = new TreeSet<>(Set.of(HIBERNATE + "datasource"));
        for (String name : app.names()) {
            if (name.startsWith(HIBERNATE) && name.endsWith(".datasource")) {
                keys.add(name);
            }
        }
        List<String> units = new ArrayList<>();
        for (String key : keys) {
            if (Objects.toString(app.view().value(key), "")
                    .replace("<default>", "")
                    .equals(datasource)) {
                units.add(key.substring(0, key.lastIndexOf('.') + 1));
            }
        }
        return units;
    }

    private static void found(AutoConfiguration app, String key, String harmless, String binding) {
        ConfigView.Written entry = app.view().written(key);

        if (app.launch() == Launch.DEV && entry != null && DevService.chose(entry)) {
            app.record(Outcome.configured(
                    Messages.show(key),
                    Statement.of(
                            "dev-service-choice-undone",
                            "as {}, to keep a Dev Service's choice from the database of binding '{}'",
                            harmless,
                            binding),
                    Map.of(key, harmless)));
        } else {
            app.warn(Statement.of(
                    "deletes-data",
                    "{} deletes the data in the database of binding '{}' at each start. If that is not meant, remove the setting or keep it to a profile with no binding.",
                    key + "=" + app.view().value(key),
                    binding));
        }
    }
}
