package io.cfenv.internal.runtime.cdi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cfenv.Certificates;
import io.cfenv.Credentials;
import io.cfenv.Fixtures;
import io.cfenv.connection.Connection;
import io.cfenv.internal.Snapshot;
import io.cfenv.internal.runtime.Configs;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WantedTest {
    private final Snapshot app = Configs.assembly(Map.of(
                    "VCAP_SERVICES",
                    Fixtures.services(
                            Fixtures.binding("a", Map.of("uri", "redis://a.example", "alias", "sessions")),
                            Fixtures.binding("b", Map.of("uri", "redis://b.example")),
                            Fixtures.binding(
                                    "cut", Map.of("uri", "rediss://c.example", "ca", Certificates.CA.substring(0, 99))),
                            Fixtures.binding("db", Map.of("uri", "postgres://d.example/d")),
                            Fixtures.binding("odd", Map.of("colour", Fixtures.SECRET)))))
            .current();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "     | none is the default: name one in @BoundService, or in cfenv.autoconfig.redis.service",
                "gone | that is not bound",
                "db   | that is jdbc",
                "cut  | it is redis",
                "odd  | set cfenv.connections.odd.kind"
            })
    void aMissingConnectionNamesItsPointTheReasonAndWhatIsBound(String name, String reason) {
        assertThatThrownBy(() -> Wanted.insistOn(List.of(new Wanted("Shop.cache", Connection.Redis.class, name)), app))
                .hasMessageStartingWith("Shop.cache needs a Connection.Redis")
                .hasMessageContainingAll(
                        reason,
                        "Bound: 'a' (redis), 'b' (redis), 'cut' (unusable redis), 'db' (jdbc), 'odd' (no known kind).")
                .hasMessageNotContaining(Fixtures.SECRET);
    }

    @Test
    void aMissingServiceOnlyGetsAWarning() {
        Wanted.insistOn(
                List.of(
                        new Wanted("Shop.cache", Connection.Redis.class, "sessions"),
                        new Wanted("Shop.db", Connection.Jdbc.class, null),
                        new Wanted("Shop.odd", Credentials.class, "odd"),
                        new Wanted("Shop.later", Credentials.class, "gone")),
                app);

        assertThat(app.log().warnings())
                .filteredOn(line -> line.startsWith("Shop."))
                .singleElement()
                .asString()
                .startsWith("Shop.later needs a Credentials from 'gone', but that is not bound");
    }
}
