package io.cfenv.internal.cli;

import io.cfenv.CfEnvException;
import io.cfenv.internal.Assembly;
import io.cfenv.internal.Snapshot;
import io.cfenv.internal.model.BuildOptions;
import io.cfenv.internal.report.Problem;
import io.cfenv.internal.settings.Settings;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The environment or a file, read as an application would read it. */
final class Reading {
    private Reading() {}

    static Snapshot of(Map<String, String> environment, @Nullable String file, Consumer<String> warnings) {
        ClassLoader loader = Reading.class.getClassLoader();
        Assembly assembly = new Assembly(environment, new BuildOptions(), loader, warnings);
        Map<String, String> values = new HashMap<>(assembly.plainSettings(false).asMap());
        if (file != null) {
            // An application ignores its file on the platform, and a missing one. Someone who typed --file means it.
            assembly = new Assembly(Map.of(), new BuildOptions(), loader, warnings);
            if (assembly.localFile(file).isMissing()) {
                throw new CfEnvException(file + " does not exist");
            }
            values.put(Settings.VCAP_FILE, file);
        }
        Snapshot snapshot = assembly.snapshot(new Settings(values));
        Problem.report(snapshot.catalog().unchosen(Set.of(), Set.of()), snapshot.log());
        Problem.report(snapshot.catalog().doubts(Set.of()), snapshot.log());
        return snapshot;
    }
}
