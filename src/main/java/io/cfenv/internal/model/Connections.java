package io.cfenv.internal.model;

import io.cfenv.connection.Connection;
import java.util.Optional;

/** Gives a binding's connection, so that the model need not know how that is recognised. */
public interface Connections {
    Optional<Connection> connectionOf(Binding binding);
}
