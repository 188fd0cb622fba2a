package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;

/** One Kafka broker on loopback, with a port for each way to log in. */
final class Kafka implements AutoCloseable {
    static final String PASSWORD = "a\"b\\c${x};" + SECRET;

    /** Plain text with no login. */
    final int openPort = Running.freePort();
    /** The same, but it sends its clients on to a dead port. */
    final int misleadingPort = Running.freePort();

    final int plainSaslPort = Running.freePort();
    final int saslPort = Running.freePort();
    final int certificatePort = Running.freePort();

    private final Running broker;

    Kafka(Path folder) throws Exception {
        Certificates.writeServerStore(folder);
        Fixtures.write(folder.resolve("server.properties"), """
                process.roles=broker,controller
                node.id=1
                controller.quorum.voters=1@127.0.0.1:%1$d
                controller.listener.names=CONTROLLER
                inter.broker.listener.name=INNER
                listeners=CONTROLLER://127.0.0.1:%1$d,INNER://127.0.0.1:%2$d,SASL://127.0.0.1:%3$d,MTLS://127.0.0.1:%4$d,BARE://127.0.0.1:%7$d,ASTRAY://127.0.0.1:%8$d
                advertised.listeners=INNER://127.0.0.1:%2$d,SASL://127.0.0.1:%3$d,MTLS://127.0.0.1:%4$d,BARE://127.0.0.1:%7$d,ASTRAY://127.0.0.1:1
                listener.security.protocol.map=CONTROLLER:PLAINTEXT,INNER:PLAINTEXT,SASL:SASL_SSL,MTLS:SSL,BARE:SASL_PLAINTEXT,ASTRAY:PLAINTEXT
                log.dirs=data
                offsets.topic.replication.factor=1
                offsets.topic.num.partitions=1
                group.initial.rebalance.delay.ms=0
                ssl.keystore.location=server.p12
                ssl.keystore.password=changeit
                ssl.truststore.location=server.p12
                ssl.truststore.password=changeit
                listener.name.mtls.ssl.client.auth=required
                sasl.enabled.mechanisms=PLAIN,SCRAM-SHA-512
                listener.name.sasl.scram-sha-512.sasl.jaas.config=%5$s.scram.ScramLoginModule required;
                listener.name.sasl.plain.sasl.jaas.config=%5$s.plain.PlainLoginModule required user_app='%6$s';
                listener.name.bare.sasl.enabled.mechanisms=PLAIN
                listener.name.bare.plain.sasl.jaas.config=%5$s.plain.PlainLoginModule required user_app='%6$s';
                """.formatted(
                        Running.freePort(),
                        openPort,
                        saslPort,
                        certificatePort,
                        "org.apache.kafka.common.security",
                        PASSWORD.replace("\\", "\\\\\\\\"),
                        plainSaslPort,
                        misleadingPort));
        // Salted here, so that the password does not pass through the tool's own parser.
        byte[] salt = "salt".getBytes(UTF_8);
        byte[] salted = SecretKeyFactory.getInstance("PBKDF2WithHmacSHA512")
                .generateSecret(new PBEKeySpec(PASSWORD.toCharArray(), salt, 4096, 512))
                .getEncoded();
        String user = "SCRAM-SHA-512=[name=app,iterations=4096,salt=\"%s\",saltedpassword=\"%s\"]"
                .formatted(
                        Base64.getEncoder().encodeToString(salt),
                        Base64.getEncoder().encodeToString(salted));
        List<String> java = List.of("-cp", Applications.classPath("kafka"));
        Command.java(
                        java,
                        "kafka.tools.StorageTool",
                        "format",
                        "-t",
                        "AAAAAAAAAAAAAAAAAAAAAg",
                        "-c",
                        "server.properties",
                        "--add-scram",
                        user,
                        "--add-scram",
                        user.replace("name=app", "name=salted"))
                .in(folder)
                .succeed();
        broker = Command.java(java, "kafka.Kafka", "server.properties")
                .in(folder)
                .start(saslPort)
                .awaitLog("Kafka Server started");
    }

    @Override
    public void close() {
        broker.close();
    }
}
