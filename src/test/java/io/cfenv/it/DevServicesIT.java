package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.services;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Hibernate with Dev Services left on, and a bound PostgreSQL whose rows are counted. */
@Tag("full")
class DevServicesIT {
    private static final String CONFIGURED = "quarkus.datasource.* is configured from binding 'shop'";
    private static final String FILE = "%dev,test.cfenv.vcap-file=vcap.json";

    @TempDir
    Path folder;

    private Docker docker;
    private Path project;

    @BeforeEach
    void fillTheTable() throws IOException, SQLException {
        Postgres.run(
                "shop",
                "drop table if exists item; create table item (id bigint primary key); insert into item values (1), (2), (3)");
        docker = new Docker();
        project = Applications.copy(Path.of("src", "it"), folder).resolve("quarkus-dev");
        Fixtures.write(project.resolve("vcap.json"), services(Postgres.binding("shop")));
    }

    @AfterEach
    void stopDocker() {
        docker.close();
    }

    private void properties(String... lines) throws IOException {
        Files.write(
                project.resolve("src/main/resources/application.properties"),
                List.of(lines),
                StandardOpenOption.APPEND);
    }

    private String test(String expected, Map<String, String> variables, String... options) {
        String log = Command.recentMaven(project, "test", List.of(options))
                .with(variables)
                .with(Map.of("EXPECTED", expected))
                .succeed();
        assertThat(log).containsPattern(SampleIT.PASSED).doesNotContain(SECRET);
        return log;
    }

    private static String[] line(String version) {
        return new String[] {
            "-Dquarkus.version=" + version,
            "-Dline.rest=" + (version.equals("3.8.6") ? "quarkus-resteasy-reactive" : "quarkus-rest"),
            "-Dline.junit=" + (version.equals("3.33.2") ? "quarkus-junit" : "quarkus-junit5")
        };
    }

    private static String rows() throws SQLException {
        return Postgres.run("shop", "select count(*) from item");
    }

    @Test
    void aTestNeedsNoDockerAndSaysThatItInheritsItsBindings() throws SQLException {
        assertThat(test("3@shop", Map.of("CFENV_VCAP_FILE", "vcap.json")))
                .contains(CONFIGURED)
                .containsOnlyOnce("takes the bindings 'shop' from the inherited variable CFENV_VCAP_FILE");
        assertThat(rows()).isEqualTo("3");
    }

    @Test
    void onlyADatasourceWithNoBindingGetsAContainer() throws Exception {
        properties(FILE, "quarkus.datasource.db-kind=postgresql", "quarkus.datasource.other.db-kind=postgresql");

        assertThat(test("3@shop", docker.variables()))
                .contains(CONFIGURED, "Dev Services for datasource other")
                .doesNotContain("inherited", "Dev Services for default");
        assertThat(docker.containers()).isOne();
        assertThat(rows()).isEqualTo("3");
    }

    /** Hibernate's modules resolve on no other older line. */
    @ParameterizedTest
    @ValueSource(strings = {"3.8.6", "3.15.1", "3.20.3"})
    void anOlderLineStartsNoContainerEither(String version) throws Exception {
        properties(FILE);

        assertThat(test("3@shop", docker.variables(), line(version))).contains(CONFIGURED);
        assertThat(docker.containers()).isZero();
        assertThat(rows()).isEqualTo("3");
    }

    @Test
    void withNoBindingTheDevServiceWorksAsEver() {
        assertThat(test("0@quarkus", docker.variables())).contains("drop-and-create");
    }

    @Test
    void aDevServiceThatIsAskedForByNameLeavesTheBindingOut() throws Exception {
        properties(FILE, "quarkus.datasource.devservices.enabled=true");

        assertThat(test("0@quarkus", docker.variables()))
                .containsPattern("WARN.*does not take binding 'shop': quarkus.datasource.devservices.enabled asks");
        assertThat(rows()).isEqualTo("3");
    }

    /** The source is only in the application's config, so the first guard cannot know of the binding. */
    @ParameterizedTest
    @ValueSource(strings = {"3.8.6", "3.15.1", "3.20.3", "3.33.2"})
    void aBindingThatTheBuildCouldNotSeeIsLeftOut(String version) throws Exception {
        Fixtures.write(project.resolve("src/test/java/app/Late.java"), """
                package app;
                @io.quarkus.test.common.QuarkusTestResource(Late.class)
                public class Late implements io.quarkus.test.common.QuarkusTestResourceLifecycleManager {
                    public java.util.Map<String, String> start() { return java.util.Map.of("cfenv.vcap-file", "vcap.json"); }
                    public void stop() {}
                }""");

        assertThat(test("0@quarkus", docker.variables(), line(version)))
                .containsPattern("WARN.*does not take binding 'shop': a Dev Service has started");
        assertThat(rows()).isEqualTo("3");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "quarkus.datasource.devservices.enabled=true"})
    void aReferenceToTheBindingKeepsItsRowsToo(String more) throws Exception {
        Fixtures.write(
                project.resolve("vcap.json"),
                services(binding(
                        "shop",
                        Map.of("jdbcUrl", "jdbc:postgresql://127.0.0.1:" + Postgres.PORT + "/shop?user=postgres"))));
        properties(FILE, "quarkus.datasource.jdbc.url=${vcap.jdbc.url}", more);

        test("3@shop", docker.variables());
        assertThat(docker.containers()).isEqualTo(more.isEmpty() ? 0 : 1);
        assertThat(rows()).isEqualTo("3");
    }

    @Test
    void theApplicationsOwnStrategyStandsAfterAWarning() throws Exception {
        properties(FILE, "quarkus.hibernate-orm.schema-management.strategy=drop-and-create");

        assertThat(test("0@shop", Map.of()))
                .containsPattern(
                        "WARN.*schema-management.strategy=drop-and-create deletes the data in the database of binding 'shop'");
    }

    @Test
    void noOtherClientThatTakesABindingGetsAContainer() throws Exception {
        Fixtures.write(
                project.resolve("vcap.json"),
                services(
                        Postgres.binding("shop"),
                        binding("cache", Map.of("uri", "redis://127.0.0.1:1")),
                        binding("documents", Map.of("uri", "mongodb://127.0.0.1:1/d")),
                        binding("events", Map.of("uri", "kafka://127.0.0.1:1")),
                        binding("queue", Map.of("uri", "amqp://127.0.0.1:1")),
                        binding("search", Map.of("uri", "http://127.0.0.1:1"), "opensearch"),
                        binding(
                                "idp",
                                Map.of("url", "http://127.0.0.1:1", "clientid", "c", "clientsecret", SECRET),
                                "xsuaa"),
                        binding("secrets", Map.of("address", "http://127.0.0.1:1", "token", SECRET), "vault"),
                        binding(
                                "files",
                                Map.of("endpoint", "http://127.0.0.1:1", "access_key", "a", "secret_key", SECRET),
                                "s3")));
        properties(
                FILE,
                "mp.messaging.outgoing.out.connector=smallrye-rabbitmq",
                "mp.messaging.outgoing.log.connector=smallrye-kafka",
                "mp.messaging.outgoing.out.enabled=false",
                "mp.messaging.outgoing.log.enabled=false");
        Fixtures.write(project.resolve("src/main/java/app/Users.java"), """
                package app;
                @jakarta.inject.Singleton @io.quarkus.arc.Unremovable
                public class Users {
                    @jakarta.inject.Inject io.quarkus.redis.datasource.RedisDataSource redis;
                    @jakarta.inject.Inject com.mongodb.client.MongoClient mongo;
                    @jakarta.inject.Inject software.amazon.awssdk.services.s3.S3Client s3;
                }""");

        assertThat(test("3@shop", docker.variables(), "-Pclients"))
                .doesNotContain("left alone", "only partly", "Dev Services for");
        assertThat(docker.containers()).isZero();
    }

    @Test
    void devModeAndThePackageKeepTheRows() throws Exception {
        properties(FILE);
        int port = Running.freePort();
        try (Running dev = Command.devMode(project)
                .with(docker.variables())
                .with(Map.of("PORT", Integer.toString(port)))
                .start(port)
                .awaitLog(QuarkusIT.READY)) {
            assertThat(dev.get("/items")).isEqualTo("3@shop");
            assertThat(docker.containers()).isZero();

            Fixtures.write(project.resolve("vcap.json"), "{}");
            dev.awaitAnswer("/items", "0@quarkus");
            Fixtures.write(project.resolve("vcap.json"), services(Postgres.binding("shop")));
            dev.awaitAnswer("/items", "3@shop");
        }
        // A build that read them would fail.
        Command.recentMaven(project, "package", "-Dmaven.test.skip")
                .with(Map.of("VCAP_SERVICES", "{"))
                .succeed();
        try (Running packaged = Command.java("-jar", project.resolve("target/quarkus-app/quarkus-run.jar"))
                .with(Platform.variables(port, Postgres.binding("shop")))
                .start(port)
                .awaitLog(QuarkusIT.READY)) {
            assertThat(packaged.get("/items")).isEqualTo("3@shop");
        }
        assertThat(rows()).isEqualTo("3");
    }
}
