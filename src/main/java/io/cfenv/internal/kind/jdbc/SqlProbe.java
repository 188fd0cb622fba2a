package io.cfenv.internal.kind.jdbc;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.cfenv.internal.check.Attempt;
import io.cfenv.internal.check.Failure;
import io.cfenv.internal.check.Probe;
import io.cfenv.internal.check.TlsStep;
import io.cfenv.internal.check.Wire;
import io.cfenv.internal.data.Parse;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A SQL database: its own way into TLS, and a login through the real driver. */
final class SqlProbe implements Probe {
    private static final int MYSQL_TLS = 0x800;

    @Override
    public boolean failsOver(Attempt attempt) {
        JdbcConnection database = (JdbcConnection) attempt.connection;
        boolean hasFirst = attempt.reached().contains(database.address().list().get(0));
        if (isReactive(attempt)) {
            return hasFirst && ReactiveClient.getsOnlyFirstHost(database);
        }
        if (!database.getUrl().matches("(?s)jdbc:\\w++:replication://[^(]*+")) {
            return true;
        }
        // The first address is the one that takes writes. Connector/J wants one of the others too.
        BoundDriver driver = BoundDriver.find(database, List.of(attempt.drivers()));
        boolean wantsReplica = driver != null
                && driver.url().startsWith("jdbc:mysql:")
                && !Parse.isYes(database.options().get("allowReplicaDownConnections"));
        return hasFirst
                ? attempt.reached().size() > 1 || !wantsReplica
                : Parse.isYes(database.options().get("allowSourceDownConnections"));
    }

    /** Connector/J waits for the greeting without a bound. pgjdbc bounds only the answer to its request for TLS. */
    @Override
    public @Nullable Failure stuckAtSilence(Attempt attempt) {
        JdbcConnection database = (JdbcConnection) attempt.connection;
        BoundDriver driver = BoundDriver.find(database, List.of(attempt.drivers()));
        Map<String, String> options = database.options();
        if (driver == null || isReactive(attempt) || Parse.digits(options.getOrDefault("socketTimeout", "0")) > 0) {
            return null;
        }
        boolean plainPostgresql =
                database.getEngine().equals("postgresql") && !database.mode().isOn();
        if (plainPostgresql && !options.getOrDefault("sslmode", "").matches("disable|allow")) {
            // Version 42.7.10 gives the server up, and 42.7.13 tries it again in plain text.
            attempt.warn("some versions of pgjdbc wait for good at a server that hangs, unless "
                    + attempt.setting("options.socketTimeout") + " is set");
            return null;
        }
        return plainPostgresql || driver.url().startsWith("jdbc:mysql://")
                ? Failure.thatMayPass(
                        Failure.CONNECT,
                        "the server takes the connection and never answers, and the driver waits there instead of taking another",
                        "Have it restarted, take it out of " + attempt.setting("address") + ", or set "
                                + attempt.setting("options.socketTimeout") + ".")
                : null;
    }

    private static boolean isReactive(Attempt attempt) {
        return attempt.target.client().keySet().stream().anyMatch(key -> key.endsWith(".reactive.url"));
    }

    @Override
    public boolean greet(Wire wire, Attempt attempt) throws Failure, IOException {
        JdbcConnection database = (JdbcConnection) attempt.connection;
        boolean ours = database.mode().isOn() && !onlyTheDriverCan(database);
        boolean offered = switch (database.getEngine()) {
            case "postgresql" -> askPostgresql(wire);
            case "mysql", "mariadb" -> askMySql(wire, ours);
            default -> true;
        };
        if (database.mode().isOn() && !offered) {
            throw TlsStep.noTls(attempt);
        }
        return ours;
    }

    /** SQL Server wraps the handshake in its own packets, and a URL may name files that only its driver reads. */
    private static boolean onlyTheDriverCan(JdbcConnection database) {
        String url = database.getUrl().toLowerCase(Locale.ROOT);
        boolean ownFiles = url.matches(".*(sslrootcert|sslcert|truststore|keystore|wallet|tns_admin).*")
                || (database.getEngine().equals("postgresql")
                        && database.mode().verifies()
                        && !url.contains("defaultjavasslfactory"));
        return database.getEngine().equals("mssql")
                || (ownFiles && !database.tls().isPresent() && !database.tls().hasOperators());
    }

    private static boolean askPostgresql(Wire wire) throws IOException {
        wire.write(ByteBuffer.allocate(8).putInt(8).putInt(80_877_103).array());
        byte answer = wire.bytes(1)[0];
        if (answer != 'S' && answer != 'N') {
            throw new IOException();
        }
        return answer == 'S';
    }

    private static boolean askMySql(Wire wire, boolean upgrade) throws Failure, IOException {
        int length =
                ByteBuffer.wrap(wire.bytes(4)).order(ByteOrder.LITTLE_ENDIAN).getInt();
        ByteBuffer greeting = ByteBuffer.wrap(length >= 3 && length < 1024 ? wire.bytes(length) : new byte[1])
                .order(ByteOrder.LITTLE_ENDIAN);
        if (greeting.get(0) == -1 && greeting.getShort(1) == SqlError.MYSQL_FULL) {
            throw SqlError.full(Failure.CONNECT, "error " + SqlError.MYSQL_FULL);
        }
        if (greeting.get(0) == -1) {
            throw new Failure(
                    Failure.CONNECT,
                    "the server turns this host away (error " + greeting.getShort(1) + ")",
                    "Ask the service's operator to admit or unblock it.");
        }
        // After the version's text come a connection's id, eight bytes of salt, a filler and the capabilities.
        int capabilities = new String(greeting.array(), ISO_8859_1).indexOf(0) + 14;
        if (greeting.get(0) != 10 || capabilities + 2 > greeting.limit()) {
            throw new IOException();
        }
        boolean offered = (greeting.getShort(capabilities) & MYSQL_TLS) != 0;
        if (upgrade && offered) {
            // Packet 1 of 32 bytes: protocol 4.1 with TLS, the largest packet and a character set.
            wire.write(ByteBuffer.allocate(36)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt(32 | (1 << 24))
                    .putInt(0x8201 | MYSQL_TLS)
                    .putInt(1 << 24)
                    .put((byte) 45)
                    .array());
        }
        return offered;
    }

    @Override
    public @Nullable String logIn(Wire wire, Attempt attempt) throws Failure, IOException {
        wire.close();
        JdbcConnection database = (JdbcConnection) attempt.connection;
        BoundDriver driver = BoundDriver.find(database, List.of(attempt.drivers()));
        if (driver == null) {
            if (database.mode().isOn() && onlyTheDriverCan(database)) {
                attempt.note("tls not tried: that takes the driver here");
            }
            return "there is no " + BoundDriver.classFor(database) + "; the command takes it in --drivers";
        }
        List<String> reached = attempt.reached();
        new SqlLogin(attempt, driver).atOneOf(isReactive(attempt) ? reached.subList(0, 1) : reached);
        if (database.mode().isOn()) {
            attempt.passed(Failure.TLS);
        }
        return null;
    }
}
