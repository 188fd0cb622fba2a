package io.cfenv.internal.kind.redis;

import io.cfenv.connection.Connection;
import io.cfenv.internal.data.Messages;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.Quirks;
import io.cfenv.internal.recognition.ServerConnection;
import io.cfenv.internal.recognition.TlsRequests;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Redis or Valkey: alone, as a cluster or behind sentinels. */
final class RedisConnection extends ServerConnection implements Connection.Redis {
    private static final List<String> READ_OPTIONS = List.of("password", "user", "username", "db", "sentinelmasterid");

    /** As a path, or empty. */
    final String database;

    final @Nullable String sentinelPassword;

    RedisConnection(BindingFields fields) {
        super("redis", fields.tls());
        Uri uri = fields.uri();
        boolean sentinelUri = uri != null && uri.scheme().contains("sentinel");
        String path = fields.path("db", "database");
        int index = Parse.digits(path == null ? fields.options().text("db") : path);
        this.database = index < 0 ? "" : "/" + index;
        this.sentinelPassword = fields.text("sentinelpassword");
        List<String> sentinels =
                sentinelUri ? fields.addresses() : fields.listed(List.of("sentinels", "sentinelnodes"));
        List<String> shards = fields.listed(List.of("clusternodes"));
        boolean cluster = !shards.isEmpty()
                || fields.flag("clustermode", "cluster", "clusterenabled")
                || "cluster".equalsIgnoreCase(fields.text("mode"));
        List<String> nodes = !sentinels.isEmpty()
                ? fields.corrected(sentinels)
                : !shards.isEmpty() ? fields.corrected(shards) : fields.nodes();
        setMode(fields.verifiedOrNone(false));
        locateWithLogin(fields, nodes, sentinels.isEmpty() ? 6379 : 26379);
        put("mode", !sentinels.isEmpty() ? "sentinel" : cluster ? "cluster" : "standalone");
        String master = masterName(fields, !sentinels.isEmpty(), sentinelUri && index < 0 ? path : null);
        put("master-name", master);
        if (master == null && !sentinels.isEmpty()) {
            fields.problem("it has sentinels and no name for their master", "options.master-name");
        }
        for (String option : fields.options().values().keySet()) {
            if (!READ_OPTIONS.contains(option) && !TlsRequests.isRequest(option)) {
                fields.problem("the option " + Messages.show(option)
                        + " of its URI is dropped. Set the client's own key for it.");
            }
        }
    }

    private void locateWithLogin(BindingFields fields, List<String> nodes, int defaultPort) {
        String username = fields.username();
        String password = fields.password();
        Uri uri = fields.uri();
        boolean userFromUri = uri != null && fields.text(Spellings.USERNAME) == null;
        // redis-cli reads a lone word before the @ as the password.
        if (uri != null
                && userFromUri
                && !Objects.toString(uri.userInfo(), ":").contains(":")
                && (password == null || password.equals(username))) {
            password = username;
            username = null;
        }
        if (userFromUri
                && username != null
                && fields.has(Quirks.CACHE_NAME_AS_USER)
                && (username.equals(fields.text("name"))
                        || nodes.get(0).startsWith(username + ".")
                        || (password != null && password.equals(fields.text("primarykey"))))) {
            username = null;
        }
        username = username == null ? fields.options().text("user", "username") : username;
        password = password == null
                ? fields.text("authtoken", "auth", "authstring", "primaryaccesskey", "primarykey", "accesskey")
                : password;
        password = password == null ? fields.options().text("password") : password;
        locate("redis", nodes, defaultPort, username, password, database);
    }

    private static @Nullable String masterName(BindingFields fields, boolean sentinels, @Nullable String uriPath) {
        String name = fields.text("mastername", "sentinelmastername", "sentinelmaster");
        if (name != null || !sentinels) {
            return name;
        }
        Uri uri = fields.uri();
        name = uri != null && uri.fragment().length() > 1
                ? uri.fragment().substring(1)
                : fields.options().text("sentinelmasterid");
        name = name != null ? name : uriPath != null ? uriPath : fields.text("master");
        // One broker writes the name as a URI.
        return name == null ? null : name.substring(name.lastIndexOf('/') + 1);
    }

    @Override
    public String getMode() {
        return field("mode");
    }
}
