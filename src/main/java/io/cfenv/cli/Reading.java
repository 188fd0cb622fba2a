package io.cfenv.cli;

import io.cfenv.AppEnv;
import io.cfenv.CfEnvException;
import io.cfenv.config.PlainKeys;
import io.cfenv.input.AppContext;
import io.cfenv.input.Environment;
import io.cfenv.input.Settings;
import io.cfenv.runtime.Catalog;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The environment or a file, read as an application would read it. */
final class Reading {
    final Settings settings;
    final AppEnv env;
    final Catalog catalog;

    Reading(Map<String, String> environment, @Nullable String file, Consumer<String> warnings) {
        AppContext context = new AppContext(environment, Path.of(""), Reading.class.getClassLoader(), warnings);
        Map<String, String> values = new HashMap<>(context.plainSettings().asMap());
        if (file != null) {
            // An application ignores its file on the platform, and a missing one. Someone who typed --file means it.
            Environment none = Environment.of(Map.of());
            if (!none.localFile(file, Path.of("")).warnings().isEmpty()) {
                throw new CfEnvException(file + " does not exist");
            }
            values.put(Settings.VCAP_FILE, file);
            context = new AppContext(none, Path.of(""), Reading.class.getClassLoader(), warnings);
        }
        settings = new Settings(values);
        env = context.appEnv(settings);
        catalog = Catalog.of(context, settings);
        catalog.unchosen(Set.of()).forEach(warnings);
    }

    PlainKeys keys() {
        return new PlainKeys(env, catalog);
    }
}
