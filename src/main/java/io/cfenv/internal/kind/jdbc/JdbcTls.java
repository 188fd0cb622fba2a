package io.cfenv.internal.kind.jdbc;

import io.cfenv.internal.connection.TlsFiles;
import io.cfenv.internal.connection.TlsMaterial;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.connection.TlsRequests;
import io.cfenv.internal.data.Pem;
import io.cfenv.internal.data.Spellings;
import java.util.List;
import java.util.Map;

/** The TLS that a URL is to have, with the steps that drivers share. */
final class JdbcTls {
    /** The options that say how much TLS to use, normalised. */
    static final List<String> MODE_OPTIONS = List.of(
            "sslmode",
            "ssl",
            "usessl",
            "requiressl",
            "verifyservercertificate",
            "trustservercertificate",
            "disablesslhostnameverification");

    final TlsMode mode;

    /** Whether a setting says to verify nothing. A binding's bare request leaves the driver's own default. */
    final boolean unverified;

    final TlsMaterial material;
    private final TlsFiles files;

    JdbcTls(TlsMode mode, boolean isSet, TlsMaterial material, TlsFiles files) {
        this.mode = mode;
        this.unverified = isSet && mode == TlsMode.ENCRYPT;
        this.material = material;
        this.files = files;
    }

    /** What the writer of a URL meant, in whichever driver's words. */
    static TlsMode meant(SqlDialect dialect, JdbcUrl url) {
        Spellings options = url.spellings();
        TlsMode asked = TlsRequests.inOptions(options);
        boolean bySwitch = asked.isOn() && options.text("sslmode") == null;
        return dialect.driverMode(url)
                .orStronger(dialect.baseMode(url))
                .orStronger(asked)
                .orStronger(bySwitch ? dialect.switchedOn(url) : TlsMode.UNSET);
    }

    /** The mode that a word names, where it is one of the driver's own. */
    static TlsMode ifOneOf(List<String> modes, String word) {
        return TlsMode.of(word).in(modes).equalsIgnoreCase(word) ? TlsMode.of(word) : TlsMode.UNSET;
    }

    /** Whether an option is about TLS, which is set up anew in the words of each driver. */
    static boolean isOurs(String option) {
        String name = Spellings.normalise(option);
        return MODE_OPTIONS.contains(name) || TlsRequests.isRequest(name);
    }

    /** Whether the binding's own authorities are to be given to the driver. */
    boolean hasAuthorities() {
        return material.isPresent() && mode.verifies();
    }

    /** Drops inline certificates, which no driver can read and which are in files by now. */
    static void dropPem(JdbcUrl url) {
        for (Map.Entry<String, String> option : url.options().entrySet()) {
            if (Pem.mayBeIn(option.getValue())) {
                url.removeExactly(option.getKey());
            }
        }
    }

    String file(TlsFiles.Form form) {
        return files.path(material, form);
    }

    void trustStore(JdbcUrl url, String option, String prefix) {
        store(url, option, prefix, file(TlsFiles.Form.TRUST_STORE));
    }

    void keyStore(JdbcUrl url, String option, String prefix) {
        if (material.hasClientCertificate()) {
            store(url, option, prefix, file(TlsFiles.Form.KEY_STORE));
        }
    }

    static void store(JdbcUrl url, String option, String prefix, String location) {
        url.add(option, location);
        url.add(prefix + "Type", "PKCS12");
        url.add(prefix + "Password", TlsFiles.STORE_PASSWORD);
    }
}
