package io.cfenv.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;

/** The servers that Debian lacks: MySQL, MongoDB, Valkey and Vault. {@code .ci/install} gets them from conda-forge. */
final class Conda {
    private static final Path FOLDER = Path.of(System.getenv()
            .getOrDefault("CONDA_SERVERS", System.getProperty("user.home") + "/.cache/cfenv-microprofile/servers"));

    private Conda() {}

    static Path program(String name) {
        Path program = FOLDER.resolve("bin").resolve(name);
        assertThat(program)
                .as("Run .ci/install, or set CONDA_SERVERS to a folder that has bin/%s", name)
                .isExecutable();
        return program;
    }
}
