package io.cfenv.internal.kind.redis;

import static io.cfenv.internal.connection.Field.PORT;
import static io.cfenv.internal.connection.Field.USERNAME;
import static io.cfenv.internal.kind.redis.RedisKind.ACCESS_KEY;
import static io.cfenv.internal.kind.redis.RedisKind.CLUSTERED;
import static io.cfenv.internal.kind.redis.RedisKind.CLUSTER_NODES;
import static io.cfenv.internal.kind.redis.RedisKind.DATABASE;
import static io.cfenv.internal.kind.redis.RedisKind.DUMMY_USER;
import static io.cfenv.internal.kind.redis.RedisKind.MASTER;
import static io.cfenv.internal.kind.redis.RedisKind.MASTER_NAME;
import static io.cfenv.internal.kind.redis.RedisKind.MODE;
import static io.cfenv.internal.kind.redis.RedisKind.NAME;
import static io.cfenv.internal.kind.redis.RedisKind.PRIMARY_KEY;
import static io.cfenv.internal.kind.redis.RedisKind.SENTINELS;
import static io.cfenv.internal.kind.redis.RedisKind.SENTINEL_PASSWORD;
import static io.cfenv.internal.kind.redis.RedisKind.SENTINEL_PORT;
import static io.cfenv.internal.kind.redis.RedisKind.USER_IS_SERVER_NAME;

import io.cfenv.connection.Connection;
import io.cfenv.internal.connection.Addresses;
import io.cfenv.internal.connection.TlsRequests;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.Fields;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.recognition.read.Hosts;
import io.cfenv.internal.recognition.read.ServerConnection;
import io.cfenv.internal.report.Statement;
import java.util.ArrayList;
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
        super("redis", fields.tls().material());
        boolean sentinelUri = fields.uri().scheme().contains("sentinel");
        Value path = fields.path(DATABASE);
        int index = Parse.digits(path.or(fields.uri().option("db")).text());
        this.database = index < 0 ? "" : "/" + index;
        this.sentinelPassword = fields.text(SENTINEL_PASSWORD);
        Hosts hosts = fields.hosts();
        Value sentinels = sentinelUri ? hosts.main() : sentinels(fields);
        Value shards = hosts.listed(CLUSTER_NODES);
        Value listed = sentinels.or(shards);
        Value nodes = listed.isPresent() ? hosts.corrected(listed) : hosts.nodes();
        secure(fields.tls().verifiedOrNone(listed.as(true).onlyIf(onTlsPorts(fields))));
        fillWithLogin(fields, nodes, sentinels.isPresent() ? 26379 : 6379);
        setKey(
                MODE,
                sentinels
                        .as("sentinel")
                        .or(shards.or(clustered(fields)).as("cluster"))
                        .or(Value.guess("standalone", "no cluster or sentinel is named")));
        Value master = fields.find(MASTER_NAME);
        setKey(
                MASTER_NAME,
                master.isPresent() || !sentinels.isPresent()
                        ? master
                        : masterElsewhere(fields, path.onlyIf(sentinelUri && index < 0)));
        if (getMasterName().isEmpty() && sentinels.isPresent()) {
            fields.problems()
                    .add(Statement.of("no-master-name", "it has sentinels and no name for their master"), MASTER_NAME);
        }
        for (String option : fields.uri().options().values().keySet()) {
            if (!READ_OPTIONS.contains(option) && !TlsRequests.isRequest(option)) {
                fields.problems()
                        .add(Statement.of(
                                "dropped-option",
                                "the option {} of its URI is dropped. Set the client's own key for it.",
                                option));
            }
        }
    }

    /** They may be listed, or stand on a port of their own beside each server. */
    private static Value sentinels(BindingFields fields) {
        Value port = fields.find(SENTINEL_PORT);
        Value listed = fields.hosts().listed(SENTINELS, port.or(fields.find(PORT)));
        if (listed.isPresent() || !port.isPresent() || !fields.find(MASTER_NAME).isPresent()) {
            return listed;
        }
        List<String> moved = new ArrayList<>();
        for (String node : fields.hosts().nodes().list()) {
            moved.add(Uri.hostOf(node) + ":" + Addresses.port(port.word()));
        }
        return port.as(moved);
    }

    /** A listed node is reached on its TLS port where it has one. */
    private static boolean onTlsPorts(BindingFields fields) {
        return fields.findAny(SENTINELS).or(fields.findAny(CLUSTER_NODES)).content() instanceof List<?> nodes
                && !nodes.isEmpty()
                && nodes.get(0) instanceof Fields node
                && new Spellings(node).text("tlsport", "sslport") != null;
    }

    private static Value clustered(BindingFields fields) {
        Value mode = fields.find(MODE);
        return fields.flag(CLUSTERED).or(mode.onlyIf(mode.word().equalsIgnoreCase("cluster")));
    }

    private void fillWithLogin(BindingFields fields, Value nodes, int defaultPort) {
        Value username = fields.login().username();
        Value password = fields.login().password();
        Uri uri = fields.uri().parsed();
        if (uri != null && !fields.find(USERNAME).isPresent()) {
            // redis-cli reads a lone word before the @ as the password.
            boolean lone = !Objects.toString(uri.userInfo(), ":").contains(":")
                    && (!password.isPresent() || Objects.equals(password.text(), username.text()));
            password = lone ? username : password;
            username = username.onlyIf(!lone && !isDummy(username.word(), password, nodes, fields));
        }
        fill(
                "redis",
                nodes,
                defaultPort,
                username.or(fields.uri().option("user", "username")),
                password.or(fields.find(ACCESS_KEY)).or(fields.uri().option("password")),
                database);
    }

    /** A URI needs no user, but brokers write one that the server does not know. */
    private static boolean isDummy(String user, Value password, Value nodes, BindingFields fields) {
        return RedisKind.DUMMY_USERS.contains(user)
                || user.equals(fields.implied(DUMMY_USER).text())
                || (fields.implied(USER_IS_SERVER_NAME).isPresent()
                        && (user.equals(fields.text(NAME))
                                || nodes.list().get(0).startsWith(user + ".")
                                || (password.isPresent() && password.word().equals(fields.text(PRIMARY_KEY)))));
    }

    private static Value masterElsewhere(BindingFields fields, Value uriPath) {
        Uri uri = fields.uri().parsed();
        Value name = fields.uri()
                .written()
                .as(uri == null ? null : uri.fragment().replace("#", ""))
                .or(fields.uri().option("sentinelmasterid"))
                .or(uriPath)
                .or(fields.find(MASTER));
        // The name may be written as a URI.
        return name.as(name.word().substring(name.word().lastIndexOf('/') + 1));
    }

    @Override
    public Value topology() {
        return origin(MODE);
    }

    @Override
    public String getMode() {
        return field("mode");
    }

    @Override
    public boolean learnsNodes() {
        return !getMode().equals("standalone");
    }
}
