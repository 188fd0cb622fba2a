package io.cfenv.internal.delivery;

import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.json;
import static io.cfenv.Fixtures.services;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cfenv.AppEnv;
import io.cfenv.CfEnvException;
import io.cfenv.Credentials;
import io.cfenv.Fixtures;
import io.cfenv.Service;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeliveryTest {
    private static final String PEM = "-----BEGIN CERTIFICATE-----\r\nAAAA\n-----END CERTIFICATE-----\n";

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private AppEnv read(Map<String, String> variables) {
        return Fixtures.builder(folder, variables).onWarning(warnings::add).build();
    }

    private Service fromFolder(Map<String, String> files) {
        files.forEach(
                (name, content) -> Fixtures.write(folder.resolve("root/folder").resolve(name), content));
        return read(Map.of("SERVICE_BINDING_ROOT", "root"))
                .getServices()
                .values()
                .iterator()
                .next();
    }

    @Test
    void theFirstDeliveryWithBindingsWins() {
        Fixtures.write(folder.resolve("full.json"), services(binding("file", Map.of())));
        Fixtures.write(folder.resolve("empty.json"), "{}");
        Fixtures.write(folder.resolve("root/folder/type"), "x");
        BiFunction<String, String, Set<String>> names = (file, variable) -> read(Map.of(
                        "VCAP_SERVICES_FILE_PATH", file, "VCAP_SERVICES", variable, "SERVICE_BINDING_ROOT", "root"))
                .getServices()
                .keySet();
        String variable = services(binding("variable", Map.of()));

        assertThat(names.apply("full.json", variable)).containsExactly("file");
        assertThat(names.apply("empty.json", variable)).containsExactly("variable");
        assertThat(names.apply("", json("{'x':[]}"))).containsExactly("folder");
    }

    @ParameterizedTest
    @ValueSource(strings = {"none.json", "."})
    void aMissingOrUnreadableFileIsAnError(String path) {
        assertThatThrownBy(() -> read(Map.of("VCAP_SERVICES_FILE_PATH", path)))
                .isInstanceOf(CfEnvException.class)
                .hasMessageStartingWith("VCAP_SERVICES_FILE_PATH (" + path + ") cannot be read");
    }

    @Test
    void aMissingFolderMeansNoBindings() {
        assertThat(read(Map.of("SERVICE_BINDING_ROOT", "none")).getServices()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"_", "-"})
    void cloudFoundrysLayoutGivesWhatTheVariableWould(String separator) {
        Service service = fromFolder(Map.of(
                "name",
                "my db",
                "label",
                "p.mysql",
                "tags",
                json("['a','b']"),
                "binding" + separator + "guid",
                "g",
                "volume" + separator + "mounts",
                json("[{'mode':'rw'}]"),
                "tls",
                json("{'cert':{'ca':'x'}}"),
                "uris",
                json("['u']"),
                "ca",
                PEM,
                "db-name",
                "d"));

        String variable = json("{'p.mysql':[{'name':'my db','label':'p.mysql','tags':['a','b'],'binding_guid':'g',"
                + "'volume_mounts':[{'mode':'rw'}],'credentials':{'tls':{'cert':{'ca':'x'}},'uris':['u'],'db-name':'d',"
                + "'ca':'" + PEM.replace("\r", "\\r").replace("\n", "\\n") + "'}}]}");
        assertThat(service.getRaw())
                .isEqualTo(Fixtures.withServices(variable)
                        .getService("my db")
                        .orElseThrow()
                        .getRaw());
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"a\": 1}", "[1, 2]", "007", "1e3", "true", "null", "\"q\"", "{}", "{oops", " p \n"})
    void aPasswordThatLooksLikeJsonStaysAsItIs(String password) {
        Credentials credentials = fromFolder(Map.of("type", "x", "password", password, "admin_pw", password))
                .getCredentials();

        assertThat(credentials.asMap()).containsEntry("password", password).containsEntry("admin_pw", password);
    }

    @Test
    void anObjectCanStillBeReadAsTheTextItWas() {
        Credentials credentials =
                fromFolder(Map.of("account", json("{ 'id': 1 }"))).getCredentials();

        assertThat(credentials.get("account.id")).hasValue("1");
        assertThat(credentials.get("account")).hasValue(json("{ 'id': 1 }"));
    }

    @Test
    void aKubernetesMountIsReadThroughItsLinks() throws IOException {
        Path binding = folder.resolve("root/orders");
        Map<String, String> files = Map.of("type", "postgresql\n", "name", "database", "password", "p");
        files.forEach((name, content) ->
                Fixtures.write(binding.resolve("..2026_01_01").resolve(name), content));
        Files.createSymbolicLink(binding.resolve("..data"), Path.of("..2026_01_01"));
        for (String name : files.keySet()) {
            Files.createSymbolicLink(binding.resolve(name), Path.of("..data", name));
        }
        Files.createSymbolicLink(binding.resolve("dangling"), Path.of("..data", "gone"));
        Files.write(binding.resolve("keystore"), new byte[] {48, -126, 1});

        AppEnv env = read(Map.of("SERVICE_BINDING_ROOT", folder.resolve("root").toString()));

        assertThat(env.isLocal()).isTrue();
        assertThat(env.getServiceByLabel("postgresql").orElseThrow().getName()).isEqualTo("orders");
        assertThat(env.getServiceCreds("orders").orElseThrow().asMap())
                .isEqualTo(Map.of("name", "database", "password", "p"));
        assertThat(warnings).singleElement().asString().contains("orders/keystore");
    }

    @Test
    void sapsMetadataSaysWhatEachFileIs() {
        String description = json(
                "{'metaDataProperties':[{'name':'type','format':'text'},{'name':'tags','format':'json'}],"
                        + "'credentialProperties':[{'name':'plan','format':'text'},{'name':'text','format':'text'},"
                        + "{'name':'port','sourceName':'p','format':'json'},{'name':'all','format':'json','container':true}]}");

        Service service = fromFolder(Map.of(
                ".metadata",
                description,
                "type",
                "hana",
                "tags",
                json("['t']"),
                "plan",
                "secret",
                "text",
                "[1]",
                "p",
                "443",
                "all",
                json("{'user':'u'}")));

        assertThat(service.getLabel()).isEqualTo("hana");
        assertThat(service.getTags()).containsExactly("t");
        assertThat(service.getPlan()).isEmpty();
        assertThat(service.getCredentials().asMap())
                .isEqualTo(Map.of("plan", "secret", "text", "[1]", "port", 443, "user", "u"));
    }

    @Test
    void aBrokenMetadataFileIsAnError() {
        assertThatThrownBy(() -> fromFolder(Map.of(".metadata", "{")))
                .hasMessageContainingAll("SERVICE_BINDING_ROOT", "folder/.metadata, line 1");
        assertThatThrownBy(() -> fromFolder(
                        Map.of("a", "1", ".metadata", json("{'credentialProperties':[{'name':'a','format':'jsno'}]}"))))
                .hasMessageContaining("expected text or json");
    }

    @Test
    void aDamagedVariableWithNoBytesToRecoverIsAnError() {
        assertThatThrownBy(() -> ProcessBytes.recover(
                        "VCAP_SERVICES", Fixtures.SECRET + "\uFFFD\uFFFD", folder.resolve("none"), US_ASCII))
                .hasMessageContainingAll("VCAP_SERVICES, line 1", "LANG=C.UTF-8")
                .hasMessageNotContaining(Fixtures.SECRET);
    }

    @Test
    void mojibakeFromALatinLocaleIsUndone() {
        String mojibake = new String("é密".getBytes(UTF_8), ISO_8859_1);

        assertThat(ProcessBytes.recover("V", mojibake, folder.resolve("none"), ISO_8859_1))
                .isEqualTo("é密");
        assertThat(ProcessBytes.recover("V", "é", folder.resolve("none"), ISO_8859_1))
                .isEqualTo("é");
    }

    @Test
    void aReferenceInAFileDeliveryIsMendedByTurningThatOff() {
        fromFolder(Map.of("credhub-ref", "/c/x"));
        Fixtures.write(folder.resolve("vcap"), services(binding("s", Map.of("credhub-ref", "/c/x"))));
        read(Map.of("VCAP_SERVICES_FILE_PATH", "vcap"));

        assertThat(warnings)
                .hasSize(2)
                .allMatch(line -> line.contains("cf disable-app-feature") && !line.contains("real credentials"));
    }
}
