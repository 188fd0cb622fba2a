package io.cfenv.internal.kind.jdbc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.mysql.cj.conf.ConnectionUrl;
import com.mysql.cj.conf.DefaultPropertySet;
import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.Map;
import java.util.Properties;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mariadb.jdbc.Configuration;
import org.mariadb.jdbc.export.SslMode;

/**
 * The real drivers on the URLs that we build, against a listener on loopback that speaks nothing but TLS. That shows
 * the address and the certificates being used, for engines that have no server here.
 */
class JdbcDriversTest {
    private static String url(Map<String, ?> credentials) {
        return Fixtures.jdbc(credentials).getUrl();
    }

    /** Starts a connection that is bound to fail. */
    private static void dial(String url) throws SQLException {
        java.sql.Driver driver = DriverManager.getDriver(url);
        Properties login = new Properties();
        login.putAll(Map.of("user", "u", "password", "p"));
        Thread thread = new Thread(() -> catchThrowable(() -> driver.connect(url, login)));
        thread.setDaemon(true);
        thread.start();
    }

    @ParameterizedTest
    @ValueSource(strings = {"postgres", "mysql", "mariadb", "sqlserver", "oracle", "db2", "hana"})
    void theDriverAcceptsTheUrlAndDialsItsAddress(String scheme) throws Exception {
        try (ServerSocket listener = listen()) {
            dial(url(Map.of("uri", scheme + "://u:p@127.0.0.1:" + listener.getLocalPort() + "/d")));

            try (Socket dialled = listener.accept()) {
                assertThat(dialled.getInetAddress().isLoopbackAddress()).isTrue();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"sqlserver://%s;encrypt=strict", "oracle://%s/shop", "db2://%s/d", "hana://%s"})
    void theDriverTrustsOnlyTheBindingsCa(String uri) throws Exception {
        assertThat(sendsData(uri, Certificates.CA)).as("with the right CA").isTrue();
        assertThat(sendsData(uri, Certificates.OTHER_CA)).as("with a wrong CA").isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "oracle://%s/tcpshop?encrypt=true",
                "db2://%s/d?encrypt=true",
                "db2://%s/d?sslConnection=on",
                "hana://%s?sslConnection=true",
                "hana://%s?encrypt=required",
                "hana://%s?ENCRYPT=TRUE",
                "db2://%s/d?sslconnection=true"
            })
    void aRequestForTlsInWordsThatTheDriverIgnoresStillStartsAHandshake(String uri) throws Exception {
        try (ServerSocket listener = listen()) {
            dial(url(Map.of("uri", uri.formatted("127.0.0.1:" + listener.getLocalPort()))));

            try (Socket dialled = listener.accept()) {
                dialled.setSoTimeout(60_000);
                assertThat(dialled.getInputStream().read())
                        .as("the type of a TLS handshake record")
                        .isEqualTo(0x16);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "useSSL=true, VERIFY_FULL",
        "useSSL=1, VERIFY_FULL",
        "useSSL=TRUE, VERIFY_FULL",
        "useSSL=true&trustServerCertificate=1, TRUST",
        "useSSL=yes, VERIFY_FULL",
        "useSSL=true&disableSslHostnameVerification=true, VERIFY_CA",
        "requireSSL=true, TRUST",
        "sslMode=VERIFY_IDENTITY, VERIFY_FULL"
    })
    void mariaDbsDriverGetsNoLessTlsThanTheOptionsMean(String options, SslMode expected) throws SQLException {
        assertThat(Configuration.parse(url(Map.of("uri", "mariadb://h/d?" + options)))
                        .sslMode())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({
        "useSSL=yes&verifyServerCertificate=yes, VERIFY_CA",
        "ssl=true&verifyServerCertificate=true, VERIFY_CA",
        "useSSL=true&verifyServerCertificate=true, VERIFY_CA",
        "useSSL=true, REQUIRED",
        "useSSL=false&requireSSL=true, REQUIRED",
        "useSSL=false&verifyServerCertificate=true, DISABLED"
    })
    void mySqlsDriverGetsNoLessTlsThanTheOptionsMean(String options, String expected) {
        String url = url(Map.of("uri", "mysql://h/d?" + options));
        DefaultPropertySet read = new DefaultPropertySet();
        read.initializeProperties(
                ConnectionUrl.getConnectionUrlInstance(url, null).getConnectionArgumentsAsProperties());

        assertThat(read.getEnumProperty("sslMode").getStringValue()).isEqualTo(expected);
    }

    /** The server's certificate names 127.0.0.1, and not localhost. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "jdbc:oracle:thin:@(DESCRIPTION=(ADDRESS=(PROTOCOL=TCP)(HOST=NAME)(PORT=%2$d))(CONNECT_DATA=(SERVICE_NAME=s))(SECURITY=(SSL_SERVER_DN_MATCH=no)))",
                "jdbc:oracle:thin:@//NAME:%2$d/shop?ssl_server_dn_match=false",
                "jdbc:sap://NAME:%2$d/?hostNameInCertificate=*&validateCertificate=false"
            })
    void anOptionCannotUndoTheCheckOfTheName(String uri) throws Exception {
        assertThat(sendsData(uri.replace("NAME", "127.0.0.1"), Certificates.CA))
                .as("with the right name")
                .isTrue();
        assertThat(sendsData(uri.replace("NAME", "localhost"), Certificates.CA))
                .as("with a wrong name")
                .isFalse();
    }

    @Test
    void hanaLeavesTheNameUncheckedUnderVerifyCa() throws Exception {
        assertThat(sendsData("hana://localhost:%2$d?sslmode=verify-ca", Certificates.CA))
                .isTrue();
        assertThat(sendsData("hana://localhost:%2$d?sslmode=verify-ca", Certificates.OTHER_CA))
                .isFalse();
    }

    @Test
    void db2TakesTheRuntimesUrlWithTheLoginApart() throws Exception {
        try (ServerSocket listener = listen()) {
            String own = "jdbc:db2://127.0.0.1:" + listener.getLocalPort() + "/D:user=u;password=p;";
            JdbcConnection database = (JdbcConnection) Fixtures.jdbc(Map.of("jdbcUrl", own));
            assertThat(database.getUrl()).isEqualTo(own);
            assertThatThrownBy(() -> DriverManager.getConnection(own, "u", "other"))
                    .hasMessageContaining("-4461");
            dial(database.url(database.dialect));
            try (Socket dialled = listener.accept()) {
                assertThat(dialled.isConnected()).isTrue();
            }
        }
    }

    private static ServerSocket listen() throws IOException {
        ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
        listener.setSoTimeout(60_000);
        return listener;
    }

    private static boolean sendsData(String uri, String ca) throws Exception {
        SSLContext tls = Certificates.serverContext();
        try (ServerSocket listener =
                tls.getServerSocketFactory().createServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            listener.setSoTimeout(60_000);
            dial(url(Certificates.with(
                    ca,
                    Map.of("uri", uri.formatted("127.0.0.1:" + listener.getLocalPort(), listener.getLocalPort())))));
            try (Socket dialled = listener.accept()) {
                dialled.setSoTimeout(60_000);
                return dialled.getInputStream().read() >= 0;
            } catch (javax.net.ssl.SSLException | java.net.SocketException refused) {
                return false;
            }
        }
    }
}
