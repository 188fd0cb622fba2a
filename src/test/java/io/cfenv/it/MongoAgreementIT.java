package io.cfenv.it;

import static io.cfenv.it.Postgres.PASSWORD;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import com.mongodb.ConnectionString;
import com.mongodb.MongoClientSettings;
import com.mongodb.client.MongoClient;
import com.mongodb.client.MongoClients;
import io.cfenv.Certificates;
import io.cfenv.connection.Connection;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import org.bson.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Beside the synchronous driver, against MongoDB. */
class MongoAgreementIT extends LibraryAgreement {
    private Running plain;
    private Running secure;

    MongoAgreementIT() {
        super("mongodb", "mongodb-driver-sync");
    }

    @BeforeAll
    void startServers(@TempDir Path folder) throws Exception {
        plain = Mongo.plain(folder);
        started.add(plain);
        secure = Mongo.secure(folder);
        started.add(secure);
    }

    @Override
    int plainPort() {
        return plain.port();
    }

    private static Map<String, Object> at(String addresses, String options) {
        return Map.of("uri", "mongodb://" + addresses + "/shop?" + options, "username", "app", "password", PASSWORD);
    }

    @Override
    Map<String, Object> plain(String... addresses) {
        return at(String.join(",", addresses), "authSource=admin");
    }

    @Override
    Map<String, Object> secure(String host) {
        return Certificates.with(Certificates.CA, plain(host + ":" + secure.port()));
    }

    /** Given two seeds, the driver would leave them for the member's own address. */
    @Override
    Map<String, Object> behindForwards(String first, String second) {
        return at(first, "authSource=admin&minPoolSize=5");
    }

    /** It carries SCRAM's proof. */
    @Override
    String signOfLogin() {
        return "saslContinue";
    }

    @Override
    List<Trial> ownTrials() {
        return List.of(
                of("its replica set", OK, at(live(), "authSource=admin&replicaSet=" + Mongo.REPLICA_SET)),
                of("another replica set", "failed at login: *replica set", at(live(), "authSource=admin&replicaSet=x"))
                        .within(3),
                of("a wrong authSource", REFUSED + "*authSource", at(live(), "authSource=shop")),
                of("SCRAM-SHA-1", OK, at(live(), "authSource=admin&authMechanism=SCRAM-SHA-1")),
                of("a mechanism that is off", "failed at login: *mechanism", at(live(), "authMechanism=PLAIN")),
                of("a mechanism that is none", "failed at login: *IllegalArgument", at(live(), "authMechanism=X")),
                of("no login", "failed at login: *demands a login", Map.of("uri", "mongodb://" + live() + "/shop")),
                of("a wrong name", "failed at tls: *another name", secure("localhost")),
                of("a wrong name under verify-ca", OK_TLS, secure("localhost")).set("tls", "verify-ca"));
    }

    @Override
    void use(Connection connection, int millis) throws Exception {
        MongoClientSettings.Builder settings = MongoClientSettings.builder()
                .applyConnectionString(new ConnectionString(((Connection.MongoDb) connection).getUri()))
                .applyToClusterSettings(cluster -> cluster.serverSelectionTimeout(millis, MILLISECONDS));
        if (connection.getCaCertificate().isPresent()) {
            SSLContext tls = tls(connection);
            settings.applyToSslSettings(ssl -> ssl.context(tls));
        }
        try (MongoClient client = MongoClients.create(settings.build())) {
            client.getDatabase("shop").getCollection("probe").insertOne(new Document("v", 1));
        }
    }

    @Test
    void theReactiveDriverDoesAsWellAndAMissingJarFailsNothing() throws Exception {
        List<URL> jars = new ArrayList<>();
        for (Path jar : Downloads.files(List.of(
                "org.mongodb:mongodb-driver-reactivestreams:5.6.4:jar",
                "org.mongodb:mongodb-driver-core:5.6.4:jar",
                "org.mongodb:bson:5.6.4:jar",
                "org.reactivestreams:reactive-streams:1.0.4:jar",
                "io.projectreactor:reactor-core:3.5.0:jar"))) {
            jars.add(jar.toUri().toURL());
        }
        ClassLoader jdk = ClassLoader.getPlatformClassLoader();
        try (URLClassLoader all = new URLClassLoader(jars.toArray(URL[]::new), jdk);
                URLClassLoader some = new URLClassLoader(jars.subList(0, 2).toArray(URL[]::new), jdk)) {
            assertThat(check(app(secure("127.0.0.1")), all)).isEqualTo("b: " + OK_TLS);
            assertThat(check(app(with(plain(live()), "password", WRONG)), all)).contains("refuses the login");
            assertThat(check(app(plain(live())), some)).startsWith("b: ok (connect); login not tried: ");
        }
    }
}
