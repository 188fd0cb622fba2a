package io.cfenv.internal.check;

import org.jspecify.annotations.Nullable;

/** The step at which a check ended, and why in our own words. It holds no host, and nothing that a server said. */
public final class Failure extends Exception {
    public static final String CONNECT = "connect";
    public static final String TLS = "tls";
    public static final String LOGIN = "login";

    private static final long serialVersionUID = 1L;

    /** Null where we cannot know whether the client would fail. */
    final @Nullable String step;

    final boolean mayPass;

    public Failure(String step, String cause, String fix) {
        this(step, cause + ". " + fix, false);
    }

    private Failure(@Nullable String step, String message, boolean mayPass) {
        super(message, null, false, false);
        this.step = step;
        this.mayPass = mayPass;
    }

    /** One that waiting may end, such as a server that is starting or full. Never for a login that was refused. */
    public static Failure thatMayPass(String step, String cause, String fix) {
        return new Failure(step, cause + ". " + fix, true);
    }

    /** Ends a check with no verdict. */
    public static Failure cannotKnow(String reason) {
        return new Failure(null, reason, false);
    }

    /** A fault of ours, or of a library, must not stop an application. */
    static Failure unforeseen(Throwable thrown) {
        return cannotKnow("the check ended with " + thrown.getClass().getName());
    }
}
