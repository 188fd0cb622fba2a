package io.cfenv.internal.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Logs;
import io.cfenv.internal.Assembly;
import io.cfenv.internal.runtime.Configs;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BehindRouterTest {
    private static final Map<String, String> PLATFORM = Map.of("VCAP_APPLICATION", "{}", "VCAP_SERVICES", "{}");
    private static final String HTTPS = "authentication.force-redirect-https-scheme";
    private static final String COOKIE = "authentication.cookie-force-secure";

    // The library holds a loader weakly, so these must outlive each config.
    private static final ClassLoader QUARKUS =
            Configs.claiming(List.of("quarkus/runtime/Application", "CurrentRequestManager", "OidcRecorder"));
    private static final ClassLoader HELIDON = Configs.claiming(List.of("ServerCdiExtension"));

    private static Assembly assembly(Map<String, String> variables, ClassLoader loader) {
        return Configs.assembly(variables, Path.of("target"), loader);
    }

    private static Map<String, String> quarkus(Map<String, String> variables, Map<String, String> properties) {
        return Wired.served(Configs.smallRyeBuilder(assembly(variables, QUARKUS), properties));
    }

    @Test
    void eachTenantForBrowsersIsSecuredUnlessItHasItsOwnValue() {
        assertThat(quarkus(
                        PLATFORM,
                        Map.of(
                                "quarkus.oidc.application-type",
                                "hybrid",
                                "quarkus.oidc." + COOKIE,
                                "false",
                                "quarkus.oidc.\"a.b\".application-type",
                                "web-app",
                                "quarkus.oidc.social.provider",
                                "google",
                                "quarkus.oidc.api.provider",
                                "google",
                                "quarkus.oidc.api.application-type",
                                "service")))
                .containsOnlyKeys(
                        BehindRouter.ACTIVE,
                        "quarkus.oidc." + HTTPS,
                        "quarkus.oidc.\"a.b\"." + HTTPS,
                        "quarkus.oidc.\"a.b\"." + COOKIE,
                        "quarkus.oidc.social." + HTTPS,
                        "quarkus.oidc.social." + COOKIE);
    }

    @ParameterizedTest
    @CsvSource({"cfenv.autoconfig.forwarded.enabled, false", "quarkus.http.proxy.proxy-address-forwarding, true"})
    void itYieldsAndSaysToWhat(String key, String value) {
        try (Logs logs = new Logs()) {
            assertThat(quarkus(PLATFORM, Map.of("quarkus.oidc.application-type", "web-app", key, value)))
                    .isEmpty();
            assertThat(logs.lines()).anyMatch(line -> line.contains("behind the router") && line.contains(key));
        }
    }

    @Test
    void itClaimsNoLinksWhereQuarkusMadeNoFilter() {
        try (Logs logs = new Logs()) {
            quarkus(PLATFORM, Map.of());
            assertThat(logs.lines())
                    .anyMatch(line -> line.contains("stay http"))
                    .noneMatch(line -> line.contains("follow"));
        }
    }

    @Test
    void aLaptopKeepsItsPlainLogin() {
        assertThat(quarkus(Map.of(), Map.of("quarkus.oidc.application-type", "web-app")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"other, true", "server.requested-uri-discovery.enabled, false"})
    void helidonKeepsItsOwnDiscovery(String key, boolean active) {
        assertThat(Configs.helidon(assembly(PLATFORM, HELIDON), Map.of(key, "true"))
                        .getOptionalValue(BehindRouter.ACTIVE, String.class)
                        .isPresent())
                .isEqualTo(active);
    }
}
