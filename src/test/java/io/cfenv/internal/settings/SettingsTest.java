package io.cfenv.internal.settings;

import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.services;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.AppEnv;
import io.cfenv.Fixtures;
import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import org.eclipse.microprofile.config.Config;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private AppEnv.Builder builder(Map<String, String> variables) {
        return Fixtures.builder(folder, variables).onWarning(warnings::add);
    }

    private Map<String, String> read(String file, Map<String, String> variables, Map<String, String> properties)
            throws IOException {
        Fixtures.write(folder.resolve("META-INF/microprofile-config.properties"), file);
        Properties system = new Properties();
        system.putAll(properties);
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
            return PlainSettings.read(variables, system, loader, false).asMap();
        }
    }

    @Test
    void propertiesBeatVariablesWhichBeatTheFile() throws IOException {
        String file =
                "\uFEFFcfenv.name=file\r\ncfenv.protocol=file\ncfenv.vcap-file=é\ncfenv.default-services.my-db.apiKey=file";
        Map<String, String> variables = Map.of(
                "CFENV_NAME",
                "variable",
                "CFENV_PROTOCOL",
                "variable",
                "CFENV_DEFAULT_SERVICES_MY_DB_APIKEY",
                "variable",
                "CFENV_DEFAULT_SERVICES_NEW_API_KEY",
                "variable");

        assertThat(read(file, variables, Map.of("cfenv.name", "property")))
                .isEqualTo(Map.of(
                        "cfenv.name",
                        "property",
                        "cfenv.protocol",
                        "variable",
                        "cfenv.vcap-file",
                        "é",
                        "cfenv.default-services.my-db.apiKey",
                        "variable",
                        "cfenv.default-services.new.api_key",
                        "variable"));
    }

    @Test
    void theFileMayUseProfilesAndReferences() throws IOException {
        Fixtures.write(folder.resolve("META-INF/microprofile-config-dev.properties"), "cfenv.protocol=${UNSET:wss}");
        String file = "cfenv.name=a\n%dev.cfenv.name=${WHO}-\\\\${x}\n%prod.cfenv.ordinal=1";

        assertThat(read(file, Map.of("MP_CONFIG_PROFILE", "dev", "WHO", "me"), Map.of()))
                .isEqualTo(Map.of("cfenv.name", "me-${x}", "cfenv.protocol", "wss"));
    }

    @Test
    void builderArgumentsBeatSettings() {
        Fixtures.write(folder.resolve("set.json"), services(binding("set", Map.of())));
        Map<String, String> variables =
                Map.of("CFENV_NAME", "set", "CFENV_PROTOCOL", "ws", "CFENV_VCAP_FILE", "set.json", "PORT", "1");

        AppEnv set = builder(variables).build();
        AppEnv given = builder(variables)
                .name("given")
                .protocol("wss:")
                .vcap(services(binding("given", Map.of())))
                .build();

        assertThat(List.of(
                        set.getName().orElseThrow(),
                        set.getUrl(),
                        set.getServices().keySet()))
                .containsExactly("set", "ws://localhost:1", Set.of("set"));
        assertThat(List.of(
                        given.getName().orElseThrow(),
                        given.getUrl(),
                        given.getServices().keySet()))
                .containsExactly("given", "wss://localhost:1", Set.of("given"));
    }

    @ParameterizedTest
    @CsvSource({
        "cfenv.vcapFile, cfenv.vcap-file",
        "CFENV_VCAPFILE, cfenv.vcap-file",
        "cfenv.autoconfig.enable, cfenv.autoconfig.enabled",
        "cfenv.autoconfig.jbdc.service, cfenv.autoconfig.jdbc.service",
        "cfenv.default-services.db, cfenv.default-services.<name>.<key>"
    })
    void aMisspeltSettingGetsAWarning(String key, String meant) {
        builder(Map.of(key, Fixtures.SECRET)).build();

        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("Unknown setting", meant)
                .doesNotContain(Fixtures.SECRET);
    }

    @Test
    void aBoundNameOrAliasReplacesADefaultWhole() {
        Map<String, String> variables = Map.of(
                "VCAP_SERVICES", services(binding("a", Map.of("k", "bound")), binding("real", Map.of("alias", "b"))));

        AppEnv env = builder(variables)
                .settings(Map.of(
                        "cfenv.default-services.a.extra",
                        "x",
                        "cfenv.default-services.\"c.d\".tls.ca",
                        "set",
                        "cfenv.default-services.e.k",
                        "set"))
                .defaultService("b", Map.of("k", "default"))
                .defaultService("e", Map.of("other", 1))
                .build();

        assertThat(env.getServices().keySet()).containsExactly("a", "real", "c.d", "e");
        assertThat(env.getServiceCreds("a").orElseThrow().asMap()).isEqualTo(Map.of("k", "bound"));
        assertThat(env.getService("b").orElseThrow().isDefault()).isFalse();
        assertThat(env.getServiceCreds("c.d").orElseThrow().asMap()).isEqualTo(Map.of("tls", Map.of("ca", "set")));
        assertThat(env.getServiceCreds("e").orElseThrow().asMap()).isEqualTo(Map.of("other", 1));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aDefaultOnThePlatformGetsAWarning() {
        AppEnv env = builder(Map.of("VCAP_APPLICATION", "{}"))
                .defaultService("db", Map.of("k", "v"))
                .build();

        assertThat(env.getService("db").orElseThrow().isDefault()).isTrue();
        assertThat(warnings).singleElement().asString().contains("'db'", "default");
    }

    @ParameterizedTest
    @CsvSource({"50, variable", "350, file", "500, file"})
    void theFilesOrdinalRanksItAsTheRuntimeDoes(String ordinal, String winner) throws IOException {
        Map<String, String> variables = Map.of("CFENV_NAME", "variable");
        Map<String, String> ours = read("config_ordinal=" + ordinal + "\ncfenv.name=file", variables, Map.of());
        assertThat(ours).containsEntry("cfenv.name", winner);
        Config runtime = new SmallRyeConfigBuilder()
                .withSources(new EnvConfigSource(variables, 300))
                .withSources(new PropertiesConfigSource(
                        folder.resolve("META-INF/microprofile-config.properties")
                                .toUri()
                                .toURL(),
                        100))
                .build();
        assertThat(runtime.getValue("cfenv.name", String.class)).isEqualTo(winner);
    }

    @Test
    void aProfilesFileRanksWithThePlainFileBesideIt() throws IOException {
        Fixtures.write(folder.resolve("META-INF/microprofile-config-dev.properties"), "cfenv.name=profile");
        assertThat(read(
                        "config_ordinal=500\ncfenv.name=file",
                        Map.of("MP_CONFIG_PROFILE", "dev"),
                        Map.of("cfenv.name", "p")))
                .containsEntry("cfenv.name", "profile");
    }
}
