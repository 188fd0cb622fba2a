package io.cfenv.internal.local;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProjectNameTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            manifest.yml  | applications:~- name: 007                                   | 007
            manifest.yml  | name: no                                                    | no
            manifest.yml  | base: &b~  name: merged~applications:~- <<: *b              | merged
            manifest.yml  | ---~name: first~---~name: second                            | first
            manifest.yaml | applications: [{name: flow}]                                | flow
            pom.xml       | <project><parent><artifactId>p</artifactId></parent><artifactId> own </artifactId></project> | own
            """)
    void isReadAsTextInAnyEncoding(String file, String content, String name) throws IOException {
        for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
            Files.writeString(folder.resolve(file), "\uFEFF" + content.replace("~", "\r\n"), charset);

            assertThat(ProjectName.find(folder, warnings::add)).hasValue(name);
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void aLegacyCodePageMattersOnlyInTheName() throws IOException {
        Files.writeString(folder.resolve("manifest.yml"), "# café\nname: shop", ISO_8859_1);
        assertThat(ProjectName.find(folder, warnings::add)).hasValue("shop");

        Files.writeString(folder.resolve("manifest.yml"), "name: café", ISO_8859_1);
        assertThat(ProjectName.find(folder, warnings::add)).isEmpty();
        assertThat(warnings).singleElement().asString().contains("UTF-8");
    }

    @Test
    void aManifestVariableIsNoName() {
        Fixtures.write(folder.resolve("manifest.yml"), "applications:\n- name: ((app))\n");

        assertThat(ProjectName.find(folder, warnings::add)).isEmpty();
    }

    @Test
    void brokenFilesAreWarningsThatQuoteNothing() {
        Fixtures.write(folder.resolve("manifest.yml"), "name: a\nenv: !!java.io.File " + Fixtures.SECRET);
        Fixtures.write(folder.resolve("package.json"), "{" + Fixtures.SECRET);
        Fixtures.write(
                folder.resolve("pom.xml"),
                "<!DOCTYPE p [<!ENTITY e SYSTEM 'package.json'>]><p><artifactId>&e;</artifactId></p>");

        assertThat(ProjectName.find(folder, warnings::add)).isEmpty();
        assertThat(warnings).hasSize(3).noneMatch(warning -> warning.contains(Fixtures.SECRET));
        assertThat(warnings.get(0)).contains("manifest.yml, line 2");
    }
}
