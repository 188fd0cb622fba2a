package io.cfenv.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import io.cfenv.Logs;
import io.cfenv.internal.runtime.Configs;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A control character in a binding could forge a log line or drive a terminal. */
class ControlCharactersTest {
    private static final String CONTROL = "[\\p{Cc}&&[^\\n]]";

    /** Each case, with one control character before the closing quote of some of its names and values. */
    private static List<String> damagedCases() {
        Random random = new Random(9);
        return Stream.of("brokers", "kinds", "unread", "apis")
                .flatMap(name -> Fixtures.parse(Fixtures.resource("cases/" + name + ".json")).asJsonArray().stream())
                .filter(test -> test.asJsonObject().containsKey("services"))
                .map(test -> Pattern.compile("(?<=\\w)\"(?=[:,}\\]])")
                        .matcher(test.asJsonObject().get("services").toString())
                        .replaceAll(end -> random.nextInt(4) > 0
                                ? "\""
                                : "\\\\u00" + List.of("9b", "1b", "7f", "85").get(random.nextInt(4)) + "\""))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"explain", "keys --show-secrets", "keys --json --show-secrets"})
    void noCommandPrintsOne(String command) {
        assertThat(damagedCases()).hasSizeGreaterThan(50).allSatisfy(services -> {
            StringWriter output = new StringWriter();
            Main.run(Map.of("VCAP_SERVICES", services), output, output, command.split(" "));
            assertThat(output.toString()).doesNotContainPattern(CONTROL);
        });
    }

    @Test
    void noLogLineHoldsOne() {
        try (Logs logs = new Logs()) {
            damagedCases()
                    .forEach(services ->
                            Configs.smallRye(services).getPropertyNames().forEach(String::length));

            assertThat(logs.lines())
                    .isNotEmpty()
                    .allSatisfy(line -> assertThat(line).doesNotContainPattern("\\p{Cc}"));
        }
    }

    @Test
    void jsonStillHoldsTheExactValue() {
        StringWriter output = new StringWriter();
        String services = Fixtures.services(Fixtures.binding("s", Map.of("k", "a\u009bb")));
        Main.run(Map.of("VCAP_SERVICES", services), output, output, "keys", "--json", "--show-secrets");

        assertThat(Fixtures.parse(output.toString()).asJsonObject().getString("vcap.services.s.credentials.k"))
                .isEqualTo("a\u009bb");
    }
}
