package io.cfenv.internal.kind.jdbc;

import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.BindingFields;
import org.jspecify.annotations.Nullable;

/** The hosts, the database and the options of a binding, from a URI that is no JDBC URL or else from fields. */
final class Location {
    final BindingFields fields;
    final @Nullable String database;
    private final SqlDialect dialect;
    private final String options;

    Location(SqlDialect dialect, BindingFields fields) {
        this.dialect = dialect;
        this.fields = fields;
        Uri uri = fields.uri();
        String tail = uri == null ? "" : uri.tail();
        String path = tail.substring(0, Parse.indexOfAny(tail, "?#;" + dialect.syntax.lead, 0));
        String named = path.length() > 1
                ? Percent.decode(path.substring(1))
                : fields.text("database", "dbname", "databasename", "db", "servicename");
        // Many brokers call the database "name", but beside a URI that may be the instance's.
        this.database = named == null && uri == null && dialect.callsItsDatabaseName() ? fields.text("name") : named;
        this.options = tail.substring(path.length());
    }

    String hosts() {
        return String.join(",", fields.addresses());
    }

    String encodedDatabase() {
        return database == null ? "" : Percent.encode(database, "$");
    }

    /** A base with the URI's options. */
    JdbcUrl url(String base) {
        JdbcUrl url = new JdbcUrl(dialect.syntax, base, null);
        url.addOptionsOf(options);
        return url;
    }

    /** The same, for a driver that takes the database as an option. */
    JdbcUrl urlWithDatabaseName(String base) {
        JdbcUrl url = url(base);
        if (database != null && url.get("database", "databasename") == null) {
            url.add("databaseName", database);
        }
        return url;
    }
}
