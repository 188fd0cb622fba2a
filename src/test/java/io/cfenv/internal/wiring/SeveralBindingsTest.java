package io.cfenv.internal.wiring;

import static io.cfenv.Fixtures.binding;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SeveralBindingsTest {
    private static final String URL = "quarkus.datasource.jdbc.url";

    private final Wired app = new Wired("Agroal", "org/postgresql", "Redis");

    private Map<String, String> served(String... databases) {
        return app.served(Stream.of(databases)
                .map(name -> binding(name, Map.of("uri", "postgres://" + name + "/d")))
                .toArray(Map[]::new));
    }

    private List<String> warnings() {
        return app.logs.stream().filter(line -> line.startsWith("WARNING")).toList();
    }

    @Test
    void theDefaultDatasourceTakesTheOneThatIsLeft() {
        app.properties.put("quarkus.datasource.reports.db-kind", "postgresql");

        assertThat(served("db", "reports"))
                .containsEntry(URL, "jdbc:postgresql://db/d")
                .containsEntry("quarkus.datasource.reports.jdbc.url", "jdbc:postgresql://reports/d");
        assertThat(warnings()).isEmpty();

        assertThat(served("db", "other", "reports")).doesNotContainKey(URL);
        assertThat(warnings()).singleElement().asString().contains("cfenv.autoconfig.jdbc.service");
    }

    @Test
    void oneWithAnAddressStaysThere() {
        app.properties.putAll(
                Map.of("quarkus.datasource.reports.db-kind", "postgresql", URL, "jdbc:postgresql://localhost/own"));

        assertThat(served("db", "reports")).doesNotContainKey(URL);
    }

    @Test
    void oneThatIsWiredByHandWantsNoDefault() {
        app.properties.put(URL, "${vcap.connections.db.url}");
        served("db", "reports");

        assertThat(warnings()).isEmpty();
    }

    @Test
    void aSettingIsEnoughForANamedRedisClient() {
        app.properties.put("cfenv.autoconfig.redis.clients.sessions", "sessions");

        assertThat(app.served(
                        binding("sessions", Map.of("uri", "redis://s")), binding("cache", Map.of("uri", "redis://c"))))
                .containsEntry("quarkus.redis.sessions.hosts", "redis://s:6379")
                .containsEntry("quarkus.redis.hosts", "redis://c:6379");
        assertThat(warnings()).isEmpty();
    }
}
