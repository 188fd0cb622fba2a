package io.cfenv.internal.check;

/** The step at which a check ended, and why in our own words. It holds no host, and nothing that a server said. */
final class Failure extends Exception {
    static final String CONNECT = "connect";
    static final String TLS = "tls";
    static final String LOGIN = "login";

    private static final long serialVersionUID = 1L;

    final String step;

    Failure(String step, String cause, String fix) {
        super(cause + ". " + fix, null, false, false);
        this.step = step;
    }
}
