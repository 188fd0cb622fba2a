package io.cfenv.internal.kind.jdbc;

import static io.cfenv.Certificates.CA;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import io.cfenv.internal.connection.TlsFiles;
import io.cfenv.internal.connection.TlsFiles.Form;
import io.cfenv.internal.data.Pem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.KeyStore;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TlsTest {
    private static JdbcConnection database(Map<String, ?> more) {
        Map<String, Object> credentials = new HashMap<>(Map.of("uri", "postgres://h/d"));
        credentials.putAll(more);
        return (JdbcConnection) Fixtures.withServices(Fixtures.services(Fixtures.binding("s", credentials)))
                .getService("s")
                .orElseThrow()
                .getConnection()
                .orElseThrow();
    }

    static Stream<Map<String, ?>> authorities() {
        return Stream.of(
                Map.of("sslrootcert", CA, "sslcert", Certificates.OTHER_CA),
                Map.of("sslcert", CA.replace("\n", "\r\n")),
                Map.of("CaCert", CA.replace("\n", "\\n")),
                Map.of("cacrt", CA.replace("\n", " ")),
                Map.of("ca", List.of(CA)),
                Map.of("tls", Map.of("cert", Map.of("ca", CA))),
                Map.of(
                        "certificate",
                        Map.of("certificate_base64", Base64.getEncoder().encodeToString(CA.getBytes(UTF_8)))));
    }

    @ParameterizedTest
    @MethodSource("authorities")
    void aCaIsFoundAndUsedHoweverItIsWritten(Map<String, ?> credentials) throws IOException {
        JdbcConnection connection = database(credentials);

        assertThat(connection.getCaCertificate()).hasValue(CA);
        assertThat(connection.getClientCertificate()).isEmpty();
        String prefix = "jdbc:postgresql://h/d?sslmode=verify-full&sslrootcert=";
        assertThat(connection.getUrl()).startsWith(prefix);
        Path file = Path.of(connection.getUrl().substring(prefix.length()));
        assertThat(file).hasContent(CA);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file.getParent())))
                .isEqualTo("rwx------");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            jdbc:postgresql://h/d?password=a%2b&sslmode=disable&sslfactory=x.NonValidatingFactory | jdbc:postgresql://h/d?password=a%2b&sslmode=verify-full&sslrootcert=
            jdbc:postgresql://h/d?sslmode=verify-ca                      | jdbc:postgresql://h/d?sslmode=verify-ca&sslrootcert=
            jdbc:mysql://h/d?user=u&password=p&useSSL=false              | jdbc:mysql://h/d?user=u&password=p&sslMode=VERIFY_IDENTITY&trust
            jdbc:sqlserver://h;password={a;b};trustServerCertificate=true | jdbc:sqlserver://h;password={a;b};encrypt=true;trustServerCertificate=false;trust
            """)
    void aCaRaisesTheBrokersUrlAndLeavesItsCredentials(String url, String expected) {
        assertThat(database(Map.of("jdbcUrl", url, "ca", CA)).getUrl()).startsWith(expected);
    }

    @Test
    void aClientCertificateAloneIsVerifiedAgainstTheJvmsAuthorities() throws IOException {
        JdbcConnection connection =
                database(Map.of("sslcert", Certificates.certificate("client"), "sslkey", Certificates.key("client")));

        assertThat(connection.getUrl()).contains("sslmode=verify-full", "sslrootcert=", "sslcert=", "sslkey=");
        assertThat(Files.readString(Path.of(TlsFiles.TEMPORARY.path(connection.tls(), Form.CA_PEM)))
                        .split("BEGIN"))
                .hasSizeGreaterThan(10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"RSA", "EC"})
    void openSslsOwnKeyFormsAreRead(String algorithm, @TempDir Path folder) throws Exception {
        Path file = folder.resolve("keys.p12");
        Certificates.keytool(file, algorithm, "k");
        KeyStore store = KeyStore.getInstance(file.toFile(), Certificates.PASSWORD);
        byte[] pkcs8 = store.getKey("k", Certificates.PASSWORD).getEncoded();
        // OpenSSL's form is the last element of PKCS #8, after headers of these lengths.
        byte[] inner = Arrays.copyOfRange(pkcs8, algorithm.equals("RSA") ? 26 : pkcs8[6] + 9, pkcs8.length);

        assertThat(Pem.privateKey(Certificates.pem(algorithm + " PRIVATE KEY", inner), store.getCertificate("k"))
                        .getEncoded())
                .isEqualTo(pkcs8);
    }
}
