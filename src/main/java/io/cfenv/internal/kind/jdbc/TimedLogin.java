package io.cfenv.internal.kind.jdbc;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;

/** Bounds a whole login. A driver's own options bound only each read, and not the look-up of a name. */
final class TimedLogin {
    private TimedLogin() {}

    static Connection within(int seconds, Callable<Connection> login) throws SQLException {
        CompletableFuture<Connection> result = new CompletableFuture<>();
        Thread thread = new Thread(() -> logIn(login, result), "cfenv-login");
        thread.setDaemon(true);
        thread.start();
        try {
            try {
                return result.get(seconds, TimeUnit.SECONDS);
            } catch (java.util.concurrent.TimeoutException late) {
                result.completeExceptionally(new SQLTimeoutException(
                        "The database did not finish the login within the loginTimeout of " + seconds + " s", "08001"));
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                result.completeExceptionally(new SQLException("The login was interrupted", "08001"));
            }
            thread.interrupt();
            // The login may have won the race.
            return result.join();
        } catch (ExecutionException | CompletionException e) {
            if (e.getCause() instanceof RuntimeException unchecked) {
                throw unchecked;
            }
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof SQLException failure ? failure : new SQLException(e.getCause());
        }
    }

    private static void logIn(Callable<Connection> login, CompletableFuture<Connection> result) {
        try {
            Connection connection = login.call();
            if (!result.complete(connection)) {
                // The interrupt was for the login, and must not cut the goodbye short.
                Thread.interrupted();
                connection.close();
            }
        } catch (Exception | Error e) {
            result.completeExceptionally(e);
        }
    }
}
