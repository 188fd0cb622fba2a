package io.cfenv.internal.kind.cassandra;

import static io.cfenv.internal.connection.Field.PASSWORD;

import io.cfenv.internal.check.Attempt;
import io.cfenv.internal.check.Failure;
import io.cfenv.internal.check.Library;
import io.cfenv.internal.check.Library.Ref;
import io.cfenv.internal.check.Library.Thrown;
import io.cfenv.internal.check.Probe;
import io.cfenv.internal.check.Wire;
import io.cfenv.internal.connection.TlsMode;
import java.io.IOException;
import java.net.ProtocolException;
import java.security.GeneralSecurityException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Opens a session through java-driver-core 4, and reads the node's own row, which every user may. */
final class CassandraProbe implements Probe {
    /** Version 4, no flags, stream 1, OPTIONS, no body. */
    private static final byte[] OPTIONS = {4, 0, 0, 1, 5, 0, 0, 0, 0};

    private static final int ERROR = 0;
    private static final int SUPPORTED = 6;

    /** Quarkus' client has TLS from the driver's own config, with stores that only the driver knows. */
    private static boolean hasOwnTls(Attempt attempt) {
        return attempt.connection.mode().isOn() && !attempt.target.client().isEmpty();
    }

    @Override
    public boolean greet(Wire wire, Attempt attempt) throws IOException {
        if (!attempt.connection.mode().isOn() && attempt.target.client().isEmpty()) {
            hello(wire);
        }
        return attempt.connection.mode().isOn() && !hasOwnTls(attempt);
    }

    private static void hello(Wire wire) throws IOException {
        wire.write(OPTIONS);
        byte[] head = wire.bytes(5);
        // An answer has the top bit of its version set.
        if (head[0] >= 0 || head[3] != OPTIONS[3] || (head[4] != SUPPORTED && head[4] != ERROR)) {
            throw new ProtocolException();
        }
    }

    @Override
    public @Nullable String logIn(Wire wire, Attempt attempt) throws Failure, IOException {
        if (attempt.connection.mode().isOn() && !hasOwnTls(attempt)) {
            hello(wire);
        }
        wire.close();
        Library driver = new Library(attempt, "java-driver-core");
        String notTried = driver.logIn(() -> query(driver, attempt), thrown -> explain(thrown, attempt));
        if (hasOwnTls(attempt) && notTried == null) {
            attempt.passed(Failure.TLS);
        }
        return notTried;
    }

    private static void query(Library driver, Attempt attempt)
            throws ReflectiveOperationException, GeneralSecurityException, IOException {
        CassandraConnection cassandra = (CassandraConnection) attempt.connection;
        Ref builder = driver.type("com.datastax.oss.driver.api.core.CqlSession")
                .call("builder")
                .call("withClassLoader", attempt.drivers())
                .call("withConfigLoader", config(driver, attempt, cassandra));
        if (cassandra.getUsername().isPresent() && cassandra.getPassword().isPresent()) {
            builder.call(
                    "withAuthCredentials",
                    cassandra.getUsername().get(),
                    cassandra.getPassword().get());
        }
        if (cassandra.mode().isOn() && !hasOwnTls(attempt)) {
            builder.call(
                    "withSslEngineFactory",
                    driver.type("com.datastax.oss.driver.api.core.ssl.ProgrammaticSslEngineFactory")
                            .create(driver.tls(), Ref.NULL, cassandra.mode() == TlsMode.VERIFY_FULL));
        }
        Ref session = builder.call("build");
        try {
            // A wrong data centre shows only now.
            session.call("execute", "select release_version from system.local where key = 'local'");
        } finally {
            session.call("close");
        }
    }

    private static Ref config(Library driver, Attempt attempt, CassandraConnection cassandra)
            throws ReflectiveOperationException {
        Map<String, String> options = new HashMap<>(Map.of(
                "RESOLVE_CONTACT_POINTS", "false",
                "RECONNECT_ON_INIT", "false",
                "METADATA_SCHEMA_ENABLED", "false",
                "NETTY_DAEMON", "true",
                "NETTY_IO_SIZE", "1",
                "NETTY_IO_SHUTDOWN_QUIET_PERIOD", "0",
                "NETTY_ADMIN_SHUTDOWN_QUIET_PERIOD", "0"));
        for (String timeout :
                List.of("CONNECTION_INIT_QUERY_TIMEOUT", "CONTROL_CONNECTION_TIMEOUT", "REQUEST_TIMEOUT")) {
            options.put(timeout, driver.millis() + " ms");
        }
        // A node that drops packets must leave time for the query.
        options.put("CONNECTION_CONNECT_TIMEOUT", Math.min(5000, driver.millis() / 2 + 1) + " ms");
        cassandra.getKeyspace().ifPresent(name -> options.put("SESSION_KEYSPACE", name));
        // Where the binding names none, the application does, out of our sight.
        cassandra
                .getDatacenter()
                .ifPresentOrElse(
                        name -> options.put("LOAD_BALANCING_LOCAL_DATACENTER", name),
                        () -> options.put("LOAD_BALANCING_POLICY_CLASS", "DcInferringLoadBalancingPolicy"));
        Ref names = driver.type("com.datastax.oss.driver.api.core.config.DefaultDriverOption");
        // One address, since the driver would take a refused login on to each of the others.
        Ref builder = driver.type("com.datastax.oss.driver.api.core.config.DriverConfigLoader")
                .call("programmaticBuilder", attempt.drivers())
                .call(
                        "withStringList",
                        names.call("valueOf", "CONTACT_POINTS"),
                        List.of(attempt.reached().get(0)));
        for (Map.Entry<String, String> option : options.entrySet()) {
            builder.call("withString", names.call("valueOf", option.getKey()), option.getValue());
        }
        return builder.call("build");
    }

    private static @Nullable Failure explain(Thrown thrown, Attempt attempt) {
        if (thrown.has("AuthenticationException")) {
            return attempt.connection.origin(PASSWORD).isPresent()
                    ? attempt.refusedLogin("bad credentials", PASSWORD)
                    : new Failure(
                            Failure.LOGIN,
                            "the server demands a login, and the binding has none",
                            "Bind the service again, or set " + attempt.setting("options.username")
                                    + " and .password.");
        }
        if (thrown.has("InvalidKeyspaceException")) {
            return new Failure(
                    Failure.LOGIN,
                    "the keyspace does not exist",
                    "Create it, or correct " + attempt.setting(CassandraKind.KEYSPACE.setting()) + ".");
        }
        if (thrown.has("NoNodeAvailableException")) {
            return Failure.thatMayPass(
                    Failure.LOGIN,
                    "no node of the data centre is up, or it has another name",
                    "Correct " + attempt.setting(CassandraKind.DATACENTER.setting()) + ".");
        }
        if (thrown.has("AllNodesFailedException") && !thrown.has("SSLHandshakeException")) {
            return Failure.thatMayPass(
                    Failure.LOGIN,
                    "no node lets the driver in",
                    "Check the port in " + attempt.setting("address")
                            + ", whether the server expects TLS, and its log.");
        }
        return null;
    }
}
