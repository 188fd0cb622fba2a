package io.cfenv.internal.runtime;

import static io.cfenv.Fixtures.PASSWORD;
import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.json;
import static io.cfenv.Fixtures.services;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cfenv.AppEnv;
import io.cfenv.Fixtures;
import io.cfenv.internal.keys.ConfigDialect;
import io.cfenv.internal.runtime.source.BindingSource;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfig;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.spi.ConfigProviderResolver;
import org.eclipse.microprofile.config.spi.ConfigSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeysTest {
    private static String value(Config config, String key) {
        return config.getOptionalValue(key, String.class).orElse(null);
    }

    @Test
    void listsEveryNonEmptyScalarAndJoinsListsOfScalars() {
        Map<String, String> variables = Map.of(
                "VCAP_APPLICATION", json("{'name':'shop','limits':{'mem':512}}"),
                "VCAP_SERVICES",
                        json("{'x':[{'name':'Db','tags':['a','b'],'plan':null,'credentials':"
                                + "{'n':1.50,'on':true,'empty':'','none':[],'gap':['a',''],'nodes':[{'h':'h0'}]}}]}"));
        ConfigSource source = new BindingSource(Configs.assembly(variables), ConfigDialect.SMALLRYE);

        assertThat(source.getOrdinal()).isEqualTo(275);
        assertThat(source.getProperties().entrySet().stream().map(Object::toString))
                .containsExactlyInAnyOrder(
                        "vcap.application.name=shop",
                        "vcap.application.limits.mem=512",
                        "vcap.services.Db.name=Db",
                        "vcap.services.Db.tags=a,b",
                        "vcap.services.Db.tags[0]=a",
                        "vcap.services.Db.tags[1]=b",
                        "vcap.services.Db.credentials.n=1.50",
                        "vcap.services.Db.credentials.on=true",
                        "vcap.services.Db.credentials.gap[0]=a",
                        "vcap.services.Db.credentials.nodes[0].h=h0");
    }

    @Test
    void dottedSegmentsResolveBothWaysAndAreListedQuoted() {
        Config config = Configs.smallRye(
                services(binding("my.db", Map.of("a.b", "dotted", "a", Map.of("b", "nested"), "x.y", "only"))));

        for (String service :
                List.of("vcap.services.my.db", "vcap.services.\"my.db\"", "vcap.by-label.user-provided")) {
            assertThat(value(config, service + ".credentials.a.b")).isEqualTo("nested");
            assertThat(value(config, service + ".credentials.\"a.b\"")).isEqualTo("dotted");
            assertThat(value(config, service + ".credentials.x.y")).isEqualTo("only");
        }
        assertThat(config.getPropertyNames().iterator())
                .toIterable()
                .contains("vcap.services.\"my.db\".credentials.\"x.y\"")
                .noneMatch(name -> name.startsWith("vcap.services.my") || name.startsWith("vcap.by-"));
    }

    @Test
    void aTagOrLabelResolvesWhereExactlyOneBindingHasIt() {
        Config config = Configs.smallRye(
                json(
                        "{'p.mysql':[{'name':'a','tags':['sql','one','one']}],'x':[{'name':'b','tags':['sql']},{'name':'c'}]}"));

        assertThat(value(config, "vcap.by-tag.one.name")).isEqualTo("a");
        assertThat(value(config, "vcap.by-label.p.mysql.name")).isEqualTo("a");
        assertThat(value(config, "vcap.by-label.\"p.mysql\".name")).isEqualTo("a");
        assertThat(value(config, "vcap.by-tag.sql.name")).isNull();
        assertThat(value(config, "vcap.by-label.x.name")).isNull();
    }

    @Test
    void oddNamesResolveWithoutStoppingTheConfig() {
        Config config = Configs.smallRye(
                services(binding("s", Map.of("a[", "1", "b[99999999999]", "2", "q\"", "3", "[k]", "4"))));

        assertThat(config.getPropertyNames()).contains("vcap.services.s.name");
        assertThat(Stream.of(".a[", ".b[99999999999]", ".q\"", "[k]")
                        .map(key -> value(config, "vcap.services.s.credentials" + key)))
                .containsExactly("1", "2", "3", "4");
    }

    @Test
    void theRawVariablesNeitherShadowKeysNorExpand() {
        String services = services(binding("db", Map.of("password", PASSWORD)));
        SmallRyeConfig config = Configs.smallRye(services);

        assertThat(config.getPropertyNames()).doesNotContain("vcap.services");
        assertThat(config.getValues("vcap.services", String.class, String.class))
                .containsEntry("db.credentials.password", PASSWORD);
        assertThat(value(config, "VCAP_SERVICES")).isEqualTo(services);
    }

    @Test
    void theOrdinalIsASetting() {
        Map<String, String> variables = Map.of("VCAP_SERVICES", services(binding("db", Map.of("k", "bound"))));
        String key = "vcap.services.db.credentials.k";

        assertThat(value(Configs.smallRye(variables, Map.of(key, "own")), key)).isEqualTo("bound");
        assertThat(value(Configs.smallRye(variables, Map.of(key, "own", "cfenv.ordinal", "50")), key))
                .isEqualTo("own");
        assertThatThrownBy(() -> Configs.smallRye(variables, Map.of("cfenv.ordinal", "high")))
                .hasMessage("cfenv.ordinal must be a whole number");
    }

    @Test
    void bothAreDiscoveredAndNoKeyIsServedTwice(@TempDir Path folder) throws IOException {
        Path file = Fixtures.write(
                folder.resolve("vcap.json"), services(binding("db", Map.of("uri", "redis://:" + SECRET + "@h"))));
        // Helidon is on this class path too.
        ConfigProviderResolver.setInstance(new io.smallrye.config.SmallRyeConfigProviderResolver());
        ClassLoader original = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader application = new URLClassLoader(new URL[0], original)) {
            Thread.currentThread().setContextClassLoader(application);
            Config config = new SmallRyeConfigBuilder()
                    .addDefaultInterceptors()
                    .addDiscoveredInterceptors()
                    .addDiscoveredSources()
                    .withProfile("dev")
                    .withSources(
                            new PropertiesConfigSource(Map.of("%dev.cfenv.vcap-file", file.toString()), "own", 250))
                    .build();

            List<ConfigSource> sources = StreamSupport.stream(
                            config.getConfigSources().spliterator(), false)
                    .toList();
            assertThat(sources)
                    .extracting(ConfigSource::getName)
                    .contains("cfenv bindings", "cfenv auto-configuration");
            assertThat(sources.stream().flatMap(source -> source.getPropertyNames().stream()))
                    .contains("vcap.services.db.name")
                    .doesNotHaveDuplicates();
            assertThat(sources.toString()).doesNotContain(SECRET);
            assertThat(AppEnv.current().getServices()).containsOnlyKeys("db");
        } finally {
            Thread.currentThread().setContextClassLoader(original);
        }
    }
}
