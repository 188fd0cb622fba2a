package io.cfenv.it;

import static io.cfenv.it.Postgres.PASSWORD;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import io.cfenv.internal.data.JsonWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Valkey, Debian's MariaDB and RabbitMQ, with MySQL and S3Proxy, on loopback with one awkward password. Each has a TLS port or mode. */
final class Servers implements AutoCloseable {
    private final List<Running> started = new ArrayList<>();
    private final List<MySqlServer> databases = new ArrayList<>();
    private final Path folder;
    private final Valkey valkey;

    Servers(Path folder) throws IOException {
        this.folder = folder;
        this.valkey = new Valkey(folder);
        Certificates.writeForServer(folder);
    }

    private Running start(Command command, int port) {
        Running server = command.in(folder).start(port);
        started.add(0, server);
        return server.awaitPort();
    }

    int redis(int tlsPort) {
        return valkey.alone(tlsPort);
    }

    int redisSentinel(int master) {
        return valkey.sentinel(master);
    }

    int redisCluster() {
        return valkey.cluster(1).get(0);
    }

    int mariadb() {
        return keep(MySqlServer.mariadb(folder, ""));
    }

    int mysql() {
        return keep(MySqlServer.mysql(folder, ""));
    }

    private int keep(MySqlServer server) {
        databases.add(server);
        return server.port();
    }

    /** The user "app" may use the virtual host "a/b", and not "closed". "full" takes no connection. */
    int rabbitmq(int tlsPort) {
        int port = Running.freePort();
        int epmd = Running.freePort();
        start(new Command("epmd", "-address", "127.0.0.1", "-port", epmd), epmd);
        Path definitions = Fixtures.write(
                folder.resolve("definitions.json"),
                JsonWriter.write(Map.of(
                        "users",
                        List.of(Map.of("name", "app", "password", PASSWORD, "tags", "")),
                        "vhosts",
                        Stream.of("a/b", "closed", "full")
                                .map(name -> Map.of("name", name))
                                .toList(),
                        "parameters",
                        List.of(Map.of(
                                "vhost",
                                "full",
                                "component",
                                "vhost-limits",
                                "name",
                                "limits",
                                "value",
                                Map.of("max-connections", 0))),
                        "permissions",
                        Stream.of("a/b", "full")
                                .map(name -> Map.of(
                                        "user", "app", "vhost", name, "configure", ".*", "write", ".*", "read", ".*"))
                                .toList())));
        Path config =
                Fixtures.write(folder.resolve("rabbitmq.conf"), """
                listeners.tcp.1 = 127.0.0.1:%d
                listeners.ssl.1 = 127.0.0.1:%d
                distribution.listener.interface = 127.0.0.1
                load_definitions = %s
                ssl_options.cacertfile = %s/ca.pem
                ssl_options.certfile = %4$s/server.pem
                ssl_options.keyfile = %4$s/server.key
                ssl_options.verify = verify_peer
                ssl_options.fail_if_no_peer_cert = true
                """.formatted(port, tlsPort, definitions, folder));
        return start(
                        new Command("/usr/lib/rabbitmq/bin/rabbitmq-server")
                                .with(Map.of(
                                        "HOME", folder.toString(),
                                        "ERL_EPMD_PORT", Integer.toString(epmd),
                                        "RABBITMQ_SERVER_ADDITIONAL_ERL_ARGS",
                                                "-start_epmd false -kernel inet_dist_use_interface {127,0,0,1}",
                                        "RABBITMQ_NODENAME", "test@localhost",
                                        "RABBITMQ_DIST_PORT", Integer.toString(Running.freePort()),
                                        "RABBITMQ_CONFIG_FILE", config.toString(),
                                        "RABBITMQ_MNESIA_BASE",
                                                folder.resolve("rabbitmq").toString(),
                                        "RABBITMQ_LOG_BASE", folder.toString(),
                                        "RABBITMQ_ENABLED_PLUGINS_FILE",
                                                folder.resolve("plugins").toString())),
                        port)
                .port();
    }

    /** S3Proxy checks each request's signature, so only the exact secret key gets in. */
    int s3(int tlsPort) throws IOException, GeneralSecurityException {
        int port = Running.freePort();
        Certificates.writeServerStore(folder);
        Path config = Fixtures.write(
                folder.resolve("s3.properties"), """
                s3proxy.endpoint=http://127.0.0.1:%d
                s3proxy.secure-endpoint=https://127.0.0.1:%d
                s3proxy.keystore-path=server.p12
                s3proxy.keystore-password=changeit
                s3proxy.authorization=aws-v4
                s3proxy.ignore-unknown-headers=true
                s3proxy.identity=app
                s3proxy.credential=%s
                jclouds.provider=transient
                jclouds.identity=unused
                jclouds.credential=unused
                """.formatted(port, tlsPort, PASSWORD.replace("\\", "\\\\")));
        return start(
                        Command.java(
                                "-jar",
                                Downloads.file("org.gaul:s3proxy:2.6.0:jar:jar-with-dependencies"),
                                "--properties",
                                config),
                        port)
                .port();
    }

    @Override
    public void close() {
        started.forEach(Running::close);
        valkey.close();
        databases.forEach(MySqlServer::close);
    }
}
