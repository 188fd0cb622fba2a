package io.cfenv.internal.cli;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.services;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import io.cfenv.internal.recognition.ConnectionCasesTest;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each binding comes out right with no problem, or {@code explain} names what is wrong. The answers are model-labelled. */
class ExplainCasesTest {
    @TempDir
    Path folder;

    private static Stream<JsonObject> cases(String... files) {
        return Stream.of(files)
                .flatMap(name ->
                        Fixtures.parse(ConnectionCasesTest.withPem(Fixtures.resource("cases/" + name + ".json")))
                                .asJsonArray()
                                .stream())
                .map(JsonValue::asJsonObject);
    }

    private static String run(Map<String, String> variables, String... arguments) {
        StringWriter out = new StringWriter();
        Main.run(variables, out, new StringWriter(), arguments);
        return out.toString();
    }

    @TestFactory
    Stream<DynamicTest> asAVariable() {
        return cases("unread", "sampled", "apis", "applications")
                .map(test -> DynamicTest.dynamicTest(
                        test.getString("case"),
                        () -> check(
                                test,
                                Map.of("VCAP_SERVICES", test.get("services").toString()))));
    }

    @TestFactory
    Stream<DynamicTest> asBindingFolders() {
        return cases("unread", "apis", "applications")
                .map(test -> DynamicTest.dynamicTest(
                        test.getString("case"),
                        () -> check(
                                test,
                                ConnectionCasesTest.asFolders(
                                        folder, test.get("services").toString()))));
    }

    private static void check(JsonObject test, Map<String, String> bindings) {
        Map<String, String> variables = new HashMap<>(bindings);
        test.getOrDefault("settings", JsonValue.EMPTY_JSON_OBJECT)
                .asJsonObject()
                .forEach((key, value) -> variables.put(key, ((JsonString) value).getString()));
        JsonObject keys = Fixtures.parse(run(variables, "keys", "--json", "--show-secrets"))
                .asJsonObject();
        String explained = run(variables, "explain");
        String name = test.getString("case") + "\n" + explained;
        ConnectionCasesTest.checkKeys(test, name, key -> keys.getString(key, null));

        String problems = explained.substring(explained.indexOf("\nProblems"));
        for (JsonValue pattern : test.getOrDefault("warns", Fixtures.parse("[\"Problems: none\"]"))
                .asJsonArray()) {
            assertThat(problems).as(name).containsPattern(((JsonString) pattern).getString());
        }
        assertThat(explained).doesNotContain("pw1", "verified", "BEGIN");
    }

    @Test
    void eachValueShowsItsOrigin() {
        String services = services(
                binding(
                        "events",
                        Map.of("kafka_brokers_sasl", List.of("k.example"), "password", SECRET, "colour", "red")),
                binding("cache", Map.of("host", "r.example", "port", 1), "redis"));

        assertThat(run(Map.of("VCAP_SERVICES", services, "CFENV_CONNECTIONS_CACHE_OPTIONS_PASSWORD", SECRET), "explain")
                        .replaceAll(" +", " "))
                .contains(
                        "address k.example:9092 (field kafka_brokers_sasl; default port)",
                        "tls verify-full will be demanded, against the JVM's CAs (broker IBM Event Streams)",
                        "password field password",
                        "not read colour",
                        "tls none will be demanded (guess: nothing is said of TLS)",
                        "password setting cfenv.connections.cache.options.password")
                .doesNotContain(SECRET, "red\n");
    }

    @Test
    void followingTheAdviceEndsInARightConnectionOrAnotherWarning() {
        Map<String, String> variables = new HashMap<>(Map.of(
                "VCAP_SERVICES",
                services(binding("s", Map.of("host", "k", "port", 9093, "user", "u", "password", SECRET)))));
        assertThat(run(variables, "explain")).contains("looks like kafka, by its port", "cfenv.connections.s.kind");

        variables.put("CFENV_CONNECTIONS_S_KIND", "kafka");
        assertThat(run(variables, "explain")).contains("the password goes in plain text", "cfenv.connections.s.tls");

        variables.put("CFENV_CONNECTIONS_S_TLS", "verify-full");
        assertThat(run(variables, "explain")).contains("Problems: none");
        assertThat(run(variables, "get", "vcap.kafka.security-protocol")).isEqualTo("SASL_SSL");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            postgres | {'url':'https://dashboard.example','host':'h','password':'p'}     | looks like postgresql, by its tags
            postgres | {'uri':'redis://h'}                                               | looks like postgresql, by its tags
            other    | {'host':'h','keyspace':'k'}                                       | looks like cassandra, by its fields
            other    | {'host':'h','database':'d'}                                       | looks like a database
            redis    | {'host':'h','password':'p','clustered':true}                      | its clustered is not read
            redis    | {'host':'h','password':'p','client_port':7}                       | its client_port is not read
            redis    | {'host':'a.example','password':'p','failover_host':'b.example'}   | its failover_host is not read
            mysql    | {'host':'h','password':'p','owner_login':'u'}                     | options.username
            mysql    | {'uri':'mysql://u:a%40b@h/d','password':'a%40b'}                  | percent-encoding
            redis    | {'host':'a.example','password':'p','replica_host':'b.example'}    | Problems: none
            redis    | {'host':'h','password':'p','admin_password':'q','ui_port':1}      | Problems: none
            redis    | {'host':'a.example','reader_endpoint':'b.example'}                | Problems: none
            redis    | {'host':'a.example','dashboard_host':'b.example','admin_port':1}  | Problems: none
            redis    | {'uri':'redis://a.example','primary_host':'b.example'}            | Problems: none
            redis    | {'host':'a.example','port':1,'metrics_port':2}                    | Problems: none
            redis    | {'host':'a.example','read_write_host':'b.example'}                | its read_write_host is not read
            redis    | {'host':'a.example','connect_port':1}                             | fields.port=connect_port
            other    | {'url':'https://postgres.example','api_key':'k'}                  | Problems: none
            """)
    void whatIsLeftOverIsNamedOnlyWhereItMatters(String tag, String credentials, String expected) {
        String services =
                Fixtures.json("{'x':[{'name':'s','tags':['" + tag + "'],'credentials':" + credentials + "}]}");

        assertThat(run(Map.of("VCAP_SERVICES", services), "explain")).contains(expected);
    }
}
