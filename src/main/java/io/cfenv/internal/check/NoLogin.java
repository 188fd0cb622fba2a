package io.cfenv.internal.check;

import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.TlsMode;

/**
 * For a protocol whose login we cannot speak. The check then says that it was not tried.
 *
 * @param alwaysVerifies whether the kind's clients check the CA and the name whatever a setting says
 */
public record NoLogin(boolean alwaysVerifies) implements Probe {
    @Override
    public TlsMode mode(BasicConnection connection) {
        return alwaysVerifies ? TlsMode.VERIFY_FULL : connection.mode();
    }

    @Override
    public String logIn(Wire wire, Attempt attempt) {
        return "that takes a " + attempt.connection.getKind() + " client";
    }
}
