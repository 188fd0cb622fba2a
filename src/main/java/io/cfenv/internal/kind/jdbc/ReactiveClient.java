package io.cfenv.internal.kind.jdbc;

import io.cfenv.internal.connection.TlsFiles;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.report.Statement;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.QuarkusTls;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * A Vert.x SQL client, as Quarkus configures it.
 *
 * @param scheme of its URLs, and its part of Quarkus' keys
 * @param marker a class of its extension
 * @param modes its words for {@link TlsMode}, weakest first
 * @param options its names for the JDBC driver's options
 * @param likeLibpq whether the JDBC driver takes TLS if offered, and the user's name for a missing database
 */
record ReactiveClient(
        String scheme, String marker, List<String> modes, Map<String, String> options, boolean likeLibpq) {
    void putKeys(Map<String, String> keys, String prefix, JdbcConnection database, AutoConfiguration app) {
        app.putList(keys, prefix + "url", urls(prefix, database, app));
        TlsMode mode = database.mode();
        String modeKey = prefix + scheme + ".ssl-mode";
        if (mode != TlsMode.UNSET) {
            keys.put(modeKey, mode.in(modes));
        } else if (likeLibpq
                && app.view().value(modeKey) == null
                && !"disable".equals(database.options().get("sslmode"))) {
            // Unverified, as in the JDBC driver: the alternative is plain text.
            keys.put(modeKey, mode.in(modes));
            keys.put(prefix + "trust-all", "true");
        }
        if (mode == TlsMode.ENCRYPT && database.modeIsSet) {
            keys.put(prefix + "trust-all", "true");
        }
        if (mode.verifies()) {
            keys.put(prefix + "trust-all", "false");
            keys.put(prefix + "hostname-verification-algorithm", mode == TlsMode.VERIFY_FULL ? "HTTPS" : "NONE");
            QuarkusTls.putPfx(keys, prefix + "trust-certificate-pfx", database.tls(), TlsFiles.Form.TRUST_STORE);
        }
        if (mode == TlsMode.ENCRYPT && database.tls().hasOperators()) {
            QuarkusTls.putPfx(keys, prefix + "trust-certificate-pfx", database.tls(), TlsFiles.Form.TRUST_STORE);
        }
        if (database.tls().hasClientCertificate()) {
            QuarkusTls.putPfx(keys, prefix + "key-certificate-pfx", database.tls(), TlsFiles.Form.KEY_STORE);
        }
    }

    /** Vert.x takes the hosts in turns, so a write could reach a replica. */
    static boolean getsOnlyFirstHost(JdbcConnection database) {
        return database.servers().size() > 1
                && !"any".equals(database.options().getOrDefault("targetServerType", "any"));
    }

    private List<String> urls(String prefix, JdbcConnection database, AutoConfiguration app) {
        String named = database.database();
        String name = named.isEmpty() && likeLibpq ? database.getUsername().orElse("") : named;
        // Vert.x refuses a URL that ends in a slash.
        String path = name.isEmpty() ? "" : "/" + Percent.encode(name, "");
        StringJoiner query = new StringJoiner("&", "?", "").setEmptyValue("");
        List<String> dropped = new ArrayList<>();
        for (Map.Entry<String, String> option : database.options().entrySet()) {
            if (options.containsKey(option.getKey())) {
                query.add(options.get(option.getKey()) + "=" + Percent.encode(option.getValue(), ""));
            } else if (!JdbcTls.isOurs(option.getKey())) {
                dropped.add(option.getKey());
            }
        }
        List<String> hosts = database.servers();
        boolean firstOnly = getsOnlyFirstHost(database);
        if (!dropped.isEmpty()) {
            app.warn(Statement.of(
                    "options-not-taken",
                    "{}url cannot take the binding's options {}{text}. Set the reactive client's own keys for them.",
                    prefix,
                    dropped,
                    firstOnly ? ", and gets only its first host" : ""));
        }
        List<String> urls = new ArrayList<>();
        for (String host : firstOnly ? hosts.subList(0, 1) : hosts) {
            urls.add(scheme + "://" + host + path + query);
        }
        return urls;
    }
}
