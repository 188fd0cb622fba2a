package io.cfenv.it;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A Cassandra node on loopback, with its default superuser. */
final class Cassandra {
    private Cassandra() {}

    static Running launch(Path folder, Tls tls) throws Exception {
        int port = Running.freePort();
        Certificates.writeServerStore(folder);
        Path config = Fixtures.write(
                folder.resolve("cassandra.yaml"),
                Files.readString(Applications.source("cassandra").resolve("cassandra.yaml"))
                        .replace("STORAGE_PORT", Integer.toString(Running.freePort()))
                        .replace("TLS_ENABLED", Boolean.toString(tls != Tls.NONE))
                        .replace("TLS_OPTIONAL", Boolean.toString(tls == Tls.OPTIONAL))
                        .replace("TLS_MUTUAL", Boolean.toString(tls == Tls.MUTUAL))
                        .replace("CLIENT_PORT", Integer.toString(port)));
        List<String> opens = Stream.of(
                        "java.io",
                        "java.lang",
                        "java.lang.reflect",
                        "java.nio",
                        "java.util",
                        "java.util.concurrent",
                        "java.util.concurrent.atomic",
                        "sun.nio.ch",
                        "jdk.internal.misc",
                        "jdk.internal.ref")
                .map(name -> "--add-opens=java.base/" + name + "=ALL-UNNAMED")
                .toList();
        return Command.java(
                        opens,
                        "-Xmx1g",
                        "-javaagent:" + Applications.built("cassandra").resolve("lib/jamm-0.4.0.jar"),
                        "-Dcassandra.config=" + config.toUri(),
                        "-Dcassandra.storagedir=" + folder,
                        "-Dcassandra-foreground=true",
                        "-Dcassandra.superuser_setup_delay_ms=0",
                        "-Dcassandra.skip_wait_for_gossip_to_settle=0",
                        "-cp",
                        Applications.classPath("cassandra"),
                        "org.apache.cassandra.service.CassandraDaemon")
                .in(folder)
                .start(port);
    }

    static Running await(Running node) {
        return node.awaitLog("Created default superuser").awaitPort();
    }

    enum Tls {
        NONE,
        OPTIONAL,
        MUTUAL
    }
}
