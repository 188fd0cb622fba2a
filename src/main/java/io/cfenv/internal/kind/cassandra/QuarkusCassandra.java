package io.cfenv.internal.kind.cassandra;

import io.cfenv.CfEnvException;
import io.cfenv.internal.report.Statement;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Client;
import io.cfenv.internal.wiring.SoleClient;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** DataStax's cassandra-quarkus-client. */
final class QuarkusCassandra extends SoleClient<CassandraConnection> {
    private static final String TLS = "datastax-java-driver.advanced.ssl-engine-factory.class";

    /** The driver's own file, which no config source shows, without its comments. */
    private final String file;

    QuarkusCassandra(AutoConfiguration app) {
        super(
                app,
                CassandraConnection.class,
                "quarkus.cassandra.",
                CassandraKind.QUARKUS,
                "Cassandra",
                "contact-points");
        this.file = (app.resource("application.conf") + "\n" + app.resource("application.json"))
                .replaceAll("(?m)^\\s*+(#|//).*+", "");
    }

    @Override
    protected Map<String, String> addressesElsewhere(Client client) {
        Matcher points = Pattern.compile("(?:contact-points|secure-connect-bundle)\"?\\s*+[=:]\\s*+(\\[[^]]*+]|.++)")
                .matcher(file);
        StringJoiner all = new StringJoiner(",");
        while (points.find()) {
            all.add(points.group(1)
                    .strip()
                    .replaceAll("^\\[|]$|[\" ]", "")
                    .strip()
                    .replaceAll("[,\\s]++", ","));
        }
        return Map.of("the driver's application.conf", all.toString());
    }

    @Override
    protected List<String> ownWiringKeys(Client client) {
        return client.keys("cloud.secure-connect-bundle");
    }

    @Override
    protected Map<String, String> keys(Client client, CassandraConnection cassandra) {
        String prefix = client.prefix();
        // The driver reads this from its own config, which takes system properties and none of our keys.
        boolean ownTls = System.getProperty(TLS) != null || file.contains("ssl-engine-factory");
        if (cassandra.getPassword().isEmpty() && file.contains("password")) {
            throw new CfEnvException(
                    "it has no login, and that in application.conf would go to its server; remove that");
        }
        if (cassandra.isTls() && !ownTls) {
            throw new CfEnvException("it asks for TLS, which the extension has no key for; start with -D" + TLS
                    + "=DefaultSslEngineFactory");
        }
        if (cassandra.getDatacenter().isEmpty() && app.view().value(prefix + "local-datacenter") == null) {
            throw new CfEnvException("the client needs a data centre, and it names none; set "
                    + cassandra.setting("options.datacenter"));
        }
        if (cassandra.tls().isPresent()) {
            app.warn(
                    Statement.of(
                            "certificates-not-given",
                            "Quarkus' Cassandra client has no key for the binding's certificates. Put them in the stores of its ssl-engine-factory."));
        }
        Map<String, String> keys = new LinkedHashMap<>();
        app.putList(keys, prefix + "contact-points", cassandra.getContactPoints());
        cassandra.getDatacenter().ifPresent(name -> keys.put(prefix + "local-datacenter", name));
        cassandra.getKeyspace().ifPresent(name -> keys.put(prefix + "keyspace", name));
        keys.put(prefix + "auth.username", cassandra.getUsername().orElse(""));
        keys.put(prefix + "auth.password", cassandra.getPassword().orElse(""));
        return keys;
    }

    @Override
    protected boolean takesAuthorities() {
        return false;
    }
}
