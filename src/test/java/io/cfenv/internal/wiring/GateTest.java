package io.cfenv.internal.wiring;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import io.cfenv.internal.runtime.Configs;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What stops a start with no server being asked. */
class GateTest {
    private static final String URI = "rediss://:" + SECRET + "@127.0.0.1:1";
    private static final Map<String, Object> CUT_SHORT =
            binding("cache", Map.of("uri", URI, "ca", Certificates.CA.substring(0, 300)));
    private static final Map<String, Object> API =
            binding("api", Map.of("url", "https://127.0.0.1:1", "user", "u", "password", SECRET));

    private final Wired quarkus = new Wired("quarkus/redis", "quarkus/agroal", "quarkus/datasource", "org/postgresql");

    @Test
    void anUnusableBindingFailsWhereAClientNeedsIt() {
        quarkus.properties.put("cfenv.check", "fail");

        assertThatThrownBy(() -> quarkus.served(CUT_SHORT))
                .hasMessageContaining("stops the start. cache: failed at connect: the binding is unusable")
                .hasMessageNotContaining(SECRET);
    }

    @Test
    void soDoesOneThatItsClientCannotTake() {
        quarkus.properties.put("cfenv.check", "fail");

        assertThatThrownBy(() -> quarkus.served(binding("db", Map.of("uri", "mysql://u:p@127.0.0.1:1/d"))))
                .hasMessageContaining("db: failed at connect: quarkus.datasource.* cannot take it");
    }

    @Test
    void oneThatNoClientNeedsIsOnlyNamed() {
        Wired noRedis = new Wired();
        noRedis.properties.put("cfenv.check", "fail");
        noRedis.served(CUT_SHORT);
        quarkus.properties.putAll(Map.of("cfenv.check", "fail", "quarkus.redis.hosts-provider-name", "own"));
        quarkus.served(CUT_SHORT);

        assertThat(noRedis.logs).anyMatch(line -> line.contains("Check of cache: not checked: we see no client"));
        assertThat(quarkus.logs).anyMatch(line -> line.contains("Check of cache: not checked: we see no client"));
    }

    @Test
    void aClientBehindAProxyIsNotChecked() {
        quarkus.properties.putAll(Map.of("cfenv.check", "fail", "quarkus.redis.tcp.proxy-options.host", "127.0.0.1"));
        quarkus.served(binding("cache", Map.of("uri", URI)));

        assertThat(quarkus.logs)
                .anyMatch(
                        line -> line.contains(
                                "Check of cache: not checked: the client may go through a proxy, by quarkus.redis.tcp.proxy-options.host"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "soon", "20m", "9999"})
    void aWrongTimeOutIsNamed(String value) {
        quarkus.properties.putAll(Map.of("cfenv.check", "warn", "cfenv.check-timeout", value));

        assertThatThrownBy(quarkus::served).hasMessageContaining("cfenv.check-timeout must be a number of seconds");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "api,gone   | 'gone' is not bound: add it to the file",
                "cache      | 'cache' is unusable: it is redis",
                "db         | 'db' is unusable: quarkus.datasource.* cannot take it",
                "hub        | 'hub' is unusable: its credentials are an unresolved credhub-ref",
                "gone, lost | Bound: 'api', 'cache', 'db', 'hub'. 'lost' is not bound"
            })
    void aRequiredBindingMustBeThereAndUsable(String required, String message) {
        quarkus.properties.put("cfenv.require", required);

        assertThatThrownBy(() -> quarkus.served(
                        API,
                        CUT_SHORT,
                        binding("db", Map.of("uri", "mysql://u:p@127.0.0.1:1/d")),
                        binding("hub", Map.of("credhub-ref", "/a"))))
                .hasMessageContainingAll("cfenv.require stops the start.", message)
                .hasMessageNotContaining(SECRET);
    }

    @Test
    void requireTakesAnAliasAndAnyKindAndDialsNothing() {
        quarkus.properties.put("cfenv.require", " sessions , colours,");

        assertThat(quarkus.served(
                        binding("cache", Map.of("uri", URI, "alias", "sessions")),
                        binding("colours", Map.of("sky", "blue"))))
                .containsKey("quarkus.redis.hosts");
        assertThat(quarkus.logs).noneMatch(line -> line.contains("Check of") || line.contains("Unknown setting"));
    }

    @Test
    void aDefaultServiceMeetsItOnlyOffThePlatform() {
        Map<String, String> properties = Map.of("cfenv.require", "db", "cfenv.default-services.db.password", "p");

        assertThat(Configs.smallRye(Map.of(), properties).getRawValue("vcap.services.db.credentials.password"))
                .isEqualTo("p");
        assertThatThrownBy(() -> Configs.smallRye(
                        Map.of("VCAP_APPLICATION", "{}", "VCAP_SERVICES", Fixtures.services(API)), properties))
                .hasMessageEndingWith("in the manifest. Bound: 'api'.");
    }
}
