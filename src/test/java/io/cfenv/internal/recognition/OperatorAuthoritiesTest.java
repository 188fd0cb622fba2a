package io.cfenv.internal.recognition;

import static io.cfenv.Fixtures.binding;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import io.cfenv.internal.Assembly;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.data.Pem;
import io.cfenv.internal.model.BuildOptions;
import io.cfenv.internal.settings.Settings;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OperatorAuthoritiesTest {
    private static final Map<String, String> REDIS = Map.of("uri", "rediss://:p@h.example");

    @TempDir
    Path folder;

    private final Map<String, String> variables = new HashMap<>();
    private final Map<String, String> settings = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();

    @BeforeEach
    void onThePlatform() {
        Fixtures.write(folder.resolve("trusted-ca-1.crt"), Certificates.CA);
        variables.putAll(Map.of("VCAP_APPLICATION", "{}", "CF_SYSTEM_CERT_PATH", folder.toString()));
    }

    private BasicConnection read(Map<String, ?> credentials) {
        variables.put("VCAP_SERVICES", Fixtures.services(binding("s", credentials)));
        var app = new Assembly(variables, new BuildOptions(), getClass().getClassLoader(), warnings::add)
                .snapshot(new Settings(settings));
        return app.catalog().recognitionOf(app.bindings().find("s")).connection();
    }

    @Test
    void aBindingsOwnAuthorityStaysTheOnlyOne() throws Exception {
        assertThat(Pem.certificates(read(Map.of("uri", REDIS.get("uri"), "ca", Certificates.OTHER_CA))
                        .tls()
                        .authorities()))
                .containsExactly(Pem.certificates(Certificates.OTHER_CA));
        assertThat(read(REDIS).getCaCertificate()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"laptop", "off", "plain", "no folder"})
    void theyAreLeftOut(String reason) {
        assertThat(read(REDIS).tls().hasOperators()).isTrue();
        switch (reason) {
            case "laptop" -> variables.remove("VCAP_APPLICATION");
            case "off" -> settings.put("cfenv.autoconfig.operator-cas.enabled", "false");
            case "no folder" ->
                variables.put("CF_SYSTEM_CERT_PATH", folder.resolve("gone").toString());
            default -> {}
        }

        assertThat(read(reason.equals("plain") ? Map.of("uri", "redis://h.example") : REDIS)
                        .tls()
                        .hasOperators())
                .isFalse();
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void aBundleIsReadAsPeopleSaveItAndAnotherFileIsNamed(String charset) throws Exception {
        Files.writeString(
                folder.resolve("trusted-ca-1.crt"),
                ("\uFEFF# Ours\n" + Certificates.CA + Certificates.OTHER_CA).replace("\n", "\r\n"),
                Charset.forName(charset));
        Fixtures.write(folder.resolve("cut.crt"), Certificates.CA.substring(0, 200));

        assertThat(Pem.certificates(read(REDIS).tls().authorities()))
                .contains(Pem.certificates(Certificates.CA + Certificates.OTHER_CA));
        assertThat(warnings).singleElement().asString().startsWith("cut.crt in CF_SYSTEM_CERT_PATH is no certificate");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "jdbc:postgresql://h/d?sslmode=verify-full                            | sslrootcert=",
                "jdbc:postgresql://h/d?sslmode=verify-ca&sslrootcert=system           | sslrootcert=",
                "jdbc:postgresql://h/d?sslmode=require                                |",
                "jdbc:postgresql://h/d?sslmode=verify-full&sslrootcert=own.pem        |",
                "jdbc:mysql://h/d?sslMode=VERIFY_IDENTITY                             | trustCertificateKeyStoreUrl=",
                "jdbc:mysql://h/d?useSSL=true&verifyServerCertificate=true            | trustCertificateKeyStoreUrl=",
                "jdbc:mysql://h/d?sslMode=REQUIRED                                    |",
                "jdbc:mysql://h/d?sslMode=VERIFY_CA&trustCertificateKeyStoreUrl=own   |",
                "jdbc:mariadb://h/d?sslMode=verify-full                               | serverSslCert=",
                "jdbc:mariadb://h/d?sslMode=verify-full&serverSslCert=own.pem         |",
                "jdbc:sqlserver://h;encrypt=true;trustServerCertificate=false         | trustStore=",
                "jdbc:sqlserver://h;encrypt=true;trustServerCertificate=true          |",
                "jdbc:sap://h:443?encrypt=true                                        | trustStore=",
                "jdbc:db2://h:50001/d:sslConnection=true;                             | sslTrustStoreLocation=",
                "jdbc:oracle:thin:@tcps://h:2484/d                                    | javax.net.ssl.trustStore="
            })
    void aDriverThatVerifiesGetsThemUnlessItsUrlHasItsOwn(String url, String option) {
        String with = read(Map.of("jdbcUrl", url)).asMap().get("url");
        variables.remove("CF_SYSTEM_CERT_PATH");
        String without = read(Map.of("jdbcUrl", url)).asMap().get("url");

        if (option == null) {
            assertThat(with).isEqualTo(without);
        } else {
            assertThat(with)
                    .contains(option)
                    .containsPattern("-ca.pem|-trust.p12")
                    .doesNotContain("sslfactory");
        }
    }
}
