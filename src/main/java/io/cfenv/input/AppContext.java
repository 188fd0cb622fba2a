package io.cfenv.input;

import io.cfenv.AppEnv;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What one application shares between {@code AppEnv.current()}, its config sources and its beans. Runtimes build their
 * config several times, and this is why the input is still parsed once and each message logged once.
 */
public final class AppContext implements Consumer<String> {
    /** By class loader, so that applications in one server stay apart. No value refers to its key. */
    private static final Map<ClassLoader, AppContext> APPLICATIONS = new WeakHashMap<>();

    private final Environment environment;
    private final Path workingDirectory;
    private final WeakReference<ClassLoader> loader;
    private final Map<Object, Object> kept = new HashMap<>();
    private final Set<String> logged = new HashSet<>();
    private final @Nullable Consumer<String> listener;
    private @Nullable AppEnv current;

    public AppContext(Map<String, String> environment, Path workingDirectory, ClassLoader loader) {
        this(environment, workingDirectory, loader, null);
    }

    /** With a listener, messages go to that instead of the log. */
    public AppContext(
            Map<String, String> environment,
            Path workingDirectory,
            ClassLoader loader,
            @Nullable Consumer<String> listener) {
        this.listener = listener;
        this.environment = Environment.of(environment);
        this.workingDirectory = workingDirectory;
        this.loader = new WeakReference<>(loader);
    }

    public static AppContext of(ClassLoader loader) {
        synchronized (APPLICATIONS) {
            AppContext context = APPLICATIONS.get(loader);
            if (context == null) {
                context = new AppContext(Environment.ofProcess(), Path.of(""), loader);
                APPLICATIONS.put(loader, context);
            }
            return context;
        }
    }

    public static ClassLoader callerLoader() {
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        return loader == null ? AppContext.class.getClassLoader() : loader;
    }

    public ClassLoader loader() {
        ClassLoader alive = loader.get();
        return alive == null ? callerLoader() : alive;
    }

    public Path workingDirectory() {
        return workingDirectory;
    }

    public Settings plainSettings() {
        return plainSettings(false);
    }

    /** With {@code onlyTrue}, no other word turns expressions on. */
    public Settings plainSettings(boolean onlyTrue) {
        return PlainSettings.read(environment, System.getProperties(), loader(), onlyTrue);
    }

    public synchronized AppEnv appEnv(Settings settings) {
        AppEnv env = (AppEnv) kept.get(settings.asMap());
        if (env == null) {
            env = AppEnv.builder()
                    .environment(environment)
                    .workingDirectory(workingDirectory)
                    .settings(settings.asMap())
                    .onWarning(this)
                    .build();
            kept.put(settings.asMap(), env);
        }
        return env;
    }

    /** What was {@linkplain #keep kept} under a key, or null. */
    public synchronized @Nullable Object kept(Object key) {
        return kept.get(key);
    }

    /** Keeps a result for the next config. Neither argument may refer to the class loader. */
    public synchronized void keep(Object key, Object result) {
        kept.put(key, result);
    }

    /** Looks for the file, because loading a runtime's class this early could initialise it. */
    public synchronized boolean hasClass(String name) {
        Boolean found = (Boolean) kept.get(name);
        if (found == null) {
            found = Resources.exists(loader(), name.replace('.', '/') + ".class");
            kept.put(name, found);
        }
        return found;
    }

    public synchronized AppEnv current() {
        if (current == null) {
            current = appEnv(plainSettings());
        }
        return current;
    }

    /** Makes {@link #current()} agree with a config that found these settings. */
    public synchronized void adopt(Settings settings) {
        current = appEnv(settings);
    }

    /** Logs a warning. */
    @Override
    public void accept(String warning) {
        log(System.Logger.Level.WARNING, warning);
    }

    public void info(String message) {
        log(System.Logger.Level.INFO, message);
    }

    private synchronized void log(System.Logger.Level level, String message) {
        if (!logged.add(message)) {
            return;
        }
        if (listener == null) {
            System.getLogger("io.cfenv").log(level, message);
        } else {
            listener.accept(message);
        }
    }
}
