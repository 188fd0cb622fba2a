package io.cfenv.internal.keys;

import static io.cfenv.Fixtures.SECRET;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cfenv.CfEnvException;
import io.cfenv.Fixtures;
import io.helidon.config.mp.MpConfigProviderResolver;
import io.smallrye.config.ConfigSourceInterceptor;
import io.smallrye.config.ConfigValue;
import io.smallrye.config.Expressions;
import io.smallrye.config.PropertiesConfigSource;
import io.smallrye.config.SmallRyeConfig;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class EscapingProbeTest {
    /** Ways in which a later version might read values. No known rule fits any of them. */
    private static final List<UnaryOperator<String>> LATER_VERSIONS = List.of(
            value -> value.replace("$$", "$"),
            value -> value.replaceAll("(?s)\\\\(.)", "$1"),
            value -> value.replace("\\n", "\n"),
            value -> value.contains("${") ? value.replace("\\", "") : value,
            value -> value.replaceAll("\\$\\{[^}]*}", ""));

    private static SmallRyeConfigBuilder reading(UnaryOperator<String> version) {
        ConfigSourceInterceptor interceptor = (chain, name) -> {
            ConfigValue value = chain.proceed(name);
            return value == null ? null : value.withValue(version.apply(value.getValue()));
        };
        return new SmallRyeConfigBuilder().withInterceptors(interceptor);
    }

    @Provide
    Arbitrary<String> awkward() {
        return Arbitraries.of(Fixtures.AWKWARD).list().ofMinSize(1).ofMaxSize(6).map(parts -> String.join("", parts));
    }

    @Property(seed = "20261225", tries = 100)
    void onALaterVersionAValueIsExactOrRefused(@ForAll("awkward") String value) {
        for (UnaryOperator<String> version : LATER_VERSIONS) {
            String escaped = new EscapingProbe(reading(version)).escaping().escape(value);
            if (escaped == null) {
                assertThat(value).containsAnyOf("$", "\\");
            } else {
                SmallRyeConfig config = reading(version)
                        .withSources(new PropertiesConfigSource(Map.of("key", escaped), "test", 100))
                        .build();
                assertThat(config.getValue("key", String.class)).isEqualTo(value);
            }
        }
    }

    @Test
    void eachImplementationGetsItsRules() {
        EscapingProbe smallRye = new EscapingProbe(new SmallRyeConfigBuilder().addDefaultInterceptors());
        EscapingProbe helidon = new EscapingProbe(new MpConfigProviderResolver().getBuilder());
        String jar = Expressions.class.getResource("Expressions.class").getPath();

        assertThat(smallRye.escaping()).isEqualTo(jar.contains("-core-4.") ? Escaping.SMALLRYE_4 : Escaping.SMALLRYE_3);
        assertThat(smallRye.joining()).isEqualTo(Joining.BACKSLASHES_AND_COMMAS);
        assertThat(helidon.escaping()).isEqualTo(Escaping.HELIDON);
        assertThat(helidon.joining()).isEqualTo(Joining.COMMAS);
        assertThat(new EscapingProbe(new SmallRyeConfigBuilder()).escaping()).isEqualTo(Escaping.NONE);
    }

    @Test
    void aPauseInExpansionDoesNotHideTheRule() {
        assertThat(Expressions.withoutExpansion(ConfigDialect.SMALLRYE::probeEscaping))
                .isEqualTo(new EscapingProbe(new SmallRyeConfigBuilder().addDefaultInterceptors()).escaping());
    }

    @Test
    void whereNoJoiningSurvivesOnlyPlainItemsAreJoined() {
        Joining joining = new EscapingProbe(reading(value -> value.replace("\\", ""))).joining();

        assertThat(joining.join(List.of("a", "b"))).isEqualTo("a,b");
        assertThat(joining.join(List.of("a,b", "c"))).isNull();
        assertThat(joining.join(List.of("a\\b", "c"))).isNull();
    }

    @Test
    void readingARefusedValueIsAnErrorThatShowsNoSecret() {
        KeyTable table = new KeyTable(
                ConfigDialect.UNKNOWN, new EscapingProbe(reading(value -> value.replace("$", ""))).escaping());
        table.addTree("vcap", "s", Map.of("plain", "a\\b", "odd", "$" + SECRET), true);
        table.put("quarkus.datasource.password", "$" + SECRET);

        assertThat(table.get("vcap.s.plain")).isEqualTo("a\\b");
        for (String key : List.of("vcap.s.odd", "quarkus.datasource.password")) {
            assertThatThrownBy(() -> table.get(key))
                    .isInstanceOf(CfEnvException.class)
                    .hasMessageContaining("AppEnv")
                    .hasMessageNotContaining(SECRET);
        }
    }
}
