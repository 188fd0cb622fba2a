package io.cfenv.internal;

import io.cfenv.connection.Connection;
import io.cfenv.internal.data.ClassPath;
import io.cfenv.internal.data.MessageLog;
import io.cfenv.internal.keys.BindingKeys;
import io.cfenv.internal.keys.ConfigDialect;
import io.cfenv.internal.keys.ImportedKeys;
import io.cfenv.internal.keys.KeyTable;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.model.Bindings;
import io.cfenv.internal.model.Connections;
import io.cfenv.internal.model.Deployment;
import io.cfenv.internal.recognition.Catalog;
import io.cfenv.internal.recognition.OwnRecognizers;
import io.cfenv.internal.report.Problem;
import io.cfenv.internal.settings.Settings;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.ConfigView;
import io.cfenv.internal.wiring.Launch;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An application under one set of settings: its model, and the connections and keys that follow when asked for. */
public final class Snapshot implements Connections {
    private final Deployment deployment;
    private final Bindings bindings;
    private final Settings settings;
    private final ClassPath classPath;
    private final MessageLog log;
    private final boolean warnedOfInput;
    private final Map<ConfigDialect, KeyTable> bindingKeys = new HashMap<>();
    private final Map<ConfigDialect, KeyTable> connectionKeys = new HashMap<>();
    private final Map<String, String> checked = new LinkedHashMap<>();
    private @Nullable Catalog catalog;

    Snapshot(
            Deployment deployment,
            Bindings bindings,
            Settings settings,
            ClassPath classPath,
            MessageLog log,
            boolean warnedOfInput) {
        this.warnedOfInput = warnedOfInput;
        this.deployment = deployment;
        this.bindings = bindings;
        this.settings = settings;
        this.classPath = classPath;
        this.log = log;
    }

    public Deployment deployment() {
        return deployment;
    }

    public Bindings bindings() {
        return bindings;
    }

    /** Whether the variable, file or folder got a warning of its own, such as why it has no bindings. */
    public boolean warnedOfInput() {
        return warnedOfInput;
    }

    public Settings settings() {
        return settings;
    }

    public ClassPath classPath() {
        return classPath;
    }

    /** The bindings that have been dialled, each with its failure or an empty text. Lock it to use it. */
    public Map<String, String> checked() {
        return checked;
    }

    public MessageLog log() {
        return log;
    }

    public synchronized Catalog catalog() {
        if (catalog == null) {
            catalog =
                    new Catalog(deployment, bindings, settings, new OwnRecognizers(classPath.loader(), Kinds.ALL, log));
            Problem.report(catalog.found(), log);
        }
        return catalog;
    }

    @Override
    public Optional<Connection> connectionOf(Binding binding) {
        return Optional.ofNullable(catalog().recognitionOf(binding).connection());
    }

    public synchronized KeyTable bindingKeys(ConfigDialect dialect) {
        KeyTable table = bindingKeys.get(dialect);
        if (table == null) {
            table = newTable(dialect);
            BindingKeys.fill(table, deployment.application(), bindings);
            table.keep();
            bindingKeys.put(dialect, table);
        }
        return table;
    }

    public synchronized KeyTable connectionKeys(ConfigDialect dialect) {
        KeyTable table = connectionKeys.get(dialect);
        if (table == null) {
            Catalog connections = catalog();
            table = newTable(dialect);
            BindingKeys.fillConnections(table, bindings, connections);
            table.keep();
            connectionKeys.put(dialect, table);
        }
        return table;
    }

    public KeyTable importedKeys(ConfigDialect dialect) {
        KeyTable table = newTable(dialect);
        ImportedKeys.fill(table, dialect, bindings, settings, log);
        return table;
    }

    public KeyTable newTable(ConfigDialect dialect) {
        return new KeyTable(dialect, dialect.escaping(settings), bindings.budget());
    }

    /** Never kept: its decisions depend on the rest of a config. */
    public AutoConfiguration autoConfiguration(RuntimeFamily runtime, Launch launch, ConfigView view) {
        return new AutoConfiguration(runtime, launch, view, Kinds.EACH_ONCE, catalog(), settings, classPath, log);
    }
}
