package io.cfenv.internal.local;

import static io.cfenv.Fixtures.SECRET;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cfenv.AppEnv;
import io.cfenv.CfEnvException;
import io.cfenv.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that got a command's output more than once. */
class AppendedFileTest {
    private static final String NEWER = "Nw4Rotated9Pq";

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private AppEnv read(String content) {
        return read(Fixtures.write(folder.resolve("db.txt"), content));
    }

    private AppEnv read(Path file) {
        return Fixtures.builder(folder, Map.of())
                .vcapFile(file)
                .onWarning(warnings::add)
                .build();
    }

    private static String output(String form) {
        String heading = "Getting key k for service instance db as me...\n\n";
        String credentials = "{\n \"password\": \"" + SECRET + "\"\n}";
        return switch (form) {
            case "key7" -> heading + credentials;
            case "key8" -> heading + "{\"credentials\": " + credentials + "\n}";
            case "key.json" -> "{\"credentials\": " + credentials + "}";
            default -> Forms.all().get(form);
        };
    }

    private static String password(AppEnv env, String name) {
        return env.getServiceCreds(name).orElseThrow().getPassword().orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        "cf6.txt, cf6.txt",
        "cf6.txt, cf8.txt",
        "cf8.txt, cf6.txt",
        "cf8.txt, cf8.txt",
        "cf8-colour.txt, cf8-colour.txt",
        "cf8-german.txt, cf8-german.txt",
        "cf-curl.json, cf-curl.json",
        "bare.json, default-env.json",
        "key7, key7",
        "key7, key8",
        "key8, key8",
        "key.json, key.json"
    })
    void copiesAreOneWhereTheyAgreeAndAmbiguousWhereNot(String first, String second) {
        for (String joint : List.of("\n", "", "\r\n\r\n", "\n\uFEFF")) {
            String twice = output(first) + joint + output(second);

            assertThat(password(read(twice), "db")).startsWith(SECRET);
            for (String before : List.of(output(first), twice)) {
                assertThatThrownBy(() -> read(before + joint + output(second).replace(SECRET, NEWER)))
                        .isInstanceOf(CfEnvException.class)
                        .hasMessageContainingAll("db.txt is ambiguous", ">>")
                        .hasMessageNotContainingAny(SECRET, NEWER);
            }
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void bothLinesAreNamed() {
        String output = "System-Provided:\nVCAP_SERVICES: {\"x\":[{\"name\":\"%s\"}]}\n\nUser-Provided:\nA: b\n";

        assertThatThrownBy(() -> read(output.formatted("a") + output.formatted("b")))
                .hasMessageContaining("at line 2 and again, differently, at line 7");
    }

    @Test
    void theOrderOfBindingsIsNoDifference() {
        String output = "System-Provided:\nVCAP_SERVICES: {\"x\":[{\"name\":\"%s\"},{\"name\":\"%s\"}]}\n";

        assertThat(read(output.formatted("a", "b") + output.formatted("b", "a")).getServices())
                .containsOnlyKeys("a", "b");
    }

    @Test
    void anotherApplicationWithTheSameBindingsIsAWarning() {
        assertThat(read(output("cf8.txt") + output("cf8.txt").replace("shop", "blue"))
                        .getName())
                .hasValue("shop");
        assertThat(warnings).singleElement().asString().contains("VCAP_APPLICATION several times");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cf-env-v8-file-based.txt", "cf-env-v8-redacted.txt"})
    void outputThatWithholdsItsBindingsCastsDoubtOnlyOnEarlierOnes(String file) {
        String withheld = Fixtures.resource("cases/files/" + file);

        assertThatThrownBy(() -> read(output("cf8.txt") + withheld)).hasMessageContaining("is ambiguous");
        assertThat(password(read(withheld + output("cf8.txt")), "db")).isEqualTo(Forms.PASSWORD);
        assertThat(warnings).noneMatch(warning -> warning.contains("has no bindings"));
    }

    @Test
    void aUsersOwnVariableIsNoCopy() {
        assertThat(password(read(output("cf8.txt") + "SAMPLE: {\n \"VCAP_SERVICES\": {}\n}\n"), "db"))
                .isEqualTo(Forms.PASSWORD);
    }

    @Test
    void keysOfSeveralInstancesAreSeveralBindings() {
        AppEnv env = read("Getting key k for service instance gone as me...\nFAILED\n" + output("key7") + "\n"
                + output("key8").replace(" db ", " cache ").replace(SECRET, NEWER));

        assertThat(env.getServices()).containsOnlyKeys("db", "cache");
        assertThat(password(env, "db")).isEqualTo(SECRET);
        assertThat(password(env, "cache")).isEqualTo(NEWER);
        assertThat(warnings).singleElement().asString().contains("'gone'", "failed");
    }

    @Test
    void aKeyBesideCfEnvIsReadAloneAndSaysSo() {
        assertThat(password(read(output("cf8.txt") + output("key8")), "db")).isEqualTo(SECRET);
        assertThat(warnings).singleElement().asString().contains("only the service keys are read");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cf8.txt", "key8"})
    void aCopyInAnotherEncodingIsNotOverlooked(String form) throws IOException {
        for (String pad : List.of("\n", "\n\n")) {
            for (boolean wideFirst : List.of(true, false)) {
                String ascii = output(form).replace("é密", "") + "\n";
                String later = pad + ascii.replace(SECRET, NEWER);
                Path file = Files.write(folder.resolve("mixed"), ascii.getBytes(wideFirst ? UTF_16LE : UTF_8));
                Files.write(
                        file,
                        (later + " ".repeat(later.length() % 2)).getBytes(wideFirst ? UTF_8 : UTF_16LE),
                        StandardOpenOption.APPEND);

                assertThatThrownBy(() -> read(file)).hasMessageContaining("another encoding");
            }
        }
    }
}
