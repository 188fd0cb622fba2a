package io.cfenv.internal.kind.api;

import static io.cfenv.Fixtures.binding;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import io.cfenv.internal.wiring.Wired;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ApiRulesTest {
    private static final Map<String, Object> CLIENT = Map.of(
            "url",
            "https://h.example",
            "client_id",
            "c",
            "client_secret",
            Fixtures.SECRET,
            "token_uri",
            "https://t.example/token");

    private final Wired app = new Wired("OidcClientRecorder");

    @ParameterizedTest
    @ValueSource(strings = {"proxy", "credentials", "tls", "grant", "headers"})
    void aBindingNamedLikeAKeyOfTheDefaultClientGetsAClientOnlyUnderAnotherName(String name) {
        assertThat(app.served(binding(name, CLIENT))).isEmpty();

        app.properties.put("cfenv.autoconfig.api.clients.other", name);
        assertThat(app.served(binding(name, CLIENT)).keySet())
                .isNotEmpty()
                .allMatch(key -> key.startsWith("quarkus.oidc-client.other."));
    }

    @Test
    void severalApisAreNoWarningWhereNoClientWantsTheBinding() {
        assertThat(app.served(binding(
                        "flow", Map.of("endpoints", Map.of("a", "https://a.example", "b", "https://b.example")))))
                .isEmpty();
        assertThat(app.logs).noneMatch(line -> line.startsWith("WARNING"));
    }
}
