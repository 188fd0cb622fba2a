package io.cfenv.internal.kind.jdbc;

import io.cfenv.internal.recognition.Field;

/** The fields of SQL databases. */
final class JdbcKind {
    static final Field DATABASE =
            Field.option("database", "database", "dbname", "databasename", "db", "servicename", "initialcatalog");
    static final Field OPTIONS = Field.option("options", "options", "params", "parameters", "queryoptions");
    static final Field SID = Field.option("sid");
    static final Field ENCRYPT = Field.tls("encrypt");

    /** The database's in many bindings, and the instance's in others. */
    static final Field NAME = Field.option("name");

    /** For a row to imply: the server's certificate names no host. */
    static final Field NAMELESS_CERTIFICATE = Field.tls("nameless-certificate");

    private JdbcKind() {}
}
