package io.cfenv.internal.runtime;

import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.services;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import io.cfenv.Logs;
import io.cfenv.Service;
import java.util.Map;
import org.eclipse.microprofile.config.Config;
import org.junit.jupiter.api.Test;

/** Aliases, duplicates and defaults look the same through the keys as through AppEnv. */
class NamesTest {
    @Test
    void anAliasIsASecondNameAndARealNameBeatsIt() {
        String services = services(
                binding("a", Map.of("alias", "db", "k", "a")),
                binding("b", Map.of("k", "b")),
                binding("c", Map.of("alias", "b", "k", "c", "only", "c")));
        Config config = Configs.smallRye(services);

        assertThat(config.getValue("vcap.services.db.credentials.k", String.class))
                .isEqualTo("a");
        assertThat(config.getValue("vcap.services.b.credentials.k", String.class))
                .isEqualTo("b");
        assertThat(config.getOptionalValue("vcap.services.b.credentials.only", String.class))
                .isEmpty();
        assertThat(Fixtures.withServices(services).getService("db").map(Service::getName))
                .hasValue("a");
        assertThat(Fixtures.withServices(services).getService("b").map(Service::getName))
                .hasValue("b");
    }

    @Test
    void ofTwoWithOneNameTheLaterWinsWholeAndBothKeepTheirTags() {
        String services =
                services(binding("s", Map.of("x", "1"), "old", "both"), binding("s", Map.of("y", "2"), "both"));
        try (Logs logs = new Logs()) {
            Config config = Configs.smallRye(
                    Map.of("VCAP_SERVICES", services), Map.of("cfenv.name", "makes the config read twice"));

            assertThat(config.getOptionalValue("vcap.services.s.credentials.x", String.class))
                    .isEmpty();
            assertThat(config.getValue("vcap.services.s.credentials.y", String.class))
                    .isEqualTo("2");
            assertThat(config.getValue("vcap.by-tag.old.credentials.x", String.class))
                    .isEqualTo("1");
            assertThat(Fixtures.withServices(services).getServicesByTag("both")).hasSize(2);
            assertThat(logs.lines()).singleElement().asString().startsWith("WARNING Several bindings are named 's'");
        }
    }

    @Test
    void defaultsAndMisspellingsComeFromPropertiesAndVariables() {
        try (Logs logs = new Logs()) {
            Config config = Configs.smallRye(
                    Map.of("CFENV_DEFAULT_SERVICES_MY_DB_USER", "variable", "CFENV_AUTOCONFIG_HTTP_ENABLED", "false"),
                    Map.of(
                            "cfenv.default-services.my-db.user",
                            "file",
                            "cfenv.default-services.my-db.password",
                            "\\${x}",
                            "cfenv.nmae",
                            "x"));

            assertThat(config.getValue("vcap.services.my-db.credentials.user", String.class))
                    .isEqualTo("variable");
            assertThat(config.getValue("vcap.services.my-db.credentials.password", String.class))
                    .isEqualTo("${x}");
            assertThat(logs.lines())
                    .containsExactly("WARNING Unknown setting cfenv.nmae is ignored. Did you mean cfenv.name?");
        }
    }
}
