package io.cfenv;

import io.cfenv.internal.Assembly;
import io.cfenv.internal.Snapshot;
import io.cfenv.internal.data.ClassPath;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.NativeImage;
import io.cfenv.internal.local.LocalFile;
import io.cfenv.internal.model.BuildOptions;
import io.cfenv.internal.model.Deployment;
import io.cfenv.internal.settings.Settings;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The application's environment: where it runs, how it is reached and what is bound to it.
 *
 * <pre>{@code
 * AppEnv env = AppEnv.current();
 * String password = env.getServiceCreds("orders-db").flatMap(Credentials::getPassword).orElseThrow();
 * }</pre>
 */
public final class AppEnv {
    /** So that {@link #current()} gives the same object. Soft, because each value refers to its key. */
    private static final Map<Snapshot, SoftReference<AppEnv>> CURRENT = new WeakHashMap<>();

    /** Null in one that a native image's build made, which takes the environment of the image's start. */
    private final @Nullable Model model;

    private final @Nullable Supplier<OptionalInt> serverPort;

    private AppEnv(@Nullable Model model, @Nullable Supplier<OptionalInt> serverPort) {
        this.model = model;
        this.serverPort = serverPort;
    }

    private static AppEnv of(Snapshot snapshot) {
        return new AppEnv(new Model(snapshot, new Services(snapshot.bindings(), snapshot)), null);
    }

    private Model model() {
        if (model != null) {
            return model;
        }
        if (!NativeImage.isBeingBuilt()) {
            return current().model();
        }
        Snapshot empty = Assembly.ofCaller().current();
        empty.log()
                .accept("AppEnv is read while a native image is being built, where it is local and has no services."
                        + " Keep the AppEnv, and read it after the start: in a JAX-RS filter, for each request.");
        return of(empty).model();
    }

    private Deployment deployment() {
        return model().snapshot.deployment();
    }

    private record Model(Snapshot snapshot, Services services) {}

    /**
     * {@return the environment of this process, read once for each application} One that is obtained while a native
     * image is being built gives the environment of the image's start.
     *
     * @throws CfEnvException if it is malformed
     */
    public static AppEnv current() {
        if (NativeImage.isBeingBuilt()) {
            return new AppEnv(null, null);
        }
        Snapshot snapshot = Assembly.ofCaller().current();
        synchronized (CURRENT) {
            SoftReference<AppEnv> known = CURRENT.get(snapshot);
            AppEnv env = known == null ? null : known.get();
            if (env == null) {
                env = of(snapshot);
                CURRENT.put(snapshot, new SoftReference<>(env));
            }
            return env;
        }
    }

    /** {@return a builder that reads this process unless told otherwise} */
    public static Builder builder() {
        return new Builder();
    }

    /** {@return false when VCAP_APPLICATION is set; a local file never changes this} */
    public boolean isLocal() {
        return deployment().isLocal();
    }

    /** {@return the name option, else the application's name, else that in manifest.yml, package.json or pom.xml} */
    public Optional<String> getName() {
        return deployment().name();
    }

    /** {@return the assigned port, else the name's port in {@code ~/.ports.json}, added if new, else 3000} */
    public int getPort() {
        OptionalInt port = getAssignedPort();
        if (port.isEmpty() && isLocal() && serverPort != null) {
            port = serverPort.get();
        }
        return port.isPresent() ? port.getAsInt() : deployment().registeredPort();
    }

    /** {@return PORT, CF_INSTANCE_PORT, VCAP_APP_PORT or the application's {@code port}, with no fallback} */
    public OptionalInt getAssignedPort() {
        return deployment().assignedPort();
    }

    /**
     * {@return a copy that reports a server's own port where it runs locally with none assigned}
     *
     * @param port asked each time, because a server may choose its port late
     */
    public AppEnv withServerPort(Supplier<OptionalInt> port) {
        return new AppEnv(model, port);
    }

    /** {@return the application's {@code host}, else {@code localhost}} */
    public String getBind() {
        return Objects.requireNonNullElse(deployment().application().text("host"), "localhost");
    }

    /** {@return a URL for each route on the platform, or the one on localhost; never empty} */
    public List<String> getUrls() {
        String protocol = deployment().urlPrefix();
        if (isLocal()) {
            return List.of(protocol + "localhost:" + getPort());
        }
        List<String> uris = getApp().getUris();
        return uris.isEmpty()
                ? List.of(protocol + "localhost")
                : uris.stream().map(protocol::concat).toList();
    }

    /** {@return the first of the URLs} */
    public String getUrl() {
        return getUrls().get(0);
    }

    /** {@return what the platform says of the application} */
    public Application getApp() {
        return new Application(deployment().application(), deployment().variables());
    }

    /**
     * {@return what auto-configuration has decided, one log line each} The lines are for people to read, and hold no
     * credential. There are none where no runtime has configured itself from this environment.
     */
    public List<String> getDecisions() {
        return model().snapshot.log().decisions();
    }

    /** {@return the warnings about bindings and settings, each with its fix, for people to read} None holds a credential. */
    public List<String> getProblems() {
        // Recognition finds most of them.
        model().snapshot.catalog();
        return model().snapshot.log().warnings();
    }

    /** {@return the variable, file or folder that the bindings came from, for people to read} */
    public String getOrigin() {
        return model().snapshot.bindings().origin();
    }

    /** {@return the services by name, in input order; of two with one name, the later} */
    public Map<String, Service> getServices() {
        return model().services.byName();
    }

    /** {@return all the services, grouped by label as they were delivered} */
    public Map<String, List<Service>> getServicesGroupedByLabel() {
        return model().services.byGroup();
    }

    /**
     * {@return the service with a name or, failing that, an alias}
     *
     * @param name the exact name, never read as a pattern
     */
    public Optional<Service> getService(String name) {
        return Optional.ofNullable(model().services.find(name));
    }

    /**
     * {@return the first service whose name contains a match}
     *
     * @param pattern what to find in the name
     */
    public Optional<Service> getService(Pattern pattern) {
        return getServices().values().stream()
                .filter(service -> pattern.matcher(service.getName()).find())
                .findFirst();
    }

    /**
     * {@return a service's credentials, which are present but empty where it has none}
     *
     * @param name as for {@link #getService(String)}
     */
    public Optional<Credentials> getServiceCreds(String name) {
        Service service = model().services.find(name);
        return service == null ? Optional.empty() : Optional.of(service.getCredentials());
    }

    /**
     * {@return a service's credentials, which are present but empty where it has none}
     *
     * @param pattern as for {@link #getService(Pattern)}
     */
    public Optional<Credentials> getServiceCreds(Pattern pattern) {
        return getService(pattern).map(Service::getCredentials);
    }

    /**
     * {@return a service's credential {@code url}, else {@code uri}, untouched}
     *
     * @param name as for {@link #getService(String)}
     */
    public Optional<String> getServiceURL(String name) {
        return getServiceURL(name, UrlReplacements.none());
    }

    /**
     * {@return a service's credential {@code url}, else {@code uri}, untouched}
     *
     * @param pattern as for {@link #getService(Pattern)}
     */
    public Optional<String> getServiceURL(Pattern pattern) {
        return getServiceURL(pattern, UrlReplacements.none());
    }

    /**
     * {@return a service's URL with parts replaced}
     *
     * @param name as for {@link #getService(String)}
     * @param replacements the credentials that hold the new parts
     * @throws CfEnvException if one of those is missing or does not fit its part
     */
    public Optional<String> getServiceURL(String name, UrlReplacements replacements) {
        return getService(name).flatMap(replacements::apply);
    }

    /**
     * {@return a service's URL with parts replaced}
     *
     * @param pattern as for {@link #getService(Pattern)}
     * @param replacements the credentials that hold the new parts
     * @throws CfEnvException if one of those is missing or does not fit its part
     */
    public Optional<String> getServiceURL(Pattern pattern, UrlReplacements replacements) {
        return getService(pattern).flatMap(replacements::apply);
    }

    /**
     * {@return all the services with a tag}
     *
     * @param tag the exact tag
     */
    public List<Service> getServicesByTag(String tag) {
        return model().services.matching(service -> service.getTags().contains(tag));
    }

    /**
     * {@return the one service with a tag}
     *
     * @param tag the exact tag
     * @throws CfEnvException naming the candidates, if there are several
     */
    public Optional<Service> getServiceByTag(String tag) {
        return Services.single(getServicesByTag(tag), "the tag '" + Messages.show(tag) + "'");
    }

    /**
     * {@return all the services with a label}
     *
     * @param label the exact label
     */
    public List<Service> getServicesByLabel(String label) {
        return model().services.matching(service -> service.getLabel().equals(label));
    }

    /**
     * {@return the one service with a label}
     *
     * @param label the exact label
     * @throws CfEnvException naming the candidates, if there are several
     */
    public Optional<Service> getServiceByLabel(String label) {
        return Services.single(getServicesByLabel(label), "the label '" + Messages.show(label) + "'");
    }

    @Override
    public String toString() {
        return "AppEnv{local=" + isLocal() + ", services="
                + Messages.show(getServices().keySet()) + "}";
    }

    /** Options for an {@link AppEnv}. Each beats the {@code cfenv.*} setting of the same meaning. Not thread-safe. */
    public static final class Builder {
        private final BuildOptions options = new BuildOptions();
        private @Nullable Map<String, String> environment;
        private @Nullable Settings settings;
        private @Nullable Consumer<String> warnings;

        private Builder() {}

        /**
         * {@return this builder, with the application's name}
         *
         * @param name beats every other source of a name
         */
        public Builder name(String name) {
            options.name = name;
            return this;
        }

        /**
         * {@return this builder, with the scheme of the application's URLs}
         *
         * @param protocol such as {@code wss} or {@code wss:}
         */
        public Builder protocol(String protocol) {
            options.protocol = protocol;
            return this;
        }

        /**
         * {@return this builder, with a stand-in for the platform that counts only locally}
         *
         * @param content text in any form that a local file may have
         */
        public Builder vcap(String content) {
            options.vcap = () -> LocalFile.parse("the vcap option", content);
            return this;
        }

        /**
         * {@return this builder, with a stand-in for the platform that counts only locally}
         *
         * @param content such as {@code application} and {@code services}, as nested maps and lists
         */
        public Builder vcap(Map<String, ?> content) {
            options.vcap = () -> LocalFile.parse("the vcap option", content);
            return this;
        }

        /**
         * {@return this builder, with a local file that beats {@code vcap}; a missing one is a warning}
         *
         * @param file absolute, or relative to the working directory
         */
        public Builder vcapFile(Path file) {
            return vcapFile(file.toString());
        }

        /**
         * {@return this builder, with a local file that beats {@code vcap}; a missing one is a warning}
         *
         * @param location a path, or {@code classpath:} and the name of a resource
         */
        public Builder vcapFile(String location) {
            options.vcapFile = location;
            return this;
        }

        /**
         * {@return this builder, with a service to use unless one of that name or alias is bound}
         *
         * @param name the service's name
         * @param credentials its credentials, which may nest maps and lists
         */
        public Builder defaultService(String name, Map<String, ?> credentials) {
            options.defaultServices.put(name, credentials);
            return this;
        }

        /**
         * {@return this builder, reading other variables than the process's}
         *
         * @param variables all of them
         */
        public Builder environment(Map<String, String> variables) {
            this.environment = variables;
            return this;
        }

        /**
         * {@return this builder, with settings in place of those in properties and variables}
         *
         * @param values by full key, such as {@code cfenv.vcap-file}
         */
        public Builder settings(Map<String, String> values) {
            this.settings = new Settings(values);
            return this;
        }

        /**
         * {@return this builder, with the folder of manifest.yml and of relative paths}
         *
         * @param folder in place of the process's working directory
         */
        public Builder workingDirectory(Path folder) {
            options.workingDirectory = folder;
            return this;
        }

        /**
         * {@return this builder, with the folder of {@code .ports.json}}
         *
         * @param folder in place of the user's home
         */
        public Builder homeDirectory(Path folder) {
            options.home = folder;
            return this;
        }

        /**
         * {@return this builder, sending warnings elsewhere than to the logger {@code io.cfenv}}
         *
         * @param listener gets each message, none of which holds a credential
         */
        public Builder onWarning(Consumer<String> listener) {
            this.warnings = listener;
            return this;
        }

        /**
         * {@return the environment, read anew}
         *
         * @throws CfEnvException if it is malformed
         */
        public AppEnv build() {
            Assembly assembly = new Assembly(
                    environment == null ? System.getenv() : environment,
                    options.copy(),
                    ClassPath.callerLoader(),
                    warnings);
            return of(assembly.snapshot(settings == null ? assembly.plainSettings(false) : settings));
        }
    }
}
