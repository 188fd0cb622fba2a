package io.cfenv.internal.settings;

import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.services;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cfenv.AppEnv;
import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import io.cfenv.connection.Connection;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A setting may name a file of certificates, and a binding may not. */
class CertificateFilesTest {
    @TempDir
    Path folder;

    private AppEnv app(Map<String, ?> credentials, Map<String, String> options) {
        Map<String, String> variables = new HashMap<>(Map.of("VCAP_SERVICES", services(binding("s", credentials))));
        options.forEach((name, value) -> variables.put("CFENV_CONNECTIONS_S_OPTIONS_" + name, value));
        return Fixtures.builder(folder, variables).build();
    }

    private String file(String name, String text) {
        return Fixtures.write(folder.resolve(name), text).toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"redis://h", "mysql://h/d", "mongodb://h/d", "postgres://h/d", "amqp://h", "https://h"})
    void theFilesAreReadForEveryKindAsWindowsSavesThemToo(String uri) {
        AppEnv app = app(
                Map.of("uri", uri),
                Map.of(
                        "CA",
                        file("ca.crt", "\uFEFF" + Certificates.CA.replace("\n", "\r\n")),
                        "CLIENT_CERT",
                        file("c.crt", Certificates.certificate("client")),
                        "CLIENT_KEY",
                        file("c.key", Certificates.key("client"))));
        Connection connection =
                app.getService("s").orElseThrow().getConnection().orElseThrow();

        assertThat(connection.getCaCertificate()).hasValue(Certificates.CA);
        assertThat(connection.getClientKey()).hasValue(Certificates.key("client"));
        assertThat(connection.asMap().toString()).doesNotContain("ca.crt", "BEGIN");
        assertThat(app.getProblems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ca", "ca_certificate", "my_root_ca"})
    void aCaThatASettingReplacesGetsNoWarning(String field) {
        AppEnv app = app(
                Map.of("uri", "rediss://h", field, Certificates.OTHER_CA),
                Map.of("CA", file("ca.crt", Certificates.CA)));

        assertThat(app.getService("s")
                        .orElseThrow()
                        .getConnection()
                        .orElseThrow()
                        .getCaCertificate())
                .hasValue(Certificates.CA);
        assertThat(app.getProblems()).isEmpty();
    }

    @Test
    void anUnreadableOneIsAnError() {
        assertThatThrownBy(() -> app(Map.of("uri", "redis://h"), Map.of("CA", folder + "/absent")))
                .hasMessageContainingAll("options.ca", "no such file");
        assertThatThrownBy(() -> app(Map.of("uri", "redis://h"), Map.of("CA", file("text", "hello"))))
                .hasMessageContaining("no PEM text");
    }

    @Test
    void aPathInABindingIsNotRead() {
        AppEnv app = app(Map.of("uri", "redis://h", "ca", file("ca.crt", Certificates.CA)), Map.of());

        assertThat(app.getService("s").orElseThrow().getConnection()).isEmpty();
        assertThat(app.getProblems()).singleElement().asString().contains("not a certificate in PEM form");
    }
}
