package io.cfenv.internal;

import io.cfenv.internal.data.ClassPath;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.HeapBudget;
import io.cfenv.internal.data.MessageLog;
import io.cfenv.internal.data.NativeImage;
import io.cfenv.internal.delivery.Delivery;
import io.cfenv.internal.delivery.Environment;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.local.LocalFile;
import io.cfenv.internal.model.Bindings;
import io.cfenv.internal.model.BuildOptions;
import io.cfenv.internal.model.Deployment;
import io.cfenv.internal.recognition.OwnRecognizers;
import io.cfenv.internal.settings.Corrections;
import io.cfenv.internal.settings.PlainSettings;
import io.cfenv.internal.settings.SettingNames;
import io.cfenv.internal.settings.Settings;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Puts an application together: delivery, then the model, from which a {@link Snapshot} derives the rest.
 * {@code AppEnv}, the config sources and the beans all ask it, so the input is parsed once however often a runtime
 * builds its config.
 */
public final class Assembly {
    /** By class loader, so that applications in one server stay apart. No value refers to its key. */
    private static final Map<ClassLoader, Assembly> APPLICATIONS = new WeakHashMap<>();

    private final Environment variables;
    private final BuildOptions options;
    private final ClassPath classPath;
    private final MessageLog log;
    private final HeapBudget budget = new HeapBudget();
    private final Map<String, Delivery> localFiles = new HashMap<>();
    private final Map<Settings, Snapshot> snapshots = new HashMap<>();
    private @Nullable Snapshot current;

    /** With a listener, messages go to that instead of the log. */
    public Assembly(
            Map<String, String> variables,
            BuildOptions options,
            ClassLoader loader,
            @Nullable Consumer<String> listener) {
        this.variables = Environment.of(variables);
        this.options = options;
        this.classPath = new ClassPath(loader);
        this.log = new MessageLog(listener);
    }

    /** That of the application with a class loader, in this process. An image's build gets an empty one, which is not kept. */
    public static Assembly of(ClassLoader loader) {
        if (NativeImage.isBeingBuilt()) {
            return new Assembly(Map.of(), new BuildOptions(), loader, null);
        }
        synchronized (APPLICATIONS) {
            Assembly assembly = APPLICATIONS.get(loader);
            if (assembly == null) {
                assembly = new Assembly(System.getenv(), new BuildOptions(), loader, null);
                APPLICATIONS.put(loader, assembly);
            }
            return assembly;
        }
    }

    public static Assembly ofCaller() {
        return of(ClassPath.callerLoader());
    }

    public ClassPath classPath() {
        return classPath;
    }

    public MessageLog log() {
        return log;
    }

    /** The settings that can be read with no config. With {@code onlyTrue}, no other word turns expressions on. */
    public Settings plainSettings(boolean onlyTrue) {
        return PlainSettings.read(variables, System.getProperties(), classPath.loader(), onlyTrue);
    }

    public synchronized Snapshot current() {
        if (current == null) {
            current = snapshot(plainSettings(false));
        }
        return current;
    }

    /** Makes {@link #current()} agree with a config that found these settings. */
    public synchronized Snapshot adopt(Settings settings) {
        current = snapshot(settings);
        return current;
    }

    public synchronized Snapshot snapshot(Settings settings) {
        Snapshot snapshot = snapshots.get(settings);
        if (snapshot == null) {
            snapshot = assemble(settings);
            if (!settings.under(Corrections.PREFIX).isEmpty()) {
                // A wrong value is to stop the start, not the first use.
                snapshot.catalog();
            }
            snapshots.put(settings, snapshot);
        }
        return snapshot;
    }

    private Snapshot assemble(Settings settings) {
        if (settings.needsKindsToCheck()) {
            Map<String, List<String>> otherNames = new LinkedHashMap<>();
            for (Kind kind : Kinds.EACH_ONCE) {
                otherNames.put(kind.kind(), kind.otherNames());
            }
            SettingNames.check(
                    settings, new OwnRecognizers(classPath.loader(), Kinds.ALL, log).kinds(), otherNames, log);
        }
        Fields application = variables.application();
        boolean local = application == null;
        Delivery standIn = local && !NativeImage.isBeingBuilt() ? standIn(settings) : Delivery.NONE;
        application =
                application == null ? Objects.requireNonNullElse(standIn.application(), Fields.EMPTY) : application;
        Delivery delivery = standIn.services() == null ? variables.bindings(options.workingDirectory) : standIn;
        delivery.warnings().forEach(log);
        Map<String, Map<String, ?>> defaults = new LinkedHashMap<>(settings.defaultServices());
        defaults.putAll(options.defaultServices);
        return new Snapshot(
                new Deployment(variables, application, options, settings, log),
                new Bindings(delivery, defaults, local, budget, log),
                settings,
                classPath,
                log,
                !standIn.warnings().isEmpty() || !delivery.warnings().isEmpty());
    }

    private Delivery standIn(Settings settings) {
        String location =
                options.vcapFile == null && options.vcap == null ? settings.get(Settings.VCAP_FILE) : options.vcapFile;
        if (location != null) {
            Delivery file = localFile(location);
            file.warnings().forEach(log);
            if (!file.isMissing()) {
                return file;
            }
        }
        return options.vcap == null ? Delivery.NONE : options.vcap.get();
    }

    /** Read once, since the file may be a pipe. */
    public synchronized Delivery localFile(String location) {
        Delivery file = localFiles.get(location);
        if (file == null) {
            file = LocalFile.read(location, options.workingDirectory);
            localFiles.put(location, file);
        }
        return file;
    }
}
