package io.cfenv.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import io.cfenv.internal.recognition.ConnectionCasesTest;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Writes down what the library makes of every case, to show that a refactoring changes nothing. It runs only by name: see
 * docs/contributing.md. The first run records into the folder {@code -Dsnapshot}, and later runs compare with that.
 */
class BehaviourSnapshot {
    private static final Path RECORDED = Path.of(System.getProperty("snapshot", "target/snapshot-before"));
    private static final Path CURRENT = Path.of("target/snapshot");
    private static final List<String> SETTINGS = List.of(
            "",
            "tls=off",
            "tls=verify-ca",
            "tls=verify-full",
            "address=localhost:1",
            "options.password=set",
            "options.x=y",
            "kind=none",
            "kind=redis",
            "kind=kafka",
            "kind=oidc",
            "kind=postgres");

    /** Differ from run to run: generated certificates, and the files that hold them. */
    private static final Pattern GENERATED = Pattern.compile("(?:LS0t|-----BEGIN).*|/cfenv\\d++/\\p{XDigit}++");

    @TestFactory
    Stream<DynamicTest> nothingDiffersFromTheRecording() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/test/resources/cases"))) {
            return files
                    .filter(file -> file.toString().endsWith(".json") && !file.endsWith("appenv.json"))
                    .sorted()
                    .toList()
                    .stream()
                    .map(file -> DynamicTest.dynamicTest(file.getFileName().toString(), () -> compare(file)));
        }
    }

    private static void compare(Path cases) throws IOException {
        StringBuilder text = new StringBuilder();
        for (JsonValue test : Fixtures.parse(ConnectionCasesTest.withPem(Files.readString(cases)))
                .asJsonArray()) {
            describe(test.asJsonObject(), text);
        }
        String name = cases.getFileName().toString().replace(".json", ".txt");
        Path current =
                Fixtures.write(CURRENT.resolve(name), GENERATED.matcher(text).replaceAll("*"));
        if (Files.notExists(RECORDED.resolve(name))) {
            Fixtures.write(RECORDED.resolve(name), Files.readString(current));
        }
        assertThat(Files.mismatch(RECORDED.resolve(name), current))
                .as("diff -ru %s %s", RECORDED, CURRENT)
                .isEqualTo(-1);
    }

    private static void describe(JsonObject test, StringBuilder text) {
        String services = ConnectionCasesTest.servicesOf(test);
        Map<String, String> own = new HashMap<>();
        test.getOrDefault("settings", JsonValue.EMPTY_JSON_OBJECT)
                .asJsonObject()
                .forEach((key, value) -> own.put(key, ((JsonString) value).getString()));
        String first = Fixtures.withServices(services)
                .getServices()
                .keySet()
                .iterator()
                .next();
        for (String setting : SETTINGS) {
            Map<String, String> variables =
                    new HashMap<>(Map.of("VCAP_SERVICES", services, "PORT", "7", "CFENV_CHECK", "warn"));
            own.forEach((key, value) -> variables.put(key, value));
            if (!setting.isEmpty()) {
                variables.put("cfenv.connections." + first + "." + setting.split("=")[0], setting.split("=")[1]);
            }
            text.append("\n# %s [%s]\n".formatted(test.getString("case"), setting));
            text.append(run(variables, "explain"));
            run(variables, "keys", "--show-secrets")
                    .lines()
                    .filter(line -> !line.startsWith("vcap.services."))
                    .forEach(line -> text.append(line).append('\n'));
            text.append(WiringSnapshot.of(variables, setting.isEmpty()));
        }
        // A field under an unknown name reaches the code that names what was not read.
        Pattern.compile("\"\\w[^\"]*+\":")
                .matcher(services)
                .results()
                .forEach(key -> text.append(
                                "\n# %s [other name for %s]\n".formatted(test.getString("case"), key.group()))
                        .append(run(
                                Map.of(
                                        "VCAP_SERVICES",
                                        new StringBuilder(services)
                                                .insert(key.start() + 1, "my_")
                                                .toString()),
                                "explain")));
    }

    private static String run(Map<String, String> variables, String... arguments) {
        StringWriter output = new StringWriter();
        int exit = Main.run(variables, output, output, arguments);
        return output + "exit " + exit + "\n";
    }
}
