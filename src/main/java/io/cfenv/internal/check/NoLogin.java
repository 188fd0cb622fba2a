package io.cfenv.internal.check;

import io.cfenv.internal.connection.TlsMode;

/**
 * For a protocol whose login we cannot speak. The check then says that it was not tried.
 *
 * @param alwaysVerifies whether the kind's clients check the CA and the name whatever a setting says
 */
public record NoLogin(boolean alwaysVerifies) implements Probe {
    @Override
    public TlsMode mode(TlsMode asked) {
        return alwaysVerifies ? TlsMode.VERIFY_FULL : asked;
    }

    @Override
    public String logIn(Wire wire, Attempt attempt) {
        return "that takes a " + attempt.connection.getKind() + " client";
    }
}
