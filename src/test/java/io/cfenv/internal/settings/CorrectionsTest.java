package io.cfenv.internal.settings;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.services;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cfenv.CfEnvException;
import io.cfenv.Fixtures;
import io.cfenv.Logs;
import io.cfenv.Service;
import io.cfenv.connection.Connection;
import io.cfenv.internal.runtime.Configs;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.microprofile.config.Config;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrectionsTest {
    private static final String SERVICES = services(
            binding("my-db", Map.of("uri", "postgres://u:p@h:5432/d", "alias", "main")),
            binding("api", Map.of("key", "k")));

    private static String url(Map<String, String> variables, Map<String, String> properties) {
        Map<String, String> all = new HashMap<>(variables);
        all.put("VCAP_SERVICES", SERVICES);
        Config config = Configs.smallRye(all, properties);
        assertThat(config.getPropertyNames()).contains("vcap.jdbc.url");
        return config.getValue("vcap.jdbc.url", String.class);
    }

    @Test
    void variablesAliasesAndQuotesAllNameTheBinding() {
        try (Logs logs = new Logs()) {
            assertThat(url(
                            Map.of(
                                    "CFENV_CONNECTIONS_MY_DB_ADDRESS",
                                    "localhost",
                                    "CFENV_CONNECTIONS_MY_DB_OPTIONS_CURRENT_SCHEMA",
                                    "a b"),
                            Map.of("cfenv.connections.\"main\".tls", "require")))
                    .isEqualTo("jdbc:postgresql://localhost:5432/d?currentSchema=a%20b&sslmode=require");
            assertThat(logs.warnings()).isEmpty();
        }
    }

    @Test
    void theConnectionChangesAndTheCredentialsDoNot() {
        Service service = Fixtures.builder(
                        Path.of("target"),
                        Map.of("VCAP_SERVICES", SERVICES, "CFENV_CONNECTIONS_MAIN_ADDRESS", "a:1,b:2"))
                .build()
                .getService("my-db")
                .orElseThrow();
        assertThat(service.getConnection(Connection.Jdbc.class).orElseThrow().getUrl())
                .isEqualTo("jdbc:postgresql://a:1,b:2/d");
        assertThat(service.getCredentials().getHost()).hasValue("h");
    }

    @ParameterizedTest
    @CsvSource({"kind, 'one of postgresql, '", "tls, 'off, require, verify-ca or verify-full'", "address, host:port"})
    void aBadValueNamesTheSettingAndWhatItAccepts(String part, String accepted) {
        assertThatThrownBy(() -> url(Map.of(), Map.of("cfenv.connections.my-db." + part, "u:" + SECRET + "@h")))
                .isInstanceOf(CfEnvException.class)
                .hasMessageStartingWith("cfenv.connections.my-db." + part + " must be " + accepted)
                .hasMessageNotContaining(SECRET);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            cfenv.connections.mydb.tls       | no binding has that name. Bound: 'my-db', 'api'
            cfenv.connections.api.tls        | set cfenv.connections.api.kind
            cfenv.connections.my-db.adress   | Did you mean cfenv.connections.<name>.kind, .address
            cfenv.autoconfig.datasource.service | Did you mean cfenv.autoconfig.jdbc.service?
            cfenv.autoconfig.mailer.clients.x | Did you mean cfenv.autoconfig.smtp.clients.x?
            cfenv.autoconfig.jdbc.clients.x  | declares no client of that name
            """)
    void aSettingThatChangesNothingGetsAWarning(String key, String warning) {
        try (Logs logs = new Logs()) {
            assertThat(url(Map.of(), Map.of(key, "off"))).isEqualTo("jdbc:postgresql://h:5432/d");
            assertThat(logs.warnings())
                    .singleElement()
                    .asString()
                    .startsWith("WARNING")
                    .contains(warning);
        }
    }
}
