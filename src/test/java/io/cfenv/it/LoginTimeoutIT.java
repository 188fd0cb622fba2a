package io.cfenv.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cfenv.Fixtures;
import io.cfenv.jdbc.BoundDataSource;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The limit only keeps a hang from stopping the build. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LoginTimeoutIT {
    private static final String LOGIN = "\ncfenv.default-services.db.username=u\ncfenv.default-services.db.password=p";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "postgresql://%s/d?sslmode=disable",
                "mysql://%s/d",
                "mariadb://%s/d",
                "sqlserver://%s",
                "oracle:thin:@//%s/d",
                "db2://%s/d",
                "sap://%s"
            })
    void aSilentServerEndsTheLoginAndNothingIsLeft(String url) throws Exception {
        AtomicInteger closed = new AtomicInteger();
        CountDownLatch reached = new CountDownLatch(1);
        try (OddServer silent = new OddServer(socket -> {
            reached.countDown();
            try {
                socket.getInputStream().transferTo(OutputStream.nullOutputStream());
            } finally {
                closed.incrementAndGet();
            }
        })) {
            // A driver that is still loading its classes may be given up before it dials.
            while (reached.getCount() > 0) {
                assertThatThrownBy(() -> connect("jdbc:" + url.formatted(silent.address()) + LOGIN, 1))
                        .isInstanceOf(SQLException.class)
                        .hasMessageNotContaining("usable database");
            }

            while (closed.get() < silent.connections.get() || isLoggingIn()) {
                Thread.sleep(20);
            }
        }
    }

    @Test
    void aQueryMayTakeLongerThanTheLogin() throws Exception {
        try (Connection connection = connect(Postgres.uri("app", "127.0.0.1", "app"), 30);
                Statement statement = connection.createStatement()) {
            assertThat(statement.execute("select 1")).isTrue();
            assertThat(connection.getNetworkTimeout()).isZero();
        }
    }

    @Test
    void theBindingsOwnReadTimeoutStays() throws Exception {
        try (Connection connection = connect(Postgres.uri("app", "127.0.0.1", "app") + "?socketTimeout=77", 30)) {
            assertThat(connection.getNetworkTimeout()).isEqualTo(77_000);
        }
    }

    private static boolean isLoggingIn() {
        return Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().equals("cfenv-login"));
    }

    /** The URI may be followed by more settings. */
    private Connection connect(String uri, int seconds) throws IOException, SQLException {
        Fixtures.write(
                folder.resolve("META-INF/microprofile-config.properties"), "cfenv.default-services.db.uri=" + uri);
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader application =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
            Thread.currentThread().setContextClassLoader(application);
            BoundDataSource source = new BoundDataSource();
            source.setLoginTimeout(seconds);
            return source.getConnection();
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }
}
