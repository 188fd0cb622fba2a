package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.it.Postgres.PASSWORD;

import io.cfenv.Certificates;
import io.cfenv.connection.Connection;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.TlsMode;
import io.vertx.core.Vertx;
import io.vertx.redis.client.Redis;
import io.vertx.redis.client.RedisAPI;
import io.vertx.redis.client.RedisClientType;
import io.vertx.redis.client.RedisOptions;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.io.TempDir;

/** Valkey, judged by the client of Quarkus. */
class RedisAgreementIT extends AgreementContract {
    private static final String PLAIN = "ok (connect, login)";
    private static final String ALL = "ok (connect, tls, login)";

    @TempDir
    static Path folder;

    private final Vertx vertx = Vertx.vertx();
    private final int mutual = Running.freePort();
    private final int secure = Running.freePort();
    private final int dead = Running.freePort();
    private final String tls = "rediss://127.0.0.1:" + secure;
    private int plain;
    private int limited;
    private Valkey valkey;
    private OddServer web;
    private Socket onlyClient;

    @AfterAll
    void stop() throws Exception {
        valkey.close();
        web.close();
        onlyClient.close();
        VertxClients.await(vertx.close(), 30);
    }

    @Override
    void use(Connection connection) throws Exception {
        use(connection, 30);
    }

    private void use(Connection connection, int seconds) throws Exception {
        Connection.Redis redis = (Connection.Redis) connection;
        RedisOptions options = new RedisOptions()
                .setType(RedisClientType.valueOf(redis.getMode().toUpperCase(Locale.ROOT)))
                .setPassword(redis.getPassword().orElse(null));
        redis.getMasterName().ifPresent(options::setMasterName);
        String tail = redis.asMap().get("uri").replaceAll(".*:\\d+", "")
                + redis.getUsername().map(user -> "?user=" + user).orElse("");
        for (String address : redis.getAddresses()
                .subList(
                        0,
                        redis.getMode().equals("standalone")
                                ? 1
                                : redis.getAddresses().size())) {
            options.addConnectionString((redis.isTls() ? "rediss://" : "redis://") + address + tail);
        }
        options.getNetClientOptions()
                .setSsl(redis.isTls())
                .setHostnameVerificationAlgorithm(
                        ((BasicConnection) redis).mode() == TlsMode.VERIFY_FULL ? "HTTPS" : "");
        VertxClients.giveCertificates(redis, options.getNetClientOptions());
        Redis client = Redis.createClient(vertx, options);
        try {
            for (String key : List.of("one", "two", "three", "four", "five", "six")) {
                VertxClients.await(RedisAPI.api(client).get(key), seconds);
            }
        } finally {
            client.close();
        }
    }

    private static Map<String, Object> at(String uri) {
        return Map.of("uri", uri, "password", PASSWORD);
    }

    private static Map<String, Object> at(int port) {
        return at("redis://127.0.0.1:" + port);
    }

    private static List<String> addresses(int... ports) {
        return Arrays.stream(ports).mapToObj(port -> "127.0.0.1:" + port).toList();
    }

    private static Map<String, Object> cluster(int... seeds) {
        return Map.of("cluster_nodes", addresses(seeds), "password", PASSWORD);
    }

    private static Map<String, Object> behind(String master, int... sentinels) {
        return Map.of("sentinels", addresses(sentinels), "master_name", master, "password", PASSWORD);
    }

    /** A server that takes minutes to read its keys back. */
    private int loading() {
        int first =
                valkey.locked("dbfilename slow.rdb\nenable-debug-command yes").port();
        Valkey.ask(first, "debug populate 20000");
        Valkey.ask(first, "save");
        return valkey.locked("dbfilename slow.rdb\nkey-load-delay 10000\nloading-process-events-interval-bytes 1024")
                .port();
    }

    @Override
    List<Trial> trials() throws Exception {
        valkey = new Valkey(folder);
        web = OddServer.answering("400 Bad Request");
        plain = valkey.alone(mutual);
        limited = valkey.locked(Valkey.tls(secure) + """
                tls-auth-clients no
                user reader on '>%s' ~* +get
                user gone off '>%1$s' ~* +@all""".formatted(PASSWORD)).port();
        return Stream.of(logins(), restrictions(), connections(), topologies())
                .flatMap(List::stream)
                .toList();
    }

    private List<Trial> logins() throws IOException {
        int open = valkey.open("").port();
        int fullTls = Running.freePort();
        int full = valkey.locked(Valkey.tls(fullTls) + "maxclients 1").port();
        int loading = loading();
        onlyClient = new Socket(InetAddress.getLoopbackAddress(), full);
        return List.of(
                trial("healthy", PLAIN, at(plain)),
                trial("healthy, as a user", PLAIN, at("redis://app@127.0.0.1:" + plain)),
                trial("healthy over TLS", ALL, Map.of("uri", tls, "password", PASSWORD, "ca", Certificates.CA)),
                trial(
                        "healthy with a client certificate",
                        ALL,
                        Certificates.with(Certificates.CA, at("rediss://127.0.0.1:" + mutual))),
                trial(
                        "healthy with no password",
                        "ok (connect); login not tried: *asks for none",
                        Map.of("uri", "redis://127.0.0.1:" + open)),
                trial(
                        "a wrong password",
                        "failed at login: *(WRONGPASS)",
                        Map.of("uri", "redis://127.0.0.1:" + plain, "password", SECRET)),
                trial("no password", "failed at login: *(NOAUTH)", Map.of("uri", "redis://127.0.0.1:" + plain)),
                trial("a wrong user", "failed at login: *(WRONGPASS)", at("redis://nobody@127.0.0.1:" + plain)),
                trial("a user that is off", "failed at login: *(WRONGPASS)", at("redis://gone@127.0.0.1:" + limited)),
                trial("a needless password", "ok (connect); warning: *asks for no password*", at(open)),
                trial(
                        "a needless password of the default user",
                        "ok (connect); warning: *asks for no password*",
                        at("redis://default@127.0.0.1:" + open)),
                trial(
                        "a user that an open server lacks",
                        "failed at login: *(WRONGPASS)",
                        at("redis://app@127.0.0.1:" + open)),
                trial("database 3", PLAIN, at("redis://127.0.0.1:" + plain + "/3")),
                trial(
                        "database 99",
                        "failed at login: *no database of that number*options.database",
                        at("redis://127.0.0.1:" + plain + "/99")),
                trial("too many clients", "failed at login: *too many clients", at(full))
                        .within(3),
                trial(
                        "too many clients, over TLS",
                        "failed at tls: *too many clients",
                        Certificates.with(Certificates.CA, at("rediss://127.0.0.1:" + fullTls))),
                trial("loading", "failed at login: *(LOADING)", at(loading)).within(10));
    }

    private List<Trial> restrictions() {
        int renamed = valkey.locked("rename-command AUTH ''\nrename-command SELECT ''")
                .port();
        int stale = valkey.locked(
                        "replicaof 127.0.0.1 %d\nreplica-serve-stale-data no\nuser own on '>%s' ~o* ~t* ~f* ~s* +@all"
                                .formatted(dead, PASSWORD))
                .port();
        return List.of(
                trial("a user that may not PING", PLAIN, at("redis://reader@127.0.0.1:" + limited)),
                trial(
                        "a user that may not SELECT",
                        "failed at login: *may not select*",
                        at("redis://reader@127.0.0.1:" + limited + "/1")),
                trial("AUTH turned off", PLAIN, at(renamed)),
                trial(
                        "AUTH turned off, and a wrong password",
                        "failed at login: *(WRONGPASS)",
                        Map.of("uri", "redis://127.0.0.1:" + renamed, "password", SECRET)),
                trial(
                        "SELECT turned off",
                        "failed at login: *allow it SELECT",
                        at("redis://127.0.0.1:" + renamed + "/0")),
                trial(
                        "a replica with no master, for a user with keys of its own",
                        "failed at login: *(MASTERDOWN)",
                        at("redis://own@127.0.0.1:" + stale)));
    }

    private List<Trial> connections() {
        Map<String, Object> otherName =
                Map.of("uri", "rediss://localhost:" + secure, "password", PASSWORD, "ca", Certificates.CA);
        return List.of(
                trial(
                        "a wrong CA",
                        "failed at tls: *not signed by",
                        Map.of("uri", tls, "password", PASSWORD, "ca", Certificates.OTHER_CA)),
                trial("no CA", "failed at tls: *not signed by", at(tls)),
                trial("another name", "failed at tls: *another name", otherName),
                trial("another name under verify-ca", ALL, otherName).set("tls", "verify-ca"),
                trial(
                        "no client certificate",
                        "failed at tls: *demands a client certificate",
                        Map.of("uri", "rediss://127.0.0.1:" + mutual, "password", PASSWORD, "ca", Certificates.CA)),
                trial(
                        "a needless client certificate",
                        "ok (connect, tls, login)*",
                        Certificates.with(Certificates.CA, at(tls))),
                trial("TLS to the plain port", "failed at tls: ", at("rediss://127.0.0.1:" + plain))
                        .within(1)
                        .judgedBy(redis -> use(redis, 1)),
                trial("plain text to the TLS port", "failed at login: *this protocol", at(secure)),
                trial("another protocol", "failed at login: *this protocol", at("redis://" + web.address()))
                        .judgedBy(redis -> use(redis, 2)),
                trial("a dead port", "failed at connect: *refused", at(dead)),
                trial(
                        "a lone server's dead first address",
                        "failed at connect: *refused",
                        Map.of("hosts", addresses(dead, plain), "password", PASSWORD),
                        "redis"),
                trial(
                        "a lone server's dead second address",
                        PLAIN + "*",
                        Map.of("hosts", addresses(plain, dead), "password", PASSWORD),
                        "redis"));
    }

    private List<Trial> topologies() {
        int sentinel = valkey.sentinel(plain);
        int orphan = valkey.sentinel(dead);
        int stranger = valkey.locked("sentinel monitor other 127.0.0.1 " + plain + " 1")
                .port();
        int empty = valkey.node().port();
        int shard = valkey.cluster(2).get(0);
        int whole = valkey.cluster(1).get(0);
        return List.of(
                trial("a cluster", PLAIN, cluster(shard), "redis"),
                trial("a cluster with a dead seed", PLAIN + "; warning: *", cluster(dead, shard), "redis"),
                trial("a cluster with no slots", "failed at login: *serves no slots", cluster(empty), "redis"),
                trial(
                        "cluster mode on a lone server",
                        "failed at login: *is no cluster*options.",
                        cluster(plain),
                        "redis"),
                trial(
                        "a cluster taken for a lone server",
                        "failed at login: *node of a cluster*options.mode",
                        at(shard)),
                trial("that, with the setting", PLAIN, at(shard)).set("options.mode", "cluster"),
                trial("a cluster of one taken for a lone server", PLAIN, at(whole)),
                trial("sentinels", PLAIN, behind("main", sentinel), "redis"),
                trial("a dead sentinel of two", PLAIN + "; warning: *", behind("main", dead, sentinel), "redis"),
                trial(
                        "one sentinel of two knows the master",
                        PLAIN + "; warning: *",
                        behind("main", stranger, sentinel),
                        "redis"),
                trial(
                        "no sentinel knows the master",
                        "failed at login: *no master of that name*options.master-name",
                        behind("mian", sentinel),
                        "redis"),
                trial("a dead master", "failed at connect: *refused", behind("main", orphan), "redis"),
                trial(
                        "a server taken for a sentinel",
                        "failed at login: *is no sentinel",
                        behind("main", plain),
                        "redis"),
                trial("a sentinel taken for a server", "failed at login: *as a sentinel", at(sentinel)));
    }
}
