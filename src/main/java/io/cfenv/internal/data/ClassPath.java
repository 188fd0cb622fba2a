package io.cfenv.internal.data;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;

/** An application's class loader, held weakly so that an undeployed application can be collected. */
public final class ClassPath {
    private final WeakReference<ClassLoader> loader;
    private final Map<String, Boolean> classes = new HashMap<>();

    public ClassPath(ClassLoader loader) {
        this.loader = new WeakReference<>(loader);
    }

    public static ClassLoader callerLoader() {
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        return loader == null ? ClassPath.class.getClassLoader() : loader;
    }

    public ClassLoader loader() {
        ClassLoader alive = loader.get();
        return alive == null ? callerLoader() : alive;
    }

    /** Looks for the file, because loading a runtime's class this early could initialise it. */
    public synchronized boolean hasClass(String name) {
        Boolean found = classes.get(name);
        if (found == null) {
            found = hasResource(loader(), name.replace('.', '/') + ".class");
            classes.put(name, found);
        }
        return found;
    }

    /** A resource with each byte as one character, which serves for a search; empty where there is none. */
    public String text(String name) {
        try (InputStream in = loader().getResourceAsStream(name)) {
            return in == null ? "" : new String(in.readAllBytes(), ISO_8859_1);
        } catch (IOException unreadable) {
            return "";
        }
    }

    /** For a server's API, whose files it does not show to applications. */
    public boolean canLoad(String name) {
        try {
            return Class.forName(name, false, loader()) != null;
        } catch (ClassNotFoundException | LinkageError absent) {
            return false;
        }
    }

    /** Looks as cheaply as the class loader allows. */
    public static boolean hasResource(ClassLoader loader, String name) {
        if (!loader.equals(ClassLoader.getSystemClassLoader())
                || System.getProperty("java.system.class.loader") != null
                || System.getProperty("jdk.module.path") != null) {
            return loader.getResource(name) != null;
        }
        // A plain class path can be asked directly. getResource would first open every module of the JDK.
        try (InputStream found = loader.getUnnamedModule().getResourceAsStream(name)) {
            return found != null;
        } catch (IOException unreadable) {
            return true;
        }
    }
}
