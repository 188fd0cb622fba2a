package io.cfenv.internal.recognition;

import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.services;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import io.cfenv.Logs;
import io.cfenv.internal.runtime.Configs;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Bindings in the shapes that brokers use. The expected values are model-labelled. */
public class ConnectionCasesTest {
    private static final List<String> FILES = List.of("connections", "variations", "brokers", "kinds");

    @TempDir
    Path folder;

    private static Stream<JsonObject> cases() {
        return FILES.stream()
                .flatMap(name ->
                        Fixtures.parse(withPem(Fixtures.resource("cases/" + name + ".json"))).asJsonArray().stream())
                .map(JsonValue::asJsonObject);
    }

    public static String withPem(String json) {
        Map<String, String> pems = new HashMap<>(Map.of(
                "<KEY in PKCS1>", Certificates.rsaKey("client"),
                "<PUBLIC KEY on one line>",
                        Certificates.pem("PUBLIC KEY", new byte[90]).replace("\n", ""),
                "<OTHER CA>", Certificates.OTHER_CA));
        Map.of("CA", Certificates.CA, "CERT", Certificates.certificate("client"), "KEY", Certificates.key("client"))
                .forEach((name, pem) -> pems.putAll(Map.of(
                        "<" + name + ">", pem,
                        "<" + name + " form-encoded>", URLEncoder.encode(pem, UTF_8),
                        "<" + name + " in base64>", Base64.getEncoder().encodeToString(pem.getBytes(UTF_8)))));
        String text = json;
        for (Map.Entry<String, String> pem : pems.entrySet()) {
            text = text.replace(pem.getKey(), pem.getValue().replace("\n", "\\n"));
        }
        return text;
    }

    public static String servicesOf(JsonObject test) {
        return test.containsKey("services")
                ? test.get("services").toString()
                : "{\"%s\":[{\"name\":\"s\",\"tags\":%s,\"credentials\":%s}]}"
                        .formatted(test.getString("label", "user-provided"), test.get("tags"), test.get("credentials"));
    }

    @TestFactory
    Stream<DynamicTest> asAVariable() {
        return cases().map(test -> DynamicTest.dynamicTest(
                test.getString("case"), () -> check(test, Map.of("VCAP_SERVICES", servicesOf(test)))));
    }

    /** Where a database is called only "name", the platform loses it; a test of its own covers that. */
    @TestFactory
    Stream<DynamicTest> asBindingFolders() {
        return cases().filter(test -> !test.getBoolean("needsName", false))
                .map(test -> DynamicTest.dynamicTest(
                        test.getString("case"), () -> check(test, asFolders(folder, servicesOf(test)))));
    }

    @Test
    void aFolderWhoseDatabaseWasCalledNameSaysSo() throws IOException {
        Map<String, String> variables =
                asFolders(folder, services(binding("db", Map.of("host", "h", "name", "shop"), "postgres")));
        try (Logs logs = new Logs()) {
            assertThat(Configs.smallRye(variables, Map.of()).getValue("vcap.jdbc.url", String.class))
                    .isEqualTo("jdbc:postgresql://h/");
            assertThat(Configs.smallRye(variables, Map.of("cfenv.connections.db.options.database", "shop"))
                            .getValue("vcap.jdbc.url", String.class))
                    .isEqualTo("jdbc:postgresql://h/shop");
            assertThat(logs.lines())
                    .singleElement()
                    .asString()
                    .contains("overwrites", "cfenv.connections.db.options.database");
        }
    }

    /** As the platform writes them: strings raw, other values as JSON, and metadata over credentials. */
    public static Map<String, String> asFolders(Path folder, String services) throws IOException {
        Path root = Files.createTempDirectory(folder, "bindings");
        Fixtures.parse(services).asJsonObject().forEach((label, bindings) -> {
            for (JsonObject binding : bindings.asJsonArray().getValuesAs(JsonObject.class)) {
                Map<String, JsonValue> files = new HashMap<>(
                        binding.get("credentials") instanceof JsonObject credentials ? credentials : Map.of());
                binding.forEach((name, value) -> {
                    if (!name.equals("credentials")) {
                        files.put(name, value);
                    }
                });
                Path own = root.resolve(binding.getString("name"));
                files.forEach((name, value) -> {
                    String text = value instanceof JsonString string ? string.getString() : value.toString();
                    if (!List.of("", "null", "[]", "{}").contains(text)) {
                        Fixtures.write(own.resolve(name), text);
                    }
                });
                Fixtures.write(own.resolve("label"), label);
                Fixtures.write(own.resolve("type"), label);
            }
        });
        return Map.of("SERVICE_BINDING_ROOT", root.toString());
    }

    private static JsonObject part(JsonObject test, String name) {
        return test.getOrDefault(name, JsonValue.EMPTY_JSON_OBJECT).asJsonObject();
    }

    private static void check(JsonObject test, Map<String, String> variables) {
        Map<String, String> settings = new HashMap<>();
        part(test, "settings").forEach((key, value) -> settings.put(key, ((JsonString) value).getString()));
        try (Logs logs = new Logs()) {
            Config config = Configs.smallRye(variables, settings);
            assertThat(config.getPropertyNames()).anyMatch(key -> key.startsWith("vcap.services."));
            String name = test.getString("case");
            checkKeys(
                    test,
                    name + " " + logs.lines(),
                    key -> config.getOptionalValue(key, String.class).orElse(null));
            logs.lines().removeIf(line -> line.startsWith("INFO "));
            if (test.containsKey("warning")) {
                assertThat(logs.lines()).as(name).isNotEmpty().allMatch(line -> line.startsWith("WARNING"));
                assertThat(logs.lines())
                        .as(name)
                        .hasSize(test.getInt("warnings", 1))
                        .anyMatch(line -> line.contains(test.getString("warning")));
            } else {
                assertThat(logs.lines()).as(name).isEmpty();
            }
        }
    }

    public static void checkKeys(JsonObject test, String name, Function<String, String> read) {
        part(test, "expect")
                .forEach((key, value) -> assertThat(read.apply(key))
                        .as("%s: %s", name, key)
                        .isEqualTo(value instanceof JsonString text ? text.getString() : null));
        part(test, "has")
                .forEach((key, patterns) -> patterns.asJsonArray()
                        .getValuesAs(JsonString::getString)
                        .forEach(pattern -> assertThat(read.apply(key)).as(name).containsPattern(pattern)));
        part(test, "lacks")
                .forEach((key, patterns) -> patterns.asJsonArray()
                        .getValuesAs(JsonString::getString)
                        .forEach(pattern -> assertThat(read.apply(key)).as(name).doesNotContainPattern(pattern)));
    }
}
