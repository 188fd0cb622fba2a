package io.cfenv.internal.check;

/** The step at which a check ended, and why in our own words. It holds no host, and nothing that a server said. */
public final class Failure extends Exception {
    public static final String CONNECT = "connect";
    public static final String TLS = "tls";
    public static final String LOGIN = "login";

    private static final long serialVersionUID = 1L;

    final String step;

    public Failure(String step, String cause, String fix) {
        super(cause + ". " + fix, null, false, false);
        this.step = step;
    }
}
