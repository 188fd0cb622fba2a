package io.cfenv.internal.kind.mongodb;

import static io.cfenv.internal.connection.Field.PASSWORD;
import static java.nio.charset.StandardCharsets.US_ASCII;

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
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.GeneralSecurityException;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLContext;
import org.jspecify.annotations.Nullable;

/** Logs in through MongoDB's synchronous driver, or else its reactive one. */
final class MongoProbe implements Probe {
    private static final String SYNC = "com.mongodb.client.MongoClients";
    private static final String REACTIVE = "com.mongodb.reactivestreams.client.MongoClients";
    private static final String BLOCK = "com.mongodb.Block";
    /** Unlike ping it needs a login, and it needs no privilege. */
    private static final String COMMAND = "{listDatabases: 1, nameOnly: true, authorizedDatabases: true}";

    private static final int REQUEST = 0x63666576;
    private static final int OP_QUERY = 2004;
    private static final String UNAUTHORIZED = "13";

    @Override
    public boolean greet(Wire wire, Attempt attempt) throws IOException {
        if (!attempt.connection.mode().isOn()) {
            hello(wire);
        }
        return attempt.connection.mode().isOn();
    }

    /** The first message of every driver: isMaster, in the old form that all versions answer. */
    private static void hello(Wire wire) throws IOException {
        ByteBuffer query = ByteBuffer.allocate(58).order(ByteOrder.LITTLE_ENDIAN);
        query.putInt(query.capacity()).putInt(REQUEST).putInt(0).putInt(OP_QUERY);
        query.putInt(0).put("admin.$cmd\0".getBytes(US_ASCII)).putInt(0).putInt(-1);
        query.putInt(19).put("\020isMaster\0".getBytes(US_ASCII)).putInt(1);
        wire.write(query.array());
        if (ByteBuffer.wrap(wire.bytes(12)).order(ByteOrder.LITTLE_ENDIAN).getInt(8) != REQUEST) {
            throw new ProtocolException();
        }
    }

    @Override
    public @Nullable String logIn(Wire wire, Attempt attempt) throws Failure, IOException {
        if (attempt.connection.mode().isOn()) {
            hello(wire);
        }
        wire.close();
        Library driver = new Library(attempt, "mongodb-driver-sync");
        return driver.logIn(
                () -> run(driver, (MongoConnection) attempt.connection), thrown -> explain(thrown, attempt));
    }

    private static void run(Library driver, MongoConnection mongo)
            throws ReflectiveOperationException, GeneralSecurityException, IOException {
        boolean reactive = !driver.has(SYNC) && driver.has(REACTIVE);
        Ref clients = driver.type(reactive ? REACTIVE : SYNC);
        Ref settings = settings(driver, mongo);
        Ref client = clients.call("create", settings);
        try {
            Ref answer = client.call("getDatabase", "admin")
                    .call(
                            "runCommand",
                            driver.type("org.bson.Document").call("parse", COMMAND),
                            settings.call("getReadPreference"));
            if (reactive) {
                driver.type("reactor.core.publisher.Mono").call("from", answer).call("block");
            }
        } catch (ReflectiveOperationException e) {
            // The driver logs in before any command, and some services keep this one from their users.
            if (settings.call("getCredential").value() == null || !isRefusedCommand(e)) {
                throw e;
            }
        } finally {
            client.call("close");
        }
    }

    private static boolean isRefusedCommand(ReflectiveOperationException e) {
        return e.getCause() != null && e.getCause().getClass().getSimpleName().equals("MongoCommandException");
    }

    private static Ref settings(Library driver, MongoConnection mongo)
            throws ReflectiveOperationException, GeneralSecurityException, IOException {
        Ref builder = driver.type("com.mongodb.MongoClientSettings")
                .call("builder")
                .call(
                        "applyConnectionString",
                        driver.type("com.mongodb.ConnectionString").create(mongo.getUri()));
        if (mongo.mode().isOn()) {
            SSLContext context = driver.tls();
            builder.call(
                    "applyToSslSettings",
                    driver.callback(
                            BLOCK,
                            tls -> tls.call("context", context)
                                    .call("invalidHostNameAllowed", mongo.mode() != TlsMode.VERIFY_FULL)));
        }
        long millis = driver.millis();
        // A pool with a least size would send the login again for each of its connections.
        return builder.call("applyToConnectionPoolSettings", driver.callback(BLOCK, pool -> pool.call("minSize", 0)))
                .call(
                        "applyToClusterSettings",
                        driver.callback(
                                BLOCK, all -> all.call("serverSelectionTimeout", millis, TimeUnit.MILLISECONDS)))
                .call("applyToSocketSettings", driver.callback(BLOCK, socket -> readTimeout(socket, millis)))
                .call("build");
    }

    private static void readTimeout(Ref socket, long millis) throws ReflectiveOperationException {
        try {
            socket.call("readTimeout", millis, TimeUnit.MILLISECONDS);
        } catch (NoSuchMethodException beforeVersion5) {
            socket.call("readTimeout", (int) millis, TimeUnit.MILLISECONDS);
        }
    }

    private static @Nullable Failure explain(Thrown thrown, Attempt attempt) {
        String code = thrown.read("MongoCommandException", "getErrorCode");
        if (thrown.has("MongoSecurityException") && !thrown.has("MongoSocketException")) {
            return code.equals("334")
                    ? new Failure(
                            Failure.LOGIN,
                            "the server does not offer the login's mechanism (MechanismUnavailable)",
                            "Correct " + attempt.setting("options.authMechanism") + ".")
                    : attempt.refusedLogin(
                            "AuthenticationFailed",
                            PASSWORD,
                            ", or .authSource where the user is kept in another database.");
        }
        if (code.equals(UNAUTHORIZED)) {
            return new Failure(
                    Failure.LOGIN,
                    "the server demands a login, and the binding has none",
                    "Bind the service again, or set " + attempt.setting("options.username") + " and .password.");
        }
        if (thrown.has("MongoTimeoutException")) {
            return Failure.thatMayPass(
                    Failure.LOGIN,
                    "the driver finds no server to use",
                    "Check the replica set's name, that it has a member for the read preference (a primary by default), and that the names of its members resolve here.");
        }
        return null;
    }
}
