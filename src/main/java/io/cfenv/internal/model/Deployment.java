package io.cfenv.internal.model;

import io.cfenv.CfEnvException;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.delivery.Environment;
import io.cfenv.internal.local.PortRegistry;
import io.cfenv.internal.local.ProjectName;
import io.cfenv.internal.settings.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Where the application runs and how it is reached. Finding its name or port may touch files, so that waits. */
public final class Deployment {
    private final Environment variables;
    private final Fields application;
    private final BuildOptions options;
    private final Consumer<String> warnings;
    private final OptionalInt assignedPort;
    private final String urlPrefix;
    private @Nullable String name;
    private boolean searched;
    private int registeredPort;

    /** The application is VCAP_APPLICATION or what stands in for it. */
    public Deployment(
            Environment variables,
            Fields application,
            BuildOptions options,
            Settings settings,
            Consumer<String> warnings) {
        this.variables = variables;
        this.application = application;
        this.options = options;
        this.warnings = warnings;
        String given = options.name == null || options.name.isBlank() ? settings.get(Settings.NAME) : options.name;
        given = given == null ? application.text("name") : given;
        this.name = given == null ? application.text("application_name") : given;
        this.assignedPort = findAssignedPort(variables, application);
        this.urlPrefix = urlPrefix(
                options.protocol == null ? settings.get(Settings.PROTOCOL) : options.protocol,
                variables.application() == null);
    }

    private static OptionalInt findAssignedPort(Map<String, String> environment, Fields application) {
        for (String variable : List.of("PORT", "CF_INSTANCE_PORT", "VCAP_APP_PORT")) {
            String value = environment.get(variable);
            if (value != null) {
                if (!Parse.isPort(value)) {
                    throw new CfEnvException(
                            variable + " must be a whole number from 0 to 65535, with nothing after it");
                }
                return OptionalInt.of(Parse.digits(value));
            }
        }
        String port = application.text("port");
        return port == null ? OptionalInt.empty() : OptionalInt.of(Parse.digits(port));
    }

    private static String urlPrefix(@Nullable String scheme, boolean local) {
        if (scheme == null || scheme.isBlank()) {
            return local ? "http://" : "https://";
        }
        String prefix = scheme.substring(0, Parse.indexOfAny(scheme, ":", 0)) + "://";
        if (Uri.schemeOf(prefix) == null) {
            throw new CfEnvException(
                    "The protocol option or " + Settings.PROTOCOL + " must be a URL scheme, such as https");
        }
        return prefix;
    }

    public boolean isLocal() {
        return variables.application() == null;
    }

    public Environment variables() {
        return variables;
    }

    public Fields application() {
        return application;
    }

    public Path workingDirectory() {
        return options.workingDirectory;
    }

    /** The scheme of the application's URLs, with {@code ://}. */
    public String urlPrefix() {
        return urlPrefix;
    }

    public OptionalInt assignedPort() {
        return assignedPort;
    }

    public synchronized Optional<String> name() {
        if (name == null && !searched) {
            name = ProjectName.find(options.workingDirectory, warnings).orElse(null);
            searched = true;
        }
        return Optional.ofNullable(name);
    }

    public synchronized int registeredPort() {
        if (registeredPort == 0) {
            registeredPort = name().map(found -> PortRegistry.portOf(found, options.home, warnings))
                    .orElse(PortRegistry.DEFAULT_PORT);
        }
        return registeredPort;
    }
}
