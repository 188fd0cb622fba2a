package io.cfenv.internal.runtime.source;

/**
 * The variables that hold JSON. Whoever reads every property reads these too, and a {@code ${...}} in a password then
 * fails with an error that quotes all of it. So the hooks escape them.
 */
public final class RawVariables {
    private RawVariables() {}

    public static boolean contains(String name) {
        return name.equals("VCAP_SERVICES") || name.equals("VCAP_APPLICATION");
    }
}
