package io.cfenv.it;

import com.mongodb.ConnectionString;
import com.mongodb.MongoClientSettings;
import com.mongodb.MongoCredential;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import com.mongodb.client.MongoDatabase;
import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import javax.net.ssl.SSLContext;
import org.bson.Document;

/** MongoDB on loopback. The user "app" is kept in the database "admin", and may write only to "shop". */
final class Mongo {
    static final String REPLICA_SET = "rs";

    private Mongo() {}

    /** In plain text, as the only member of a replica set. */
    static Running plain(Path folder) throws Exception {
        Path key = Files.setPosixFilePermissions(
                Fixtures.write(folder.resolve("members.key"), "members"), PosixFilePermissions.fromString("rw-------"));
        Running server = start(folder, "--replSet", REPLICA_SET, "--keyFile", key);
        try (MongoClient client = MongoClients.create(settings(server).build())) {
            MongoDatabase admin = client.getDatabase("admin");
            admin.runCommand(Document.parse("{replSetInitiate: {_id: '%s', members: [{_id: 0, host: '127.0.0.1:%d'}]}}"
                    .formatted(REPLICA_SET, server.port())));
            server.await(
                    "a primary",
                    () -> admin.runCommand(new Document("hello", 1)).getBoolean("isWritablePrimary"));
        }
        addUser(settings(server));
        return server;
    }

    /** It demands TLS and the client certificate. */
    static Running secure(Path folder) throws Exception {
        Running server = start(
                folder,
                "--tlsMode=requireTLS",
                "--tlsCAFile=" + Fixtures.write(folder.resolve("mongo-ca.pem"), Certificates.CA),
                "--tlsCertificateKeyFile="
                        + Fixtures.write(
                                folder.resolve("mongo.pem"),
                                Certificates.certificate("server") + Certificates.key("server")));
        SSLContext tls =
                LibraryAgreement.tls(Certificates.CA, Certificates.certificate("client"), Certificates.key("client"));
        addUser(settings(server).applyToSslSettings(ssl -> ssl.enabled(true).context(tls)));
        return server;
    }

    private static Running start(Path folder, Object... options) throws Exception {
        int port = Running.freePort();
        return new Command(
                        Conda.program("mongod"),
                        "--bind_ip=127.0.0.1",
                        "--port=" + port,
                        "--nounixsocket",
                        "--auth",
                        "--wiredTigerCacheSizeGB=0.25",
                        "--dbpath=" + Files.createDirectories(folder.resolve("mongo" + port)),
                        List.of(options))
                .in(folder)
                .start(port)
                .awaitLog("Waiting for connections");
    }

    private static MongoClientSettings.Builder settings(Running server) {
        return MongoClientSettings.builder()
                .applyConnectionString(
                        new ConnectionString("mongodb://127.0.0.1:" + server.port() + "/?directConnection=true"));
    }

    /** With no login, loopback may create only the first user, and give it only roles of "admin". */
    private static void addUser(MongoClientSettings.Builder settings) {
        try (MongoClient client = MongoClients.create(settings.build())) {
            client.getDatabase("admin")
                    .runCommand(Document.parse("{createUser: 'root', pwd: 'root', roles: ['root']}"));
        }
        settings.credential(MongoCredential.createCredential("root", "admin", "root".toCharArray()));
        try (MongoClient client = MongoClients.create(settings.build())) {
            client.getDatabase("admin")
                    .runCommand(Document.parse("{createUser: 'app', roles: [{role: 'readWrite', db: 'shop'}]}")
                            .append("pwd", Postgres.PASSWORD));
        }
    }
}
