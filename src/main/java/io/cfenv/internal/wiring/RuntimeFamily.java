package io.cfenv.internal.wiring;

/** The runtimes that have keys of their own. */
public enum RuntimeFamily {
    QUARKUS,
    HELIDON,
    /** Any other, which has only the keys that MicroProfile defines. */
    OTHER;

    public static boolean isLiberty() {
        return System.getProperty("wlp.install.dir") != null;
    }

    public static boolean isWildFly() {
        return System.getProperty("jboss.home.dir") != null;
    }
}
