package io.cfenv.internal.wiring;

/** What a config is for. */
public enum Launch {
    PACKAGED,
    /** Quarkus' dev mode or a test, where Dev Services may have started. */
    DEV,
    /** The build before that, which decides whether they start. */
    DEV_BUILD
}
