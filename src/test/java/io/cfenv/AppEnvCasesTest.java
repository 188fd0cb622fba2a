package io.cfenv;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cfenv.internal.data.JsonWriter;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Each case has the answer of the npm package cfenv 1.2.6, and in "expect" ours where we differ on purpose. */
class AppEnvCasesTest {
    @TempDir
    Path root;

    @TestFactory
    Stream<DynamicTest> answersAsCfenvDoes() {
        return Fixtures.parse(Fixtures.resource("cases/appenv.json")).asJsonArray().stream()
                .map(JsonValue::asJsonObject)
                .map(test -> DynamicTest.dynamicTest(test.getString("case"), () -> check(test)));
    }

    private void check(JsonObject test) throws IOException {
        JsonObject expected = test.getJsonObject(test.containsKey("expect") ? "expect" : "cfenv");
        List<String> warnings = new ArrayList<>();
        AppEnv.Builder builder = builder(test).onWarning(warnings::add);
        if (expected.containsKey("error")) {
            assertThatThrownBy(() -> answer(builder.build(), test))
                    .isInstanceOf(CfEnvException.class)
                    .hasMessageContaining(expected.getString("error", ""))
                    .hasMessageNotContaining("hunter2")
                    .hasNoCause();
        } else {
            assertThat(Fixtures.parse(JsonWriter.write(answer(builder.build(), test))))
                    .isEqualTo(expected);
        }
        if (test.containsKey("warning")) {
            assertThat(warnings).singleElement().asString().contains(test.getString("warning"));
        }
    }

    private AppEnv.Builder builder(JsonObject test) throws IOException {
        Path work = Files.createTempDirectory(root, "work");
        Path home = Files.createTempDirectory(root, "home");
        strings(test, "files").forEach((name, content) -> Fixtures.write(work.resolve(name), content));
        strings(test, "home").forEach((name, content) -> Fixtures.write(home.resolve(name), content));
        AppEnv.Builder builder = Fixtures.builder(work, strings(test, "env")).homeDirectory(home);
        strings(test, "options").forEach((option, value) -> {
            switch (option) {
                case "name" -> builder.name(value);
                case "protocol" -> builder.protocol(value);
                case "vcap" -> builder.vcap(value);
                case "vcapFile" -> builder.vcapFile(value);
                default -> throw new IllegalArgumentException(option);
            }
        });
        return builder;
    }

    private static Map<String, String> strings(JsonObject test, String key) {
        Map<String, String> strings = new HashMap<>();
        test.getOrDefault(key, JsonValue.EMPTY_JSON_OBJECT)
                .asJsonObject()
                .forEach((name, value) ->
                        strings.put(name, value instanceof JsonString text ? text.getString() : value.toString()));
        return strings;
    }

    private static Map<String, Object> answer(AppEnv env, JsonObject test) {
        if (test.containsKey("call")) {
            return Collections.singletonMap(
                    "result", call(env, test.getJsonArray("call")).orElse(null));
        }
        Map<String, Object> answer = new HashMap<>(Map.of(
                "isLocal", env.isLocal(),
                "port", env.getPort(),
                "bind", env.getBind(),
                "url", env.getUrl(),
                "urls", env.getUrls(),
                "services", List.copyOf(env.getServices().keySet())));
        answer.put("name", env.getName().orElse(null));
        return answer;
    }

    private static Optional<?> call(AppEnv env, JsonArray call) {
        if (call.getString(0).equals("getServiceCreds")) {
            return (call.get(1) instanceof JsonObject spec
                            ? env.getServiceCreds(Pattern.compile(spec.getString("pattern")))
                            : env.getServiceCreds(call.getString(1)))
                    .map(Credentials::asMap);
        }
        return call.size() == 2
                ? env.getServiceURL(call.getString(1))
                : env.getServiceURL(call.getString(1), replacements(call.getJsonObject(2)));
    }

    private static UrlReplacements replacements(JsonObject parts) {
        UrlReplacements all = UrlReplacements.none();
        for (String part : parts.keySet()) {
            all = switch (part) {
                case "auth" ->
                    all.auth(
                            parts.getJsonArray(part).getString(0),
                            parts.getJsonArray(part).getString(1));
                case "url" -> all.url(parts.getString(part));
                case "protocol" -> all.protocol(parts.getString(part));
                case "host" -> all.host(parts.getString(part));
                case "pathname" -> all.pathname(parts.getString(part));
                case "search" -> all.search(parts.getString(part));
                case "hash" -> all.hash(parts.getString(part));
                default -> throw new IllegalArgumentException(part);
            };
        }
        return all;
    }
}
