package io.cfenv.internal.recognition;

import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import io.cfenv.Logs;
import io.cfenv.internal.runtime.Configs;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Bindings in the shapes that brokers use. The expected values are model-labelled. */
class ConnectionCasesTest {
    @TestFactory
    Stream<DynamicTest> giveTheirKeys() {
        return Stream.of("cases/connections.json", "cases/variations.json")
                .flatMap(name -> Fixtures.parse(Fixtures.resource(name)).asJsonArray().stream())
                .map(JsonValue::asJsonObject)
                .map(test -> DynamicTest.dynamicTest(test.getString("case"), () -> check(test)));
    }

    private static void check(JsonObject test) {
        String services = test.containsKey("services")
                ? test.get("services").toString()
                : "{\"%s\":[{\"name\":\"s\",\"tags\":%s,\"credentials\":%s}]}"
                        .formatted(test.getString("label", "user-provided"), test.get("tags"), test.get("credentials"));
        try (Logs logs = new Logs()) {
            Config config = Configs.smallRye(services);

            test.getJsonObject("expect")
                    .forEach((key, value) -> assertThat(
                                    config.getOptionalValue(key, String.class).orElse(null))
                            .as(key)
                            .isEqualTo(value instanceof JsonString text ? text.getString() : null));
            if (test.containsKey("warning")) {
                assertThat(logs.lines())
                        .singleElement()
                        .asString()
                        .startsWith("WARNING")
                        .contains(test.getString("warning"));
            } else {
                assertThat(logs.lines()).isEmpty();
            }
        }
    }
}
