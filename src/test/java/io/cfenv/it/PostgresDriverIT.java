package io.cfenv.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import io.cfenv.connection.Connection;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** pgjdbc and a real server, on the URLs that libpq's options become. */
class PostgresDriverIT {
    private static String query(String options, String sql) throws SQLException {
        Connection.Jdbc jdbc = Fixtures.jdbc(Map.of("uri", Postgres.uri("app", "127.0.0.1", "shop") + "?" + options));
        try (java.sql.Connection connection = DriverManager.getConnection(
                        jdbc.getUrl(),
                        jdbc.getUsername().get(),
                        jdbc.getPassword().get());
                ResultSet rows = connection.createStatement().executeQuery(sql)) {
            return rows.next() ? rows.getString(1) : null;
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            application_name=a+b%26c                         | show application_name | a+b&c
            search_path=sales&target_session_attrs=read-write | show search_path      | sales
            ssl=require&channel_binding=require              | select ssl from pg_stat_ssl where pid = pg_backend_pid() | t
            """)
    void anOptionTakesEffect(String options, String sql, String expected) throws SQLException {
        assertThat(query(options, sql)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "sslmode=verify-full, PKIX path",
        "ssl=true, PKIX path",
        "sslrootcert=system, PKIX path",
        "target_session_attrs=standby, targetServerType: secondary"
    })
    void aServerThatDoesNotFitIsRefusedForThatReason(String options, String reason) {
        assertThatThrownBy(() -> query(options, "select 1")).hasMessageContaining(reason);
    }

    @Test
    void aUsersOwnRootCertificateStillCounts(@TempDir Path home) throws SQLException {
        Fixtures.write(home.resolve(".postgresql/root.crt"), Certificates.CA);
        String real = System.setProperty("user.home", home.toString());
        try {
            assertThat(query("sslmode=verify-full", "select 1")).isEqualTo("1");
        } finally {
            System.setProperty("user.home", real);
        }
    }
}
