package io.cfenv.internal.recognition;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.services;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.AppEnv;
import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import io.cfenv.connection.Connection;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.TlsFiles;
import io.cfenv.internal.connection.TlsMaterial;
import io.cfenv.internal.wiring.Wired;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A secret goes nowhere less safely than its binding demands. */
class SecretsTravelSafelyTest {
    private static Optional<Connection> connect(
            Map<String, ?> credentials, String tag, String tls, List<String> problems) {
        AppEnv env = Fixtures.builder(
                        Path.of("target"),
                        Map.of(
                                "VCAP_SERVICES",
                                services(binding("s", credentials, tag)),
                                "CFENV_CONNECTIONS_S_TLS",
                                tls))
                .build();
        problems.addAll(env.getProblems());
        return env.getService("s").orElseThrow().getConnection();
    }

    @ParameterizedTest
    @CsvSource({"api, url", "oidc, issuer", "opensearch, uris"})
    void whereTlsIsDemandedNoUrlOfTheConnectionIsPlain(String kind, String addressField) {
        Random random = new Random(3);
        int demanded = 0;
        for (int i = 0; i < 300; i++) {
            Map<String, Object> credentials = new HashMap<>(Map.of("client_id", "c", "client_secret", SECRET));
            for (String field : List.of(addressField, "token_uri", "jwks_uri", "userinfo_uri", "uri_1")) {
                if (field.equals(addressField) || random.nextBoolean()) {
                    credentials.put(
                            field,
                            (random.nextInt(3) == 0 ? "http://" : "https://")
                                    + (random.nextBoolean() ? "127.0.0.1:1/" : "h.example/")
                                    + field);
                }
            }
            boolean ca = random.nextInt(3) == 0;
            credentials.put("ca", ca ? Certificates.CA : "");
            String tls = random.nextInt(3) == 0 ? "verify-full" : "";
            List<String> problems = new ArrayList<>();
            Optional<Connection> connection = connect(credentials, kind, tls, problems);

            if (connection.isEmpty()) {
                assertThat(problems).as("%s", credentials).anyMatch(line -> line.contains("cfenv.connections.s."));
            } else if (ca
                    || !tls.isEmpty()
                    || credentials.get(addressField).toString().startsWith("https")) {
                assertThat(connection.get().asMap().values())
                        .as("%s", credentials)
                        .noneMatch(value -> value.contains("http://"));
                demanded++;
            }
        }
        assertThat(demanded).isGreaterThan(50);
    }

    @Test
    void aTokenClientGetsNoPlainUrlAndTheWarningNamesTheSetting() {
        Wired app = new Wired("OidcClientRecorder");
        Map<String, Object> rules = binding(
                "rules",
                Map.of(
                        "url",
                        "https://h.example",
                        "client_id",
                        "c",
                        "client_secret",
                        SECRET,
                        "token_uri",
                        "http://127.0.0.1:1/token"));

        assertThat(app.served(rules)).isEmpty();
        assertThat(app.logs)
                .filteredOn(line -> line.startsWith("WARNING"))
                .singleElement()
                .asString()
                .contains("cfenv.connections.rules.options.token-uri");

        app.properties.put("cfenv.connections.rules.options.token-uri", "https://127.0.0.1:1/token");
        assertThat(app.served(rules))
                .containsEntry("quarkus.oidc-client.rules.token-path", "https://127.0.0.1:1/token");
    }

    @ParameterizedTest
    @CsvSource({"api, true", "api, false", "oidc, false"})
    void anOAuthClientsOwnCertificateIsNeverTheCa(String kind, boolean inSection) {
        Map<String, Object> client = Map.of(
                "clientid",
                "c",
                "certificate",
                Certificates.certificate("client"),
                "url",
                "https://t.example",
                "issuer",
                "https://t.example");
        Map<String, Object> credentials =
                new HashMap<>(inSection ? Map.of("url", "https://h.example", "uaa", client) : client);

        assertThat(connect(credentials, kind, "", new ArrayList<>())
                        .orElseThrow()
                        .getCaCertificate())
                .isEmpty();
        credentials.put("ca", Certificates.CA);
        assertThat(connect(credentials, kind, "", new ArrayList<>())
                        .orElseThrow()
                        .getCaCertificate())
                .hasValue(Certificates.CA);
    }

    @Test
    void theFolderOfCertificatesIsPrivateAgainAfterACleanerRemovedIt() throws IOException {
        TlsFiles files = new TlsFiles(null);
        TlsMaterial tls =
                ((BasicConnection) Fixtures.jdbc(Map.of("uri", "postgres://h/d", "ca", Certificates.CA))).tls();
        Path file = Path.of(files.path(tls, TlsFiles.Form.CA_PEM));
        Files.delete(file);
        Files.delete(file.getParent());

        assertThat(files.path(tls, TlsFiles.Form.CA_PEM)).isEqualTo(file.toString());
        assertThat(Files.getPosixFilePermissions(file.getParent()))
                .isEqualTo(PosixFilePermissions.fromString("rwx------"));

        // As if another user had taken the name in the meantime.
        Files.setPosixFilePermissions(file.getParent(), PosixFilePermissions.fromString("rwxrwxrwx"));
        assertThat(Path.of(files.path(tls, TlsFiles.Form.CA_PEM)))
                .hasContent(Certificates.CA)
                .isNotEqualTo(file);
    }
}
