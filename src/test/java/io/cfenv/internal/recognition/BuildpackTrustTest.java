package io.cfenv.internal.recognition;

import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.AppEnv;
import io.cfenv.Fixtures;
import java.security.Provider;
import java.security.Security;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The provider is a stand-in with the real one's name and entry, which is in no Maven repository. */
class BuildpackTrustTest {
    @ParameterizedTest
    @CsvSource({"verify-ca, true, true", "verify-ca, false, false", "verify-full, true, false"})
    void verifyCaGetsAWarningWhereEveryPublicCaIsTrusted(String mode, boolean trustManager, boolean warned) {
        Provider provider = new Provider("Cloud Foundry Container", "1", "") {};
        if (trustManager) {
            provider.put("TrustManagerFactory.PKIX", "absent.Factory");
        }
        Security.addProvider(provider);
        try {
            AppEnv env = AppEnv.builder()
                    .environment(Map.of())
                    .onWarning(ignored -> {})
                    .vcap(Fixtures.services(
                            Fixtures.binding("db", Map.of("uri", "postgres://u:p@h/d?sslmode=" + mode))))
                    .build();

            assertThat(env.getProblems())
                    .hasSize(warned ? 1 : 0)
                    .allMatch(problem -> problem.contains("'db'") && problem.contains("trust_manager_enabled: false"));
        } finally {
            Security.removeProvider(provider.getName());
        }
    }
}
