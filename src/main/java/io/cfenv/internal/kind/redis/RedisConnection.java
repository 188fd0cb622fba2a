package io.cfenv.internal.kind.redis;

import io.cfenv.connection.Connection;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.ServerConnection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Redis or Valkey: alone, as a cluster or behind sentinels. */
final class RedisConnection extends ServerConnection implements Connection.Redis {
    private final String database;
    private final @Nullable String masterName;
    private final @Nullable String sentinelPassword;

    RedisConnection(BindingFields fields) {
        super("redis", fields.tls());
        String username = fields.username();
        String password = fields.password();
        Uri uri = fields.uri();
        // redis-cli reads a lone word before the @ as the password.
        if (uri != null
                && !Objects.toString(uri.userInfo(), ":").contains(":")
                && fields.text(Spellings.USERNAME) == null
                && (password == null || password.equals(username))) {
            password = username;
            username = null;
        }
        password = password == null ? fields.text("authtoken", "auth", "primaryaccesskey", "accesskey") : password;
        password = password == null ? fields.options().text("password") : password;
        String path = fields.path("db", "database");
        int index = Parse.digits(path == null ? fields.options().text("db") : path);
        this.database = index < 0 ? "" : "/" + index;
        this.masterName = fields.text("mastername", "sentinelmastername");
        this.sentinelPassword = fields.text("sentinelpassword");

        List<String> sentinels = fields.listed("sentinels", "sentinelnodes");
        boolean cluster = fields.flag("clustermode", "cluster", "clusterenabled")
                || "cluster".equalsIgnoreCase(fields.text("mode"));
        List<String> addresses = sentinels.isEmpty() ? fields.addresses() : sentinels;
        locate(
                "redis",
                fields.needsSecureScheme(),
                addresses,
                sentinels.isEmpty() ? 6379 : 26379,
                username,
                password,
                database);
        put("mode", !sentinels.isEmpty() ? "sentinel" : cluster ? "cluster" : "standalone");
    }

    @Override
    public String getMode() {
        return field("mode");
    }

    /** As a path, or empty. */
    String database() {
        return database;
    }

    @Nullable
    String masterName() {
        return masterName;
    }

    @Nullable
    String sentinelPassword() {
        return sentinelPassword;
    }
}
