package io.cfenv.internal.kind.mongodb;

import io.cfenv.connection.Connection;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Percent;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** MongoDB. Its drivers take credentials in the URI and refuse a badly encoded one, so they are encoded anew. */
final class MongoConnection extends BasicConnection implements Connection.MongoDb {
    private static final List<String> TLS_OPTIONS = List.of(
            "tls",
            "ssl",
            "tlsinsecure",
            "tlsallowinvalidhostnames",
            "tlsallowinvalidcertificates",
            "sslinvalidhostnameallowed");

    MongoConnection(BindingFields fields) {
        super("mongodb", fields.tls());
        Uri uri = fields.uri();
        String database = fields.path("database", "db", "dbname", "databasename", "defaultdatabase");
        // The path is also where the user is looked up, so a URI with none must not gain one.
        String path = uri != null ? uri.path() : database == null ? "" : "/" + Percent.encode(database, "");
        boolean secure = fields.wantsTls();
        List<String> options = new ArrayList<>();
        for (String option : (uri == null ? "" : uri.query().replaceFirst("^\\?", "")).split("&", -1)) {
            String name = option.substring(0, Parse.indexOfAny(option, "=", 0)).toLowerCase(Locale.ROOT);
            boolean replaced = fields.tls().isPresent()
                    ? TLS_OPTIONS.contains(name)
                    : secure && TLS_OPTIONS.subList(0, 2).contains(name);
            if (!option.isEmpty() && !replaced) {
                options.add(option);
            }
        }
        if (uri == null) {
            addOption(options, "replicaSet", fields.text("replicaset", "replicasetname"));
            addOption(options, "authSource", fields.text("authsource", "authdb", "authdatabase"));
        }
        addOption(options, "tls", secure ? "true" : null);
        put(
                "uri",
                (uri == null ? "mongodb" : uri.scheme()) + "://"
                        + BindingFields.userInfo(fields.username(), fields.password())
                        + String.join(",", fields.addresses())
                        + (options.isEmpty() ? path : (path.isEmpty() ? "/" : path) + "?" + String.join("&", options)));
        put("database", database);
    }

    private static void addOption(List<String> options, String name, @Nullable String value) {
        if (value != null) {
            options.add(name + "=" + Percent.encode(value, ""));
        }
    }

    @Override
    public String getUri() {
        return field("uri");
    }
}
