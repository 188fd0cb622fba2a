package io.cfenv.internal.local;

import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.AppEnv;
import io.cfenv.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PortRegistryTest {
    @TempDir
    Path home;

    private final List<String> warnings = new ArrayList<>();

    @Test
    void keepsWhatItDoesNotKnow() throws IOException {
        String before = "'6004':{'name':'other','note':['keep',null,1.50,true]},'comment':'mine'";
        Path file = Fixtures.write(home.resolve(".ports.json"), Fixtures.json("{" + before + "}"));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));

        assertThat(PortRegistry.portOf("shop", home, warnings::add)).isEqualTo(6005);

        assertThat(Fixtures.parse(Files.readString(file)))
                .isEqualTo(Fixtures.parse(Fixtures.json("{" + before + ",'6005':{'name':'shop'}}")));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{oops", "", "[]", "{\"65535\":{}}"})
    void neverOverwritesOneThatItCannotUse(String content) {
        Path file = Fixtures.write(home.resolve(".ports.json"), content);

        assertThat(PortRegistry.portOf("shop", home, warnings::add)).isEqualTo(3000);

        assertThat(file).hasContent(content);
        assertThat(warnings).singleElement().asString().contains(".ports.json");
    }

    @Test
    void aMissingHomeMeansPort3000() {
        assertThat(PortRegistry.portOf("shop", home.resolve("none"), warnings::add))
                .isEqualTo(3000);
    }

    @Test
    void aLinkStaysALink() throws IOException {
        Path real = Fixtures.write(home.resolve("dotfiles/ports.json"), "\uFEFF{}\r\n");
        Path link = Files.createSymbolicLink(home.resolve(".ports.json"), real);

        assertThat(PortRegistry.portOf("shop", home, warnings::add)).isEqualTo(6001);

        assertThat(link).isSymbolicLink();
        assertThat(real).content().contains("shop");
    }

    @Test
    void isTouchedOnlyWhenAPortIsAskedFor() {
        AppEnv env = Fixtures.builder(home, Map.of()).name("shop").build();
        env.getName();
        env.getServices();
        assertThat(home).isEmptyDirectory();

        assertThat(env.getUrl()).isEqualTo("http://localhost:6001");
        assertThat(home.resolve(".ports.json")).exists();
    }
}
