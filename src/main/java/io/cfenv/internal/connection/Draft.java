package io.cfenv.internal.connection;

/**
 * A connection as its kind gives it. To verify a method that returns a class, the JVM loads the subclass that it returns, and
 * for an interface it does not. So with this a kind's connection loads only where a binding is of that kind.
 */
public interface Draft {
    BasicConnection connection();
}
