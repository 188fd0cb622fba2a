package io.cfenv.internal.kind.jdbc;

import io.cfenv.internal.connection.TlsFiles;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.recognition.read.BindingFields;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** PostgreSQL, through pgjdbc. */
final class Postgresql extends SqlDialect {
    private static final String JVM_FACTORY = "org.postgresql.ssl.DefaultJavaSSLFactory";
    private static final List<String> MODES = List.of("disable", "prefer", "require", "verify-ca", "verify-full");

    /** pgjdbc's names by the normalised ones of libpq and of other clients. */
    private static final Map<String, String> NAMES = Map.ofEntries(
            Map.entry("applicationname", "ApplicationName"),
            Map.entry("fallbackapplicationname", "ApplicationName"),
            Map.entry("connecttimeout", "connectTimeout"),
            Map.entry("sockettimeout", "socketTimeout"),
            Map.entry("searchpath", "currentSchema"),
            Map.entry("schema", "currentSchema"),
            Map.entry("currentschema", "currentSchema"),
            Map.entry("channelbinding", "channelBinding"),
            Map.entry("gssencmode", "gssEncMode"),
            Map.entry("sslnegotiation", "sslNegotiation"),
            Map.entry("krbsrvname", "kerberosServerName"),
            Map.entry("keepalives", "tcpKeepAlive"),
            Map.entry("loadbalancehosts", "loadBalanceHosts"),
            Map.entry("targetservertype", "targetServerType"),
            Map.entry("targetsessionattrs", "targetServerType"));

    Postgresql() {
        super("postgresql", "postgresql", "org.postgresql.Driver", UrlSyntax.ENCODED_QUERY, 5432);
    }

    /** Spring's bindings keep the server's command-line options in the same field as the driver's. */
    @Override
    void addOption(JdbcUrl url, String option) {
        if (option.startsWith("-")) {
            url.add("options", (Objects.toString(url.exactly("options"), "") + " " + option).strip());
        } else {
            super.addOption(url, option);
        }
    }

    @Override
    String spell(String option) {
        return NAMES.getOrDefault(Spellings.normalise(option), option);
    }

    @Override
    void translate(JdbcUrl url, BindingFields fields) {
        for (Map.Entry<String, String> option : url.options().entrySet()) {
            String name = spell(option.getKey());
            if (!name.equals(option.getKey())) {
                url.removeExactly(option.getKey());
                if (url.exactly(name) == null) {
                    url.add(name, translate(name, option.getValue()));
                }
            }
        }
        // To libpq a CA file makes require verify.
        if (fields.uri().parsed() != null
                && "require".equals(url.exactly("sslmode"))
                && url.exactly("sslrootcert") != null
                && !fields.tls().hasCertificates()) {
            url.add("sslmode", "verify-ca");
        }
        nameIgnored(url, fields, true);
    }

    private static String translate(String name, String value) {
        return switch (name + "=" + value) {
            case "targetServerType=read-write" -> "primary";
            case "targetServerType=read-only", "targetServerType=standby" -> "secondary";
            case "targetServerType=prefer-standby" -> "preferSecondary";
            case "tcpKeepAlive=1", "loadBalanceHosts=random" -> "true";
            case "tcpKeepAlive=0", "loadBalanceHosts=disable" -> "false";
            default -> value;
        };
    }

    @Override
    TlsMode driverMode(JdbcUrl url) {
        String word = url.exactly("sslmode");
        if (word != null) {
            return JdbcTls.ifOneOf(MODES, word);
        }
        return "true".equals(url.exactly("ssl")) || "".equals(url.exactly("ssl")) ? switchedOn(url) : TlsMode.UNSET;
    }

    @Override
    boolean hasMode(JdbcUrl url, TlsMode mode) {
        return super.hasMode(url, mode) && !(mode.verifies() && lacksAuthorities(url));
    }

    /** With no CA named, pgjdbc opens the user's root.crt, and fails where there is none. */
    private static boolean lacksAuthorities(JdbcUrl url) {
        if (url.exactly("sslrootcert", "sslfactory") != null) {
            return "system".equals(url.exactly("sslrootcert"));
        }
        String windows = File.separatorChar == '\\' ? System.getenv("APPDATA") : null;
        return !(windows == null
                        ? new File(System.getProperty("user.home"), ".postgresql/root.crt")
                        : new File(windows, "postgresql/root.crt"))
                .exists();
    }

    @Override
    TlsMode switchedOn(JdbcUrl url) {
        boolean unverified = Objects.toString(url.exactly("sslfactory"), "").endsWith("NonValidatingFactory");
        boolean yes = "".equals(url.exactly("ssl")) || Parse.isYes(url.exactly("ssl"));
        return yes && !unverified ? TlsMode.VERIFY_FULL : TlsMode.ENCRYPT;
    }

    @Override
    void secure(JdbcUrl url, JdbcTls tls) {
        url.remove("ssl");
        url.add("sslmode", tls.mode.in(MODES));
        if (tls.material.isPresent()
                || (tls.mode.verifies()
                        && Objects.toString(url.exactly("sslfactory")).endsWith("NonValidatingFactory"))) {
            url.remove("sslfactory", "sslfactoryarg", "sslhostnameverifier");
        }
        if (tls.mode == TlsMode.OFF) {
            url.remove("sslrootcert", "sslcert", "sslkey");
        }
        // The JVM's factory would drop a client certificate, so with one the JVM's CAs go into a file.
        if (tls.material.isPresent()
                || (tls.mode.verifies() && lacksAuthorities(url) && url.exactly("sslkey") != null)) {
            url.add("sslrootcert", tls.file(TlsFiles.Form.CA_PEM));
        } else if (tls.mode.verifies() && lacksAuthorities(url)) {
            url.remove("sslrootcert");
            url.add("sslfactory", JVM_FACTORY);
        }
        if (tls.material.hasClientCertificate()) {
            url.add("sslcert", tls.file(TlsFiles.Form.CERTIFICATE_PEM));
            url.add("sslkey", tls.file(TlsFiles.Form.KEY_DER));
        }
    }

    @Override
    boolean isNamedBy(String name) {
        return name.equals("pg") || name.equals("pgsql") || super.isNamedBy(name);
    }

    @Override
    ReactiveClient reactiveClient() {
        return new ReactiveClient(
                "postgresql",
                "io.quarkus.reactive.pg.client.runtime.PgPoolRecorder",
                MODES,
                Map.of("currentSchema", "search_path", "ApplicationName", "application_name", "options", "options"),
                true);
    }

    @Override
    boolean liftsReadTimeout(JdbcUrl url) {
        return true;
    }

    @Override
    Map<String, String> timeouts(int seconds) {
        return Map.of("connectTimeout", Integer.toString(seconds), "socketTimeout", Integer.toString(seconds));
    }

    @Override
    List<String> hostOptions() {
        return List.of("host", "pghost");
    }

    @Override
    void trust(JdbcUrl url, JdbcTls tls) {
        if (tls.mode.verifies()) {
            url.remove("sslfactory");
            url.add("sslrootcert", tls.file(TlsFiles.Form.CA_PEM));
        }
    }

    @Override
    boolean hasOwnTrust(JdbcUrl url) {
        return !lacksAuthorities(url) && !JVM_FACTORY.equals(url.exactly("sslfactory"));
    }
}
