package io.cfenv.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackagingIT {
    private static Path jar(String suffix) {
        return Path.of("target", "cfenv-microprofile-" + System.getProperty("library.version") + suffix + ".jar");
    }

    private static List<String> entries(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }

    @Test
    void anApplicationInheritsFourJars() {
        File[] inherited =
                Applications.built("war").resolve("app/WEB-INF/lib").toFile().listFiles();

        assertThat(inherited)
                .extracting(file -> file.getName().replaceAll("-\\d.*", ""))
                .containsExactlyInAnyOrder("cfenv-microprofile", "jakarta.json-api", "parsson", "snakeyaml");
    }

    @Test
    void theJarIsAModuleWithOnlyItsOwnPackages() throws IOException {
        assertThat(ModuleFinder.of(jar(""))
                        .find("io.cfenv")
                        .orElseThrow()
                        .descriptor()
                        .packages())
                .contains("io.cfenv")
                .allMatch(name -> name.startsWith("io.cfenv"))
                .doesNotContain("io.cfenv.internal.cli");
        assertThat(entries(jar(""))).contains("META-INF/LICENSE", "META-INF/NOTICE");
    }

    @Test
    void onTheModulePathItNeedsJsonToBeRequired(@TempDir Path folder) {
        Path libraries = Applications.built("war").resolve("app/WEB-INF/lib");
        Path module = Fixtures.write(
                folder.resolve("module-info.java"), "module shop { requires io.cfenv; requires jakarta.json; }");
        Path main = Fixtures.write(folder.resolve("Main.java"), """
                package shop;
                public class Main {
                    public static void main(String[] none) {
                        System.out.println(io.cfenv.AppEnv.current().getServices().keySet());
                    }
                }""");
        new Command(
                        Path.of(System.getProperty("java.home"), "bin", "javac"),
                        "-p",
                        libraries,
                        "-d",
                        folder.resolve("out"),
                        module,
                        main)
                .succeed();

        assertThat(Command.java("-p", libraries + File.pathSeparator + folder.resolve("out"), "-m", "shop/shop.Main")
                        .with(Platform.variables(1))
                        .succeed())
                .contains("[api]");
    }

    @Test
    void sourcesAreThereAndJavadocHasOnlyTheApi() throws IOException {
        assertThat(entries(jar("-sources"))).contains("io/cfenv/AppEnv.java");
        assertThat(entries(jar("-javadoc")))
                .contains("io/cfenv/AppEnv.html", "io/cfenv/config/VcapConfigSource.html")
                .noneMatch(name -> name.matches(".*internal.*"));
    }
}
