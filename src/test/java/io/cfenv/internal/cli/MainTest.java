package io.cfenv.internal.cli;

import static io.cfenv.Fixtures.PASSWORD;
import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.services;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import io.cfenv.internal.data.JsonWriter;
import io.cfenv.internal.local.Forms;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
    private static final Map<String, Object> DB = binding(
            "db",
            Map.of("jdbcUrl", "jdbc:mysql://h/d?user=u&password=" + SECRET + "&x=1", "password", PASSWORD),
            "sql");

    @TempDir
    Path folder;

    private final Map<String, String> variables =
            new HashMap<>(Map.of("VCAP_SERVICES", services(DB), "VCAP_APPLICATION", "{\"name\":\"shop\"}"));
    private StringWriter out;
    private StringWriter err;

    private int run(String... arguments) {
        out = new StringWriter();
        err = new StringWriter();
        return Main.run(variables, out, err, arguments);
    }

    @Test
    void keysMasksEverythingThatIsOrFollowsFromACredential() {
        variables.put(
                "VCAP_SERVICES",
                services(
                        DB,
                        Map.of(
                                "name",
                                "drain\nforged",
                                "syslog_drain_url",
                                SECRET,
                                "volume_mounts",
                                List.of(Map.of("p", SECRET)))));

        assertThat(run("keys")).isZero();

        assertThat(out.toString().lines().filter(line -> !line.endsWith("=********")))
                .containsExactly(
                        "vcap.application.name=shop",
                        "vcap.services.db.label=user-provided",
                        "vcap.services.db.name=db",
                        "vcap.services.db.tags=sql",
                        "vcap.services.db.tags[0]=sql",
                        "vcap.services.drain\\nforged.name=drain\\nforged");
        assertThat(out.toString()).contains("vcap.jdbc.url=", "vcap.connections.db.password=");
    }

    @Test
    void keysFiltersAndShowsSecretsAsJsonWhenAsked() {
        assertThat(run("keys", "vcap.jdbc.pass", "--show-secrets", "--json")).isZero();

        assertThat(Fixtures.parse(out.toString()))
                .isEqualTo(Fixtures.parse(JsonWriter.write(Map.of("vcap.jdbc.password", PASSWORD))));
        assertThat(run("keys", "nothing")).isEqualTo(1);
    }

    @Test
    void getPrintsOneValueUnderAnySpelling() {
        assertThat(run("get", "vcap.by-tag.sql.credentials.password")).isZero();
        assertThat(out).hasToString(PASSWORD);

        assertThat(run("get", "vcap.absent")).isEqualTo(1);
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).contains("no key vcap.absent");
    }

    @Test
    void getWarnsOfFilesThatWillBeGone() {
        variables.put("VCAP_SERVICES", services(binding("db", Map.of("uri", "postgres://h/d", "ca", Certificates.CA))));

        assertThat(run("get", "vcap.jdbc.url")).isZero();
        assertThat(err.toString()).contains("removed when this command ends");
    }

    @Test
    void aFileBeatsTheEnvironmentAndMustExist() {
        Path file = Fixtures.write(folder.resolve("cf.txt"), Forms.all().get("cf8.txt"));

        assertThat(run("get", "vcap.services.db.credentials.password", "--file", file.toString()))
                .isZero();
        assertThat(out).hasToString(Forms.PASSWORD);
        assertThat(run("--file", folder.resolve("none").toString(), "keys")).isEqualTo(3);
        assertThat(err.toString()).contains("none does not exist");
    }

    @Test
    void explainGivesReasonsAndFixes() {
        variables.put("CFENV_AUTOCONFIG_REDIS_ENABLED", "false");
        variables.put(
                "VCAP_SERVICES",
                services(
                        DB,
                        binding("other", Map.of("host", "h"), "postgres"),
                        binding("cache", Map.of("uri", "redis://h")),
                        binding("odd", Map.of("password", SECRET), "mongodb"),
                        binding("api", Map.of("key", "k"))));

        assertThat(run("explain")).isEqualTo(1);

        assertThat(out.toString())
                .contains(
                        "Bindings from: VCAP_SERVICES",
                        "db (user-provided): mysql, by the scheme of its jdbcurl",
                        "other (user-provided): postgresql, by its tags",
                        "api (user-provided): not a connection",
                        "jdbc: only clients named after 'db', 'other'",
                        "redis: off, as cfenv.autoconfig.redis.enabled=false",
                        "neither a URI nor a host. Correct its credentials",
                        "set cfenv.autoconfig.jdbc.service")
                .doesNotContain(SECRET, PASSWORD);
    }

    @Test
    void explainSaysHowToGetBindings() {
        variables.clear();

        assertThat(run("explain")).isEqualTo(1);
        assertThat(out.toString()).contains("cf bind-service");
    }

    @Test
    void libertyWritesAPrivateFileAndReplacesItWhole() throws IOException {
        assertThat(run("liberty", folder.toString())).isEqualTo(3);
        Fixtures.write(folder.resolve("server.xml"), "<server/>");
        Path file = folder.resolve("variables/cfenv.properties");

        assertThat(run("liberty", folder.toString())).isZero();
        assertThat(file)
                .content()
                .contains("cf.jdbc.url=jdbc\\:mysql\\://h/d?x\\=1\n", "cf.connections.db.password={xor}")
                .doesNotContain(SECRET);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");

        variables.put("VCAP_SERVICES", services(binding("db", Map.of("uri", "postgres://h/d", "username", "${x}"))));
        assertThat(run("liberty", folder.toString())).isZero();
        assertThat(file).content().doesNotContain("cf.jdbc");
        assertThat(err.toString()).contains("'db' is left out");
    }

    @Test
    void usageAndBadInputHaveTheirOwnCodesAndNoStackTrace() {
        assertThat(run("liberty", "--help")).isZero();
        assertThat(out.toString()).contains("SERVER_DIR", "--file", "Exit codes");
        assertThat(run()).isEqualTo(2);
        assertThat(run("kyes")).isEqualTo(2);

        variables.put("VCAP_SERVICES", "{" + SECRET);
        assertThat(run("explain")).isEqualTo(3);
        assertThat(err.toString())
                .startsWith("cfenv: VCAP_SERVICES, line 1")
                .hasLineCount(1)
                .doesNotContain(SECRET);
    }

    @Test
    void explainShowsTheIssuerAndTheAudiences() {
        variables.put(
                "VCAP_SERVICES",
                services(binding(
                        "uaa",
                        Map.of("clientid", "c", "xsappname", "a", "clientsecret", SECRET, "url", "https://t"),
                        "xsuaa")));
        assertThat(run("explain")).isZero();
        assertThat(out.toString())
                .contains("issuer https://t/oauth/token (a guess), audiences 'c', 'a'")
                .doesNotContain(SECRET);
    }
}
