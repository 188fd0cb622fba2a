package io.cfenv.internal.wiring;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.services;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import io.cfenv.Logs;
import io.cfenv.internal.Assembly;
import io.cfenv.internal.runtime.Configs;
import io.smallrye.config.ConfigSourceFactory;
import io.smallrye.config.SmallRyeConfigBuilder;
import io.smallrye.config.common.MapBackedConfigSource;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The extension is stood in for by a source with its name, its ordinal and its keys. */
class ExtensionLeftoversTest {
    private static final Map<String, String> ITS_KEYS = Map.of(
            "cfenv.p.acme.my.db.apikey", "${unset}" + SECRET, "cfenv.p.acme.my.db.user", "${cfenv.a.b." + SECRET + "}");

    @TempDir
    Path folder;

    private final Map<String, String> properties = new HashMap<>(Map.of("quarkus.application.name", "a"));

    private List<String> warnings(Map<String, String> extension, boolean fromAFactory) throws IOException {
        Fixtures.write(folder.resolve("io/quarkus/runtime/Application.class"), "");
        Fixtures.write(folder.resolve("application.properties"), properties.toString());
        Map<String, Object> credentials = Map.of("apiKey", SECRET, "credentials", Map.of("Inner", SECRET));
        try (URLClassLoader quarkus =
                        new URLClassLoader(new URL[] {folder.toUri().toURL()}, null);
                Logs logs = new Logs()) {
            Assembly assembly =
                    Configs.assembly(Map.of("VCAP_SERVICES", services(binding("my.db", credentials))), folder, quarkus);
            SmallRyeConfigBuilder builder = Configs.smallRyeBuilder(assembly, properties);
            ConfigSource source = new MapBackedConfigSource("cloudfoundry-config", extension, 400) {};
            ConfigSourceFactory factory = context -> List.of(source);
            Wired.served(fromAFactory ? builder.withSources(factory) : builder.withSources(source));

            assertThat(assembly.current().settings().asMap().keySet()).noneMatch(extension::containsKey);
            assertThat(logs.lines()).noneMatch(line -> line.contains(SECRET));
            return List.copyOf(logs.warnings());
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void itsOwnKeysAreLeftAloneUntilAPropertyRefersToOne(boolean fromAFactory) throws IOException {
        assertThat(warnings(ITS_KEYS, fromAFactory)).isEmpty();

        properties.putAll(Map.of("a", "${cfenv.p.acme.my.db.apikey}", "b", "x${cfenv.p.acme.my.db.apikey:y}"));
        assertThat(warnings(ITS_KEYS, fromAFactory))
                .singleElement()
                .asString()
                .endsWith("Use vcap.services.\"my.db\".credentials.apiKey.");
    }

    @ParameterizedTest
    @CsvSource({
        "cfenv.p.acme.my.db.apikey, vcap.services.\"my.db\".credentials.apiKey",
        "cfenv.user-provided.my.db.Inner, vcap.services.\"my.db\".credentials.credentials.Inner",
        "cfenv.connectivity.unbound.url, vcap.services.unbound.credentials.url",
        "cfenv.p.mysql.unbound.url, vcap.services.<name>.credentials.<key>"
    })
    void aKeyThatIsSetOrReferredToGetsItsReplacement(String key, String replacement) throws IOException {
        properties.put(key, "${unset}" + SECRET);
        assertThat(warnings(Map.of(), true)).singleElement().asString().contains(key, "Use " + replacement + ".");

        properties.remove(key);
        properties.put("own", "${" + key + "}");
        assertThat(warnings(Map.of(), true)).singleElement().asString().contains(key, "Use " + replacement + ".");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"cfenv.auto-config.jdbc.enabled", "cfenv.conections.db.kind", "cfenv.default-service.db.url"})
    void aMisspeltSettingIsStillOneOfOurs(String key) throws IOException {
        properties.put(key, "x");

        assertThat(warnings(Map.of(), true)).singleElement().asString().contains("Unknown setting " + key);
    }
}
