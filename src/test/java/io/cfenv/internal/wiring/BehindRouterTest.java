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

    private static Assembly assembly(Map<String, String> variables, String... classes) {
        return Configs.assembly(variables, Path.of("target"), Configs.claiming(List.of(classes)));
    }

    private static Map<String, String> quarkus(Map<String, String> variables, Map<String, String> properties) {
        return Wired.served(Configs.smallRyeBuilder(
                assembly(variables, "quarkus/runtime/Application", "CurrentRequestManager", "OidcRecorder"),
                properties));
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
    void aLaptopKeepsItsPlainLogin() {
        assertThat(quarkus(Map.of(), Map.of("quarkus.oidc.application-type", "web-app")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"other, true", "server.requested-uri-discovery.enabled, false"})
    void helidonKeepsItsOwnDiscovery(String key, boolean active) {
        assertThat(Configs.helidon(assembly(PLATFORM, "ServerCdiExtension"), Map.of(key, "true"))
                        .getOptionalValue(BehindRouter.ACTIVE, String.class)
                        .isPresent())
                .isEqualTo(active);
    }
}
