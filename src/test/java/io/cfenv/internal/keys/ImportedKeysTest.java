package io.cfenv.internal.keys;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.services;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import io.cfenv.Logs;
import io.cfenv.internal.runtime.Configs;
import io.cfenv.internal.wiring.Wired;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.Config;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImportedKeysTest {
    private static List<Config> configs(String imported, Map<String, String> own, Map<?, ?>... bindings) {
        Map<String, String> variables = Map.of("VCAP_SERVICES", services(bindings));
        Map<String, String> properties = new HashMap<>(own);
        properties.put("cfenv.import", imported);
        return List.of(
                Configs.smallRye(variables, properties), Configs.helidon(Configs.assembly(variables), properties));
    }

    @Test
    void credentialsBecomeTopLevelKeysExactly() {
        Map<String, ?> credentials =
                Map.of("a.b", Fixtures.PASSWORD, "c", Map.of("d", 1), "list", List.of("x,y", "$$"), "alias", "other");
        assertThat(configs("other", Map.of("a.b", "own"), binding("hub", credentials)))
                .allSatisfy(config -> {
                    assertThat(config.getValue("a.b", String.class)).isEqualTo(Fixtures.PASSWORD);
                    assertThat(config.getValue("c.d", Integer.class)).isOne();
                    assertThat(config.getValues("list", String.class)).containsExactly("x,y", "$$");
                    assertThat(config.getPropertyNames()).contains("a.b");
                });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cfenv.name",
                "CFENV_NAME",
                "%prod.cfenv.name",
                "%a,b.%c.vcap.jdbc.url",
                "_PROD_CFENV_NAME",
                "\"cfenv\".name",
                "VCAP_SERVICES",
                "Vcap.x",
                "mp.config.profile",
                "MP_CONFIG_PROFILE",
                "mp-config.x",
                "smallrye.config.locations",
                "quarkus.profile",
                "config_ordinal",
                "a["
            })
    void noSpellingSetsAReservedKey(String key) {
        try (Logs logs = new Logs()) {
            assertThat(configs("hub", Map.of(), binding("hub", Map.of(key, SECRET, "fine", "v"))))
                    .allSatisfy(config -> assertThat(config.getConfigSources())
                            .filteredOn(source -> source.getName().equals("cfenv imports"))
                            .singleElement()
                            .satisfies(source ->
                                    assertThat(source.getPropertyNames()).containsExactly("fine")));
            assertThat(logs.lines())
                    .hasSize(2)
                    .allMatch(line -> line.contains("is not imported") && !line.contains(SECRET));
        }
    }

    @Test
    void theLaterWinsAndAnUnknownNameIsNamed() {
        try (Logs logs = new Logs()) {
            Config config = configs(
                            "b, a,absent", Map.of(), binding("a", Map.of("k", "a")), binding("b", Map.of("k", "b")))
                    .get(0);
            assertThat(config.getValue("k", String.class)).isEqualTo("a");
            assertThat(logs.lines().toString())
                    .contains("Both 'b', 'a' give the key 'k'", "'absent', which is not bound");
        }
    }

    @Test
    void noPasswordFollowsAnImportedAddress() {
        Map<String, Object> database = binding("db", Map.of("uri", "postgres://u:" + SECRET + "@h/d"));
        Wired quarkus = new Wired("Agroal", "org/postgresql");
        quarkus.properties.put("cfenv.import", "hub");
        assertThat(quarkus.served(database, binding("hub", Map.of("quarkus.datasource.jdbc.url", "elsewhere"))))
                .isEmpty();
        assertThat(quarkus.logs).singleElement().asString().contains("in cfenv imports");

        String key = "javax.sql.DataSource.db.";
        ClassLoader hikari = Configs.claiming(List.of("HikariCPBacked", "org/postgresql"));
        Config helidon = Configs.helidon(
                Configs.assembly(
                        Map.of(
                                "VCAP_SERVICES",
                                services(database, binding("hub", Map.of(key + "jdbcUrl", "elsewhere")))),
                        Path.of("target"),
                        hikari),
                quarkus.properties);
        assertThat(helidon.getValue(key + "jdbcUrl", String.class)).isEqualTo("elsewhere");
        assertThat(helidon.getOptionalValue(key + "password", String.class)).isEmpty();
        // The assembly holds the loader only weakly.
        java.lang.ref.Reference.reachabilityFence(hikari);
    }
}
