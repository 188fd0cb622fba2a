package io.cfenv.internal.runtime;

import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.services;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import io.cfenv.internal.settings.Settings;
import io.cfenv.internal.wiring.Wired;
import io.smallrye.config.Expressions;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.eclipse.microprofile.config.Config;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactValuesTest {
    private static final String KEY = "vcap.services.s.credentials.";

    @Provide
    Arbitrary<String> awkward() {
        return Arbitraries.of(Fixtures.AWKWARD)
                .list()
                .ofMinSize(1)
                .ofMaxSize(10)
                .map(parts -> String.join("", parts));
    }

    @Provide
    Arbitrary<List<String>> lists() {
        return awkward().list().ofMinSize(1).ofMaxSize(4);
    }

    private static Map<String, String> variables(String value, List<String> list) {
        return Map.of("VCAP_SERVICES", services(binding("s", Map.of("value", value, "list", list), "t")));
    }

    private static void assertExact(Config config, String value, List<String> list) {
        assertThat(config.getValue(KEY + "value", String.class)).isEqualTo(value);
        assertThat(config.getValue("vcap.by-tag.t.credentials.value", String.class))
                .isEqualTo(value);
        assertThat(config.getValues(KEY + "list", String.class)).isEqualTo(list);
        assertThat(config.getValue(KEY + "list", String[].class)).containsExactlyElementsOf(list);
    }

    @Property(seed = "20261220", tries = 1000)
    void smallRyeHandsValuesOverUnchanged(@ForAll("awkward") String value, @ForAll("lists") List<String> list) {
        Map<String, String> variables = variables(value, list);
        Config config = Configs.smallRye(
                variables, Map.of("ref", "<${" + KEY + "value}>", "twice", "${ref}", "refs", "${" + KEY + "list}"));

        assertExact(config, value, list);
        assertThat(config.getValue("twice", String.class)).isEqualTo("<" + value + ">");
        assertThat(config.getValues("refs", String.class)).isEqualTo(list);
        assertThat(config.getValue("VCAP_SERVICES", String.class)).isEqualTo(variables.get("VCAP_SERVICES"));
    }

    @Property(seed = "20261224", tries = 100)
    void soDoesAKeyOfQuarkus(@ForAll("awkward") String password) {
        assertThat(new Wired("Mailer").served(binding("s", Map.of("host", "h", "password", "p" + password), "smtp")))
                .containsEntry("quarkus.mailer.password", "p" + password);
    }

    @Test
    void soDoesAConfigThatWasBuiltWhileExpansionWasPaused() {
        List<String> list = List.of("${x}", "$$");
        Config config = Expressions.withoutExpansion(() -> Configs.smallRye(variables("${x}$$", list), Map.of()));

        assertExact(config, "${x}$$", list);
    }

    @Property(seed = "20261222", tries = 1000)
    void helidonHandsValuesOverUnchanged(@ForAll("awkward") String value, @ForAll("lists") List<String> list) {
        Config config =
                Configs.helidon(Configs.assembly(variables(value, list)), Map.of("ref", "<${" + KEY + "value}>"));

        assertExact(config, value, list);
        assertThat(config.getValue("ref", String.class)).isEqualTo("<" + value + ">");
    }

    @Property(seed = "20261223", tries = 300)
    void helidonDoesSoWithExpressionsOff(@ForAll("awkward") String value, @ForAll("lists") List<String> list) {
        assertExact(
                Configs.helidon(Configs.assembly(variables(value, list)), Map.of(Settings.EXPRESSIONS, "false")),
                value,
                list);
    }

    @Property(seed = "20261221", tries = 300)
    void smallRyeDoesSoWithExpressionsOff(@ForAll("awkward") String value, @ForAll("lists") List<String> list) {
        assertExact(Configs.smallRye(variables(value, list), Map.of(Settings.EXPRESSIONS, "false")), value, list);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "yes", "on", "Y", "TRUE", "true ", "0", "no", "maybe", ""})
    void theFlagForExpressionsIsReadAsEachImplementationDoes(String flag) {
        List<String> list = List.of("${x}", "$$");
        Map<String, String> variables = variables(Fixtures.PASSWORD, list);
        Map<String, String> properties = Map.of(Settings.EXPRESSIONS, flag);
        assertExact(Configs.smallRye(variables, properties), Fixtures.PASSWORD, list);
        assertExact(Configs.helidon(Configs.assembly(variables), properties), Fixtures.PASSWORD, list);
    }
}
