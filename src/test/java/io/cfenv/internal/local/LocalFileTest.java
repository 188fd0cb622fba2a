package io.cfenv.internal.local;

import static io.cfenv.Fixtures.SECRET;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cfenv.AppEnv;
import io.cfenv.CfEnvException;
import io.cfenv.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LocalFileTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private AppEnv read(byte[] content) throws IOException {
        Path file = Files.write(folder.resolve("local"), content);
        return Fixtures.builder(folder, Map.of())
                .vcapFile(file)
                .onWarning(warnings::add)
                .build();
    }

    static Set<String> forms() {
        return Forms.all().keySet();
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormGivesTheSameHoweverItIsSaved(String form) throws IOException {
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
            for (String mark : List.of("", "\uFEFF")) {
                for (String newline : List.of("\n", "\r\n", "\r", " \n\n")) {
                    AppEnv env = read((mark + Forms.all().get(form).replace("\n", newline)).getBytes(charset));

                    assertThat(env.getServices()).containsOnlyKeys("db");
                    assertThat(env.getServiceCreds("db").orElseThrow().asMap())
                            .isEqualTo(Map.of("password", Forms.PASSWORD, "port", 5432));
                    assertThat(env.getName())
                            .isEqualTo(form.equals("bare.json") ? Optional.empty() : Optional.of("shop"));
                    assertThat(env.isLocal()).isTrue();
                }
            }
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void cli6OnOneLineIsRead() throws IOException {
        String text = Fixtures.json(
                "OK\nSystem-Provided:\n{'VCAP_SERVICES':{'x':[{'name':'db'}]}}\n{'VCAP_APPLICATION':{'name':'shop'}}");

        AppEnv env = read(text.getBytes(UTF_8));

        assertThat(env.getServices()).containsOnlyKeys("db");
        assertThat(env.getName()).hasValue("shop");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                  | line 1
            App not found~FAILED SECRET                         | line 1
            {~'password':~'SECRET'}                             | line 3
            {'errors':[~{'detail':'SECRET','code':1}]}          | line 2
            {'services':{~'x':[{'name':'a',}]}} SECRET          | line 2
            {~'VCAP_SERVICES':'{SECRET'}                        | at line 2
            System-Provided:~VCAP_SERVICES: {~'x':[~{'p':SECRET | line 4
            System-Provided:~VCAP_SERVICES: {~'x':~'SECRET'}    | line 4
            A=1~~VCAP_SERVICES='{SECRET                         | line 3
            A=1~VCAP_SERVICES=SECRET                            | line 2
            """)
    void aBrokenFileIsAnErrorWithItsNameTheLineAndTheShapes(String content, String line) {
        byte[] bytes = Fixtures.json(content)
                .replace("SECRET", SECRET)
                .replace('~', '\n')
                .getBytes(UTF_8);

        assertThatThrownBy(() -> read(bytes))
                .isInstanceOf(CfEnvException.class)
                .hasMessageContainingAll(folder.resolve("local").toString(), line, "`cf env`", ".env")
                .hasMessageNotContaining(SECRET);
    }

    @Test
    void commentLinesAndAPastedCodeFenceAreSkipped() throws IOException {
        String text = Fixtures.json(
                "```json\n// mine\n{'x':[\n  # too\n{'name':'// a','credentials':{'port':5432.0}}]}\n```");

        assertThat(read(text.getBytes(UTF_8))
                        .getServiceCreds("// a")
                        .orElseThrow()
                        .getPort())
                .hasValue(5432);
    }

    @Test
    void aLegacyCodePageIsRefusedRatherThanGuessed() {
        byte[] bytes =
                Fixtures.json("{'x':[\n{'credentials':{'password':'é'}}]}").getBytes(ISO_8859_1);

        assertThatThrownBy(() -> read(bytes)).hasMessageContainingAll("line 2", "save the file as UTF-8");
    }

    @Test
    void labelsMayBeCalledServicesOrStandTwice() throws IOException {
        String text = Fixtures.json("{'services':[{'name':'a'}],'services':[{'name':'b'}]}");

        assertThat(read(text.getBytes(UTF_8)).getServices()).containsOnlyKeys("a", "b");
    }

    @Test
    void anUnresolvedCredHubReferenceIsAWarning() throws IOException {
        read(Fixtures.services(Fixtures.binding("db", Map.of("credhub-ref", SECRET)))
                .getBytes(UTF_8));

        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("'db'", "credhub-ref")
                .doesNotContain(SECRET);
    }

    @Test
    void thePlatformIgnoresEvenABrokenFile() {
        Path file = Fixtures.write(folder.resolve("local"), "{");

        assertThat(Fixtures.builder(folder, Map.of("VCAP_APPLICATION", "{}"))
                        .vcapFile(file)
                        .build()
                        .getServices())
                .isEmpty();
    }

    @Test
    void noFileIsPickedUpUnasked() {
        for (String name : List.of(".env", "default-env.json", "vcap-local.json")) {
            Fixtures.write(folder.resolve(name), Forms.all().get("bare.json"));
        }

        assertThat(Fixtures.builder(folder, Map.of()).build().getServices()).isEmpty();
    }
}
