package io.cfenv.internal;

import io.cfenv.internal.data.ClassPath;
import io.cfenv.internal.data.NativeImage;
import io.cfenv.internal.kind.jdbc.SqlDialect;

/**
 * Loads and verifies our classes on a spare core while the runtime starts. It initialises none of them, so it reads no
 * binding and cannot deadlock with the application, and nothing depends on its finishing.
 */
final class Preload implements Runnable {
    private static final String QUARKUS_FAST_JAR = "io.quarkus.bootstrap.runner.RunnerClassLoader";
    private static final String CONFIG = "org.eclipse.microprofile.config.Config";

    private final ClassLoader loader;

    private Preload(ClassLoader loader) {
        this.loader = loader;
    }

    static void start() {
        ClassLoader loader = Preload.class.getClassLoader();
        if (NativeImage.isRunning()
                || Runtime.getRuntime().availableProcessors() == 1
                || !lastsAsLongAsTheJvm(loader)) {
            return;
        }
        try {
            Thread thread = new Thread(null, new Preload(loader), "cfenv-preload", 0, false);
            thread.setDaemon(true);
            thread.start();
        } catch (SecurityException | OutOfMemoryError noThread) {
            // Each class then loads where it is first used.
        }
    }

    /** A server, dev mode and a build close their loaders, and expect no thread but their own in them. */
    private static boolean lastsAsLongAsTheJvm(ClassLoader loader) {
        return ClassLoader.getSystemClassLoader().equals(loader)
                || (loader != null && loader.getClass().getName().equals(QUARKUS_FAST_JAR));
    }

    @Override
    public void run() {
        try {
            load(StartClasses.MODEL);
            ClassPath classPath = new ClassPath(loader);
            if (classPath.hasClass(CONFIG)) {
                load(StartClasses.CONFIG);
                if (classPath.hasClass(SqlDialect.AGROAL) || classPath.hasClass(SqlDialect.HIKARI)) {
                    load(StartClasses.DATABASE);
                }
            }
        } catch (RuntimeException closed) {
            // A start that fails early closes its jars, and has an error of its own to show.
        }
    }

    private void load(String lines) {
        for (String line : lines.split("\n", -1)) {
            String[] names = line.split(" ", -1);
            for (int i = 1; i < names.length; i++) {
                verify(names[0] + "." + names[i]);
            }
        }
    }

    @SuppressWarnings("ReturnValueIgnored") // The JVM verifies a class before it tells of its members.
    private void verify(String name) {
        try {
            Class.forName(name, false, loader).getFields();
        } catch (ClassNotFoundException | LinkageError absent) {
            // Parsson may be replaced, and SmallRye missing. Where a class is needed, its user meets the error.
        }
    }
}
