package io.cfenv.internal.wiring;

import static io.cfenv.Fixtures.binding;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaSettingsTest {
    private static final Map<String, Object> DB = binding("db", Map.of("uri", "postgres://h/d"));

    private final Wired app = new Wired("Agroal", "org/postgresql");

    @ParameterizedTest
    @CsvSource({
        "hibernate-orm.schema-management.strategy, drop-and-create, true",
        "hibernate-orm.database.generation, drop, true",
        "hibernate-orm.schema-management.strategy, update, false",
        "flyway.clean-at-start, true, true",
        "flyway.clean-at-start, false, false",
        "flyway.other.clean-at-start, true, false",
        "liquibase.clean-at-start, true, true"
    })
    void onlyWhatEmptiesTheBoundDatabaseGetsAWarningAndItStands(String key, String value, boolean warned) {
        app.properties.put("quarkus." + key, value);

        assertThat(app.served(DB)).containsKey("quarkus.datasource.jdbc.url").doesNotContainKey("quarkus." + key);
        assertThat(app.logs)
                .filteredOn(line -> line.startsWith("WARNING"))
                .hasSize(warned ? 1 : 0)
                .allMatch(line -> line.contains(key) && line.contains("'db'"));
    }

    @Test
    void aNamedDatasourceHasItsOwnUnitsAndMigrations() {
        app.properties.putAll(Map.of(
                "quarkus.datasource.db.db-kind", "postgresql",
                "quarkus.hibernate-orm.schema-management.strategy", "drop",
                "quarkus.hibernate-orm.users.datasource", "db",
                "quarkus.hibernate-orm.users.schema-management.strategy", "drop",
                "quarkus.flyway.db.clean-at-start", "true"));
        app.served(DB);

        assertThat(app.logs)
                .filteredOn(line -> line.startsWith("WARNING"))
                .hasSize(2)
                .allMatch(line -> line.contains("orm.users.") || line.contains("flyway.db."));
    }
}
