package io.cfenv.internal.runtime.source;

import io.cfenv.internal.data.NativeImage;
import io.quarkus.runtime.ExecutionMode;
import io.quarkus.runtime.LaunchMode;

/**
 * What Quarkus is doing while it builds a config. Each phase has a sign of its own, because a package on the stack is
 * none: up to 3.27 the generated {@code io.quarkus.deployment.steps.RuntimeConfigSetup} runs in the application.
 * QuarkusLineContract holds these signs on every tested line.
 */
public enum QuarkusPhase {
    /** Quarkus records the values of every source in the application's bytecode, so it must be shown none. */
    BUILD,
    /** The first config of the application or of its test's launcher, which lacks some sources and is replaced before any client starts. */
    STATIC_INIT,
    /** The application's lasting config, or one outside Quarkus' life cycle, as in a plain unit test. */
    RUN;

    private static final String APPLICATION = "io.quarkus.runner.ApplicationImpl";

    public static QuarkusPhase current() {
        if (NativeImage.isBeingBuilt()) {
            return BUILD;
        }
        // A build runs in class loaders of its own, which hold their own copy of this class.
        String loader = String.valueOf(QuarkusPhase.class.getClassLoader());
        if (loader.contains("Augmentation Class Loader") || loader.contains("Deployment Class Loader")) {
            return BUILD;
        }
        // The generated application sets this before it builds its first config, and a build never does.
        String mode = executionMode();
        if (!mode.equals("UNSET")) {
            return mode.equals("STATIC_INIT") ? STATIC_INIT : RUN;
        }
        // Should the loaders be renamed: the class that reads the config for recording, and the build's own threads.
        if (isCalledBy("io.quarkus.deployment.configuration.BuildTimeConfigurationReader")
                || isCalledBy("io.quarkus.builder.BuildContext")) {
            return BUILD;
        }
        return isTest() ? STATIC_INIT : RUN;
    }

    /**
     * Whether an exception would leave dev mode hanging or end it. Dev mode shows only those from the application's
     * own steps: not from the class that builds the first config, at a start or a reload, nor from the config of its error page.
     */
    public static boolean cannotShowFailure() {
        return isDevMode()
                && !isCalledBy(APPLICATION + ".doStart")
                && (!isCalledBy(APPLICATION + ".") || isCalledBy("io.quarkus.runtime.generated."));
    }

    public static boolean isDevMode() {
        return launchMode().equals("DEVELOPMENT");
    }

    public static boolean isTest() {
        return launchMode().equals("TEST");
    }

    public static boolean isDevOrTest() {
        return isDevMode() || isTest();
    }

    private static String launchMode() {
        try {
            return LaunchMode.current().name();
        } catch (LinkageError noQuarkus) {
            return "NORMAL";
        }
    }

    private static String executionMode() {
        try {
            return ExecutionMode.current().name();
        } catch (LinkageError noQuarkus) {
            return "UNSET";
        }
    }

    /** By the start of a method's full name. */
    private static boolean isCalledBy(String method) {
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            if ((frame.getClassName() + "." + frame.getMethodName()).startsWith(method)) {
                return true;
            }
        }
        return false;
    }
}
