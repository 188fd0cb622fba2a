package io.cfenv.internal.runtime.smallrye;

import io.cfenv.internal.runtime.source.RawVariables;
import io.cfenv.internal.settings.Settings;
import io.cfenv.internal.wiring.ConfigView;
import java.util.List;
import java.util.function.Consumer;

/** The platform's variables given as config properties, as in a test profile's overrides, where nothing reads them. */
final class MisplacedVariables {

    private MisplacedVariables() {}

    static void warnOf(List<String> names, ConfigView config, Settings settings, Consumer<String> warnings) {
        for (String name :
                List.of("VCAP_SERVICES", "VCAP_APPLICATION", "VCAP_SERVICES_FILE_PATH", "SERVICE_BINDING_ROOT")) {
            ConfigView.Written given = names.contains(name) ? config.written(name) : null;
            if (given == null || given.value().isBlank() || given.source().equals(SmallRyeView.ENVIRONMENT)) {
                continue;
            }
            // The source of a .env file is named after the environment's.
            if (!given.source().startsWith(SmallRyeView.ENVIRONMENT)) {
                warnings.accept(name
                        + " is ignored as a config property; it counts only as an environment variable. Put the bindings in a file"
                        + " and name it in " + Settings.VCAP_FILE + ", as in classpath:vcap-test.json.");
            } else if (settings.get(Settings.VCAP_FILE) == null && RawVariables.contains(name)) {
                warnings.accept(name + " in .env is ignored. To use it, set " + Settings.VCAP_FILE + "=.env.");
            }
        }
    }
}
