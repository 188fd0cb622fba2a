package io.cfenv.internal.kind.jdbc;

import static io.cfenv.internal.connection.Field.URI;
import static io.cfenv.internal.kind.jdbc.JdbcKind.DATABASE;
import static io.cfenv.internal.kind.jdbc.JdbcKind.NAME;
import static io.cfenv.internal.kind.jdbc.JdbcKind.OPTIONS;

import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.report.Statement;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The hosts, the database and the options of a binding, from a URI that is no JDBC URL or else from fields. */
final class Location {

    final BindingFields fields;

    /** The URI's decoded path, or null. */
    final @Nullable String path;

    private final SqlDialect dialect;
    private final String options;

    Location(SqlDialect dialect, BindingFields fields) {
        this.dialect = dialect;
        this.fields = fields;
        Uri uri = fields.uri().parsed();
        String tail = uri == null ? "" : uri.tail();
        String written = tail.substring(0, Parse.indexOfAny(tail, "?#;" + dialect.syntax.lead, 0));
        this.path = written.length() > 1 ? Percent.decode(written.substring(1)) : null;
        this.options = tail.substring(written.length());
    }

    String hosts() {
        return String.join(",", fields.hosts().main().list());
    }

    /** The database under a name that can mean nothing else. */
    @Nullable
    String namedDatabase() {
        String database = fields.override(DATABASE).text();
        database = database == null ? path : database;
        database = database == null ? fields.uri().options().text(DATABASE.spellings()) : database;
        return database == null ? fields.find(DATABASE).text() : database;
    }

    /** Many brokers call the database "name", but beside a URI that may be the instance's. */
    @Nullable
    String database() {
        String database = namedDatabase();
        String name = fields.uri().parsed() == null ? fields.text(NAME) : null;
        String schemeless = fields.find(URI).word();
        database = database == null && name != null && (!schemeless.contains("@") || schemeless.contains(name))
                ? name
                : database;
        if (database == null
                && fields.uri().parsed() == null
                && fields.binding().isFromFolder()) {
            fields.problems()
                    .add(
                            Statement.of(
                                    "no-database",
                                    "it names no database, and in a binding folder the platform overwrites a credential called name"),
                            DATABASE);
        }
        return database;
    }

    /** A base with the database as its path, and the binding's options. */
    JdbcUrl urlWithPath(String start) {
        JdbcUrl url = url(start + "/" + dialect.writeDatabase(Objects.toString(database(), "")));
        url.remove(DATABASE.spellings());
        return url;
    }

    /** For a driver that takes the database as an option. */
    JdbcUrl urlWithOption(String base, @Nullable String database) {
        JdbcUrl url = url(base);
        if (database != null
                && (url.get("database", "databasename") == null
                        || fields.override(DATABASE).isPresent())) {
            url.remove(DATABASE.spellings());
            url.add("databaseName", database);
        }
        return url;
    }

    JdbcUrl url(String base) {
        JdbcUrl url = new JdbcUrl(dialect.syntax, base, null);
        url.addOptionsOf(options);
        // libpq's way of giving the address, which is in the base by now.
        url.remove("host", "hostaddr", "port");
        Object more = fields.uri().parsed() == null ? fields.findAny(OPTIONS).content() : null;
        if (more instanceof Fields object) {
            for (String name : object.keySet()) {
                url.add(name, Objects.toString(object.text(name), ""));
            }
        } else if (more instanceof String text) {
            for (String option : text.strip().split("&", -1)) {
                dialect.addOption(url, option);
            }
        }
        if (fields.hosts().setting().isPresent()) {
            url.remove(dialect.hostOptions());
        }
        return url;
    }
}
