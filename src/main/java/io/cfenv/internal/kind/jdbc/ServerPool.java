package io.cfenv.internal.kind.jdbc;

import org.jspecify.annotations.Nullable;

/**
 * The pools that lend dead connections for good: by default they test none, and no SQLException makes them drop one.
 * They do not say who they are, so the stack tells.
 */
enum ServerPool {
    /** Calls beginRequest when it lends a connection, and endRequest when it has it back. */
    WILDFLY("org.jboss.jca.adapters.jdbc.", "BaseWrapperManagedConnection.<init>"),
    /** Calls neither. It reads the client info for each new handle, if the metadata lists any. */
    PAYARA("com.sun.gjc.spi.", "ManagedConnectionImpl.executeInitSql");

    /** Enough to get past our own frames and a pool's wrappers. */
    private static final int DEPTH = 16;

    private final String prefix;
    private final String setUp;

    ServerPool(String prefix, String setUp) {
        this.prefix = prefix;
        this.setUp = setUp;
    }

    /** The one that is calling, or null. */
    static @Nullable ServerPool calling() {
        for (ServerPool pool : values()) {
            if (pool.isIn("")) {
                return pool;
            }
        }
        return null;
    }

    /** Whether it is running the SQL that the user gave it for each new connection. */
    boolean isSettingUp() {
        return isIn(setUp);
    }

    /** Whether this call, which the pool makes only at that moment, comes before a borrower gets the connection. */
    boolean isLending(String method) {
        return this == WILDFLY
                ? method.equals("beginRequest")
                : method.equals("getClientInfo") && isIn("jdbc40.ConnectionHolder40.init");
    }

    /** Whether this call decides if {@link #isLending} will ever be true. */
    boolean isAskingForClientInfo(String method) {
        return this == PAYARA && method.equals("getMetaData") && isIn("jdbc40.ConnectionHolder40.isSupportClientInfo");
    }

    private boolean isIn(String method) {
        String wanted = prefix + method;
        return StackWalker.getInstance()
                .walk(frames -> frames.limit(DEPTH)
                        .anyMatch(frame -> (frame.getClassName() + "." + frame.getMethodName()).startsWith(wanted)));
    }
}
