package io.cfenv.internal.kind.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class TimedLoginTest {
    @Test
    void closesAConnectionThatComesTooLate() throws Exception {
        CompletableFuture<Connection> login = new CompletableFuture<>();
        CompletableFuture<String> called = new CompletableFuture<>();

        assertThatThrownBy(() -> TimedLogin.within(1, login::join)).isInstanceOf(SQLTimeoutException.class);
        login.complete((Connection) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Connection.class},
                (self, method, arguments) -> called.complete(method.getName())));

        assertThat(called.get(60, TimeUnit.SECONDS)).isEqualTo("close");
    }

    @Test
    void passesOnTheDriversOwnFailure() {
        SQLException refused = new SQLException("refused", "28P01");

        assertThatThrownBy(() -> TimedLogin.within(60, () -> {
                    throw refused;
                }))
                .isSameAs(refused);
    }
}
