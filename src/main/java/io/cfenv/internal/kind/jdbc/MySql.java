package io.cfenv.internal.kind.jdbc;

import io.cfenv.internal.connection.TlsFiles;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.recognition.read.BindingFields;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** MySQL, through Connector/J. */
final class MySql extends SqlDialect {
    private static final List<String> MODES =
            List.of("DISABLED", "PREFERRED", "REQUIRED", "VERIFY_CA", "VERIFY_IDENTITY");
    private static final Pattern HOST_MODE = Pattern.compile(
            "(?i)\\(\\s*+(?:sslMode|useSSL)\\s*+=([^(),]*+)\\)|,\\s*+(?:sslMode|useSSL)\\s*+=([^),]*+)");

    MySql() {
        super("mysql", "mysql", "com.mysql.cj.jdbc.Driver", UrlSyntax.ENCODED_QUERY, 3306);
    }

    @Override
    JdbcUrl build(Location location) {
        return location.fields.uri().scheme().endsWith("+srv")
                        && !location.fields.hosts().setting().isPresent()
                ? location.urlWithPath("jdbc:mysql+srv://" + location.hosts())
                : super.build(location);
    }

    @Override
    TlsMode driverMode(JdbcUrl url) {
        String word = url.exactly("sslMode");
        if (word != null) {
            return JdbcTls.ifOneOf(MODES, word);
        }
        // useSSL=true alone only prefers TLS.
        if (!"true".equals(url.exactly("useSSL", "requireSSL"))) {
            return TlsMode.UNSET;
        }
        if ("true".equals(url.exactly("verifyServerCertificate"))) {
            return TlsMode.VERIFY_CA;
        }
        return "true".equals(url.exactly("requireSSL")) ? TlsMode.ENCRYPT : TlsMode.UNSET;
    }

    @Override
    TlsMode switchedOn(JdbcUrl url) {
        return Parse.isYes(url.get("verifyservercertificate"))
                        || (Parse.isYes(url.get("disablesslhostnameverification"))
                                && !Parse.isYes(url.get("trustservercertificate")))
                ? TlsMode.VERIFY_CA
                : TlsMode.ENCRYPT;
    }

    @Override
    void secure(JdbcUrl url, JdbcTls tls) {
        dropModes(url);
        url.add("sslMode", tls.mode.in(MODES));
        if (tls.hasAuthorities()) {
            trust(url, tls);
        }
        if (tls.material.hasClientCertificate()) {
            store(url, "clientCertificateKeyStore", tls.file(TlsFiles.Form.KEY_STORE));
        }
    }

    /** Also those inside {@code address=(...)}, which beat the options. */
    static void dropModes(JdbcUrl url) {
        url.remove(JdbcTls.MODE_OPTIONS);
        url.base(HOST_MODE.matcher(url.base()).replaceAll(""));
    }

    static boolean hasHostMode(JdbcUrl url) {
        return url.base().contains("(") && HOST_MODE.matcher(url.base()).find();
    }

    /** The most that any one host asks for. */
    static TlsMode hostMode(JdbcUrl url) {
        TlsMode mode = TlsMode.UNSET;
        for (Matcher found = HOST_MODE.matcher(url.base()); found.find(); ) {
            mode = mode.orStronger(TlsMode.of(found.group(1) == null ? found.group(2) : found.group(1)));
        }
        return mode;
    }

    @Override
    TlsMode baseMode(JdbcUrl url) {
        return hostMode(url);
    }

    @Override
    boolean hasMode(JdbcUrl url, TlsMode mode) {
        return super.hasMode(url, mode) && !(mode.isOn() && hasHostMode(url));
    }

    @Override
    void translate(JdbcUrl url, BindingFields fields) {
        nameIgnored(url, fields, true);
    }

    @Override
    boolean readsLogin(String written) {
        return written.matches("(?:[^@/?#,()\\[\\]%+\\s]|%\\p{XDigit}{2})*+@");
    }

    private static void store(JdbcUrl url, String prefix, String file) {
        JdbcTls.store(url, prefix + "Url", prefix, Path.of(file).toUri().toString());
    }

    @Override
    List<SqlDialect> drivers() {
        return List.of(this, new MariaDb());
    }

    @Override
    ReactiveClient reactiveClient() {
        return new ReactiveClient(
                "mysql",
                "io.quarkus.reactive.mysql.client.runtime.MySQLPoolRecorder",
                List.of("disabled", "preferred", "required", "verify-ca", "verify-identity"),
                Map.of(),
                false);
    }

    /** With several servers, the driver opens later sockets with the options of the first. */
    @Override
    boolean liftsReadTimeout(JdbcUrl url) {
        return url.base().startsWith("jdbc:mysql://") && servers(url).size() == 1;
    }

    @Override
    Map<String, String> timeouts(int seconds) {
        return Map.of("connectTimeout", seconds + "000", "socketTimeout", seconds + "000");
    }

    @Override
    void trust(JdbcUrl url, JdbcTls tls) {
        if (tls.mode.verifies()) {
            store(url, "trustCertificateKeyStore", tls.file(TlsFiles.Form.TRUST_STORE));
        }
    }
}
