package io.cfenv.internal.recognition.audit;

import io.cfenv.internal.report.Statement;
import java.security.Provider;
import java.security.Security;

/** The Java buildpack's security provider adds the container's CAs to every trust store, a binding's included. */
public final class BuildpackTrust {
    public static Statement problem(String binding) {
        return Statement.of(
                "widened-trust",
                "Binding '{}': verify-ca checks no name, and the buildpack's security provider also trusts every public CA, so any"
                        + " public certificate passes. Set JBP_CONFIG_CONTAINER_SECURITY_PROVIDER to '{trust_manager_enabled: false}' and restage.",
                binding);
    }

    private BuildpackTrust() {}

    /** When it is turned off, the provider stays and offers no trust manager. */
    public static boolean isWidened() {
        Provider provider = Security.getProvider("Cloud Foundry Container");
        return provider != null && provider.getService("TrustManagerFactory", "PKIX") != null;
    }
}
