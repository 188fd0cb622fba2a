package io.cfenv.internal.delivery;

import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.services;
import static org.assertj.core.api.Assertions.assertThat;

import com.sap.cloud.environment.servicebinding.SapServiceOperatorLayeredServiceBindingAccessor;
import com.sap.cloud.environment.servicebinding.api.ServiceBinding;
import io.cfenv.AppEnv;
import io.cfenv.Fixtures;
import io.cfenv.Logs;
import io.cfenv.Service;
import io.cfenv.internal.runtime.Configs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which SAP's operator lays a binding out on Kubernetes. */
class OperatorLayoutsTest {
    private static final Path CASES =
            Path.of("src/test/resources/cases/folders").toAbsolutePath();

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private AppEnv read(Map<String, String> variables) {
        return Fixtures.builder(folder, variables).onWarning(warnings::add).build();
    }

    @ParameterizedTest
    @CsvSource({
        "credentials-in-one-file, creds.url, false",
        "one-json-file, all.url, true",
        "flat-and-layered, url, true"
    })
    void eachGivesItsConnectionsAndKeepsTheKeysOfItsFiles(String layout, String key, boolean database) {
        try (Logs logs = new Logs()) {
            Config config = Configs.smallRye(
                    Map.of("SERVICE_BINDING_ROOT", CASES.resolve(layout).toString()), Map.of());

            assertThat(config.getValue("vcap.oidc.issuer", String.class))
                    .isEqualTo("https://t1.auth.example/oauth/token");
            assertThat(config.getValue("vcap.services.auth.credentials." + key, String.class))
                    .isEqualTo("https://t1.auth.example");
            assertThat(config.getOptionalValue("vcap.jdbc.url", String.class).orElse(null))
                    .isEqualTo(database ? "jdbc:postgresql://pg.example:5432/shop" : null);
            assertThat(logs.lines()).noneMatch(line -> line.startsWith("WARNING"));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"credentials-in-one-file/auth", "one-json-file/auth", "flat-and-layered/xsuaa/auth"})
    void aNestedOneGivesWhatSapsLibraryDoes(String binding) throws IOException {
        Path nested = Files.createDirectories(folder.resolve("xsuaa/auth"));
        try (Stream<Path> files = Files.list(CASES.resolve(binding))) {
            for (Path file : files.toList()) {
                Files.copy(file, nested.resolve(file.getFileName()));
            }
        }
        ServiceBinding theirs = new SapServiceOperatorLayeredServiceBindingAccessor(
                        folder, SapServiceOperatorLayeredServiceBindingAccessor.DEFAULT_PARSING_STRATEGIES)
                .getServiceBindings()
                .get(0);
        Service ours = read(Map.of("SERVICE_BINDING_ROOT", folder.toString()))
                .getService("auth")
                .orElseThrow();

        // To SAP's library the type is a credential, and the tags in a file are none.
        Map<String, Object> credentials = new HashMap<>(theirs.getCredentials());
        credentials.remove("type");
        assertThat(credentials).containsKey("clientsecret");
        assertThat(ours.getCredentials().asMap()).containsAllEntriesOf(credentials);
        assertThat(List.of(ours.getLabel(), ours.getPlan()))
                .containsExactly(theirs.getServiceName().orElseThrow(), theirs.getServicePlan());
        assertThat(ours.getTags()).containsExactly("xsuaa").containsAll(theirs.getTags());
    }

    @ParameterizedTest
    @CsvSource({"a/b/c/host, a/b/ is not read", "db/more/host, db/more/ is not read"})
    void aFolderThatCannotBePlacedGetsAWarning(String file, String warning) {
        Fixtures.write(folder.resolve("db/type"), "x");
        Fixtures.write(folder.resolve(file), "h");

        assertThat(read(Map.of("SERVICE_BINDING_ROOT", ".")).getServices()).containsOnlyKeys("db");
        assertThat(warnings).singleElement().asString().contains(warning);
    }

    @Test
    void aBindingInOneFileOfBrokenJsonGetsAWarning() {
        Fixtures.write(folder.resolve("auth/all"), "{\"instance_name\": \"auth\", \"clientsecret\": \"s3cret\",}");

        assertThat(read(Map.of("SERVICE_BINDING_ROOT", ".")).getServices()).containsOnlyKeys("auth");
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("auth/all is not a valid JSON object")
                .doesNotContain("s3cret");
    }

    @Test
    void foldersBesideTheVariableGetAWarning() {
        read(Map.of(
                "SERVICE_BINDING_ROOT",
                CASES.resolve("one-json-file").toString(),
                "VCAP_SERVICES",
                services(binding("s", Map.of()))));

        assertThat(warnings).singleElement().asString().contains("SERVICE_BINDING_ROOT are ignored");
    }
}
