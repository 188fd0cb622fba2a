package io.cfenv.internal.data;

/** GraalVM says in one property whether an image is being built or is running. */
public final class NativeImage {
    private static final String PROPERTY = "org.graalvm.nativeimage.imagecode";

    private NativeImage() {}

    /** Static initialisation runs in the build, and all that it leaves on the heap goes into the executable. */
    public static boolean isBeingBuilt() {
        return "buildtime".equals(System.getProperty(PROPERTY));
    }

    public static boolean isRunning() {
        return "runtime".equals(System.getProperty(PROPERTY));
    }
}
