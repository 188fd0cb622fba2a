package io.cfenv.internal.kind.jdbc;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLClientInfoException;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A connection in a {@link ServerPool}. Where its session has died, it gets a new one at the moment when the pool lends
 * it, which is what a pool that tests its connections does. A borrower never sees its session change.
 */
final class RenewedConnection implements InvocationHandler {
    /** What a pool may remember having set. */
    private static final Set<String> SETTERS = Set.of(
            "setAutoCommit",
            "setTransactionIsolation",
            "setReadOnly",
            "setCatalog",
            "setSchema",
            "setHoldability",
            "setTypeMap",
            "setNetworkTimeout");

    private static final int TEST_SECONDS = 5;
    /** A busy connection is not worth a round trip for each borrower. */
    private static final long TRUSTED_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final ServerPool pool;
    private final Callable<Connection> login;
    private final Map<Method, Object[]> settings = new LinkedHashMap<>();
    private volatile Connection session;
    /** Closed by its owner, or set up with SQL that we cannot repeat. */
    private volatile boolean keepsSession;

    private volatile boolean hasRunSql;
    private volatile boolean inRequest;
    private volatile boolean inTransaction;
    /** Why there is no new session. The pools swallow that, and the borrower would see only a closed connection. */
    private volatile @Nullable SQLException refusal;

    private long tested = System.nanoTime();

    private RenewedConnection(ServerPool pool, Connection session, Callable<Connection> login) {
        this.pool = pool;
        this.session = session;
        this.login = login;
    }

    static Connection of(ServerPool pool, Connection first, Callable<Connection> login) {
        return proxy(Connection.class, new RenewedConnection(pool, first, login));
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws Throwable {
        String name = method.getName();
        if (name.equals("equals") || name.equals("hashCode")) {
            return arguments == null ? (Object) System.identityHashCode(proxy) : (Object) (proxy == arguments[0]);
        }
        if (pool.isAskingForClientInfo(name)) {
            return withClientInfo(session.getMetaData());
        }
        if (pool.isLending(name)) {
            lend();
        } else if (name.equals("endRequest")) {
            inRequest = false;
            inTransaction = false;
        } else if (name.equals("close") || name.equals("abort")) {
            keepsSession = true;
        } else if (!hasRunSql && Statement.class.isAssignableFrom(method.getReturnType())) {
            hasRunSql = true;
            if (pool.isSettingUp()) {
                keepsSession = true;
            }
        }
        return forward(method, arguments);
    }

    private @Nullable Object forward(Method method, Object @Nullable [] arguments) throws Throwable {
        String name = method.getName();
        boolean switches = name.equals("setAutoCommit") && arguments != null;
        boolean begins = switches && arguments != null && Boolean.FALSE.equals(arguments[0]);
        Object result;
        try {
            result = call(session, method, arguments);
        } catch (SQLException e) {
            // The borrower has been told, and the pool makes no second attempt to end the transaction.
            if ((switches && !begins) || name.equals("commit") || (name.equals("rollback") && arguments == null)) {
                inTransaction = false;
            }
            SQLException why = refusal;
            if (why == null || e instanceof SQLClientInfoException) {
                throw e;
            }
            throw new SQLException(why.getMessage(), why.getSQLState(), why.getErrorCode(), why);
        }
        if (switches) {
            inTransaction = begins;
        }
        // Payara lends in auto-commit, even where it could not switch back. WildFly goes by its last success.
        if (arguments != null && SETTERS.contains(name) && !(switches && pool == ServerPool.PAYARA)) {
            synchronized (this) {
                settings.put(method, arguments);
            }
        }
        return result;
    }

    /** Within a transaction a pool lends the same connection again, and then its loss must show. */
    private synchronized void lend() throws Throwable {
        boolean free = !inRequest && !inTransaction && !keepsSession;
        inRequest = pool == ServerPool.WILDFLY;
        if (!free || isAlive()) {
            return;
        }
        discard(session);
        Connection next;
        try {
            next = login.call();
        } catch (SQLException e) {
            refusal = e;
            throw e;
        }
        try {
            // Auto-commit goes last, so that no other setter begins a transaction.
            for (boolean last : new boolean[] {false, true}) {
                for (Map.Entry<Method, Object[]> setting : settings.entrySet()) {
                    if (setting.getKey().getName().equals("setAutoCommit") == last) {
                        call(next, setting.getKey(), setting.getValue());
                    }
                }
            }
        } catch (SQLException | RuntimeException e) {
            discard(next);
            throw e;
        }
        session = next;
        refusal = null;
    }

    private boolean isAlive() throws SQLException {
        if (session.isClosed()) {
            return false;
        }
        if (System.nanoTime() - tested < TRUSTED_NANOS) {
            return true;
        }
        tested = System.nanoTime();
        return session.isValid(TEST_SECONDS);
    }

    private static void discard(Connection connection) {
        try {
            connection.close();
        } catch (SQLException alreadyBroken) {
            // Nothing more can be done with it.
        }
    }

    /** Connector/J and others list no client info, and Payara would then lend their connections with no call at all. */
    private static DatabaseMetaData withClientInfo(DatabaseMetaData real) {
        ResultSet oneRow = proxy(
                ResultSet.class, (self, method, arguments) -> method.getName().equals("next") ? true : null);
        return proxy(
                DatabaseMetaData.class,
                (self, method, arguments) ->
                        method.getName().equals("getClientInfoProperties") ? oneRow : call(real, method, arguments));
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(
                Proxy.newProxyInstance(RenewedConnection.class.getClassLoader(), new Class<?>[] {type}, handler));
    }

    private static @Nullable Object call(Object target, Method method, Object @Nullable [] arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getTargetException();
        }
    }
}
