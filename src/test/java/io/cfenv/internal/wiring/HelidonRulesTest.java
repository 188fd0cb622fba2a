package io.cfenv.internal.wiring;

import static io.cfenv.Fixtures.PASSWORD;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import io.cfenv.Logs;
import io.cfenv.internal.runtime.Configs;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.Config;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a real Helidon config whose class loader claims to have the Hikari extension. The ITs run the real one. */
class HelidonRulesTest {
    private static final String ROOT = "javax.sql.DataSource.";

    private final ClassLoader extensions = Configs.claiming(List.of("HikariCPBacked", "org/postgresql"));
    private final Logs logs = new Logs();

    @AfterEach
    void restoreLogging() {
        logs.close();
    }

    private Map<String, String> served(Map<String, String> properties) {
        String services =
                Fixtures.services(Fixtures.binding("db", Map.of("uri", "postgres://u@h/d", "password", PASSWORD)));
        Config config = Configs.helidon(
                Configs.assembly(Map.of("VCAP_SERVICES", services), Path.of("target"), extensions), properties);
        Map<String, String> served = new HashMap<>();
        for (String name : config.getPropertyNames()) {
            if ("cfenv auto-configuration".equals(config.getConfigValue(name).getSourceName())) {
                served.put(name.substring(ROOT.length()), config.getValue(name, String.class));
            }
        }
        return served;
    }

    @Test
    void theOnlyDatasourceTakesTheBindingInItsOwnStyle() {
        assertThat(served(Map.of(ROOT + "main.jdbcUrl", "local")))
                .isEqualTo(Map.of(
                        "main.jdbcUrl", "jdbc:postgresql://h/d", "main.username", "u", "main.password", PASSWORD));
    }

    @Test
    void ofSeveralOnlyTheOneWithTheBindingsNameTakesIt() {
        assertThat(served(Map.of(ROOT + "main.jdbcUrl", "local", ROOT + "db.jdbcUrl", "local")))
                .containsOnlyKeys("db.jdbcUrl", "db.username", "db.password");
    }

    @Test
    void withNoneDeclaredTheBindingGivesItsName() {
        assertThat(served(Map.of())).containsKey("db.jdbcUrl");
    }

    @ParameterizedTest
    @CsvSource({
        "javax.sql.DataSource.main.jdbcUrl, ${vcap.jdbc.url}, refers to a vcap key",
        "javax.sql.DataSource.main.dataSourceClassName, org.h2.jdbcx.JdbcDataSource, driver is org.h2",
        "cfenv.autoconfig.jdbc.enabled, false, enabled=false"
    })
    void stepsAside(String key, String value, String reason) {
        assertThat(served(Map.of(key, value))).isEmpty();
        assertThat(logs.lines()).singleElement().asString().contains(reason);
    }

    @Test
    void anInMemoryDatasourceBesideABoundDatabaseGetsAWarning() {
        served(Map.of(ROOT + "main.dataSourceClassName", "org.h2.jdbcx.JdbcDataSource"));

        assertThat(logs.warnings()).singleElement().asString().contains("does not take binding 'db'", "org.h2");
    }
}
