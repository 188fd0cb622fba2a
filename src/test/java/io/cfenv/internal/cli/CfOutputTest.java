package io.cfenv.internal.cli;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.services;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.AppEnv;
import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the cf CLI prints, rebuilt from its source. */
class CfOutputTest {
    private static final String FILES = "src/test/resources/cases/files/";

    private final StringWriter out = new StringWriter();

    @ParameterizedTest
    @CsvSource({
        "cf-env-v8-file-based.txt, gets them as files",
        "cf-curl-env-file-based.json, gets them as files",
        "cf-env-v8-redacted.txt, hid them from this user"
    })
    void outputWithNoBindingsSaysWhyAndWhatToDo(String file, String why) {
        assertThat(Main.run(Map.of(), out, out, "explain", "--file", FILES + file))
                .isEqualTo(1);
        assertThat(out.toString())
                .containsOnlyOnce(why)
                .contains("cf service-key")
                .doesNotContain("cf bind-service", "vcap-local.txt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"cf-service-key-v7.txt", "cf-service-key-v8.txt"})
    void aServiceKeyIsOneBindingWithTheInstancesName(String file) {
        assertThat(Main.run(Map.of(), out, out, "keys", "--show-secrets", "--file", FILES + file))
                .isZero();
        assertThat(out.toString().lines())
                .contains("vcap.services.db.credentials.password=pw", "vcap.jdbc.url=jdbc:postgresql://h.example/shop");
    }

    @Test
    void aServiceKeysHeadingMayHaveTheSpacesOfAWebPage() {
        AppEnv env = AppEnv.builder()
                .environment(Map.of())
                .vcap("Getting key k for service instance db as ann...".replace(' ', '\u00A0')
                        + "\n{\"password\": \"pw\"}")
                .build();

        assertThat(env.getServiceCreds("db").orElseThrow().getPassword()).contains("pw");
    }

    @Test
    void explainSaysThatDatabaseUrlIsNotRead() {
        assertThat(Main.run(Map.of("DATABASE_URL", "postgres://u:" + SECRET + "@h/d"), out, out, "explain"))
                .isEqualTo(1);
        assertThat(out.toString())
                .contains("DATABASE_URL is set, but it is not read")
                .doesNotContain(SECRET);
    }

    @ParameterizedTest
    @ValueSource(strings = {"password", "one/two/db/password"})
    void aRootWhoseLayoutGivesNoBindingIsNamed(String file, @TempDir Path root) {
        Fixtures.write(root.resolve(file), SECRET);
        assertThat(Main.run(Map.of("SERVICE_BINDING_ROOT", root.toString()), out, out, "explain"))
                .isEqualTo(1);
        assertThat(out.toString())
                .contains("gives no binding", "a folder for each binding")
                .doesNotContain(SECRET);
    }

    @Test
    void anUnusedCertificateIsAProblem() {
        String services =
                services(binding("db", Map.of("uri", "postgres://h/d", "odd", Map.of("blob", Certificates.CA))));
        assertThat(Main.run(Map.of("VCAP_SERVICES", services), out, out, "explain"))
                .isEqualTo(1);
        assertThat(out.toString())
                .contains("odd.blob holds a certificate", "plain text", "cfenv.connections.db.options.ca");
    }

    @ParameterizedTest
    @ValueSource(strings = {"postgres://h/d", "postgres://h:port/d"})
    void libertySaysWhenItLeavesTheUrlUnset(String uri, @TempDir Path server) {
        Fixtures.write(server.resolve("server.xml"), "<server/>");
        String services = services(binding("a", Map.of("uri", uri)), binding("b", Map.of("uri", uri)));
        assertThat(Main.run(Map.of("VCAP_SERVICES", services), out, out, "liberty", server.toString()))
                .isZero();
        assertThat(out.toString()).contains("cf.jdbc.url is left unset although a database is bound");
    }

    @Test
    void aServiceKeyAsJsonIsABindingWithTheFilesName() {
        StringWriter out = new StringWriter();
        Main.run(
                Map.of(),
                out,
                out,
                "get",
                "vcap.connections.cf-service-key-json.url",
                "--file",
                "src/test/resources/cases/files/cf-service-key-json.json");

        assertThat(out).hasToString("jdbc:postgresql://pg.example:5432/shop");
    }
}
