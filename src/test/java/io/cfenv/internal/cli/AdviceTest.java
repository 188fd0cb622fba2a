package io.cfenv.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import io.cfenv.internal.recognition.ConnectionCasesTest;
import io.cfenv.internal.settings.Settings;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Applies every fix that {@code explain --json} offers, for every case and for variations of each. Its problem must go, with no new one. */
class AdviceTest {
    private static final Pattern KEY = Pattern.compile("\"([\\w.-]+)\":(\"(?:[^\"\\\\]|\\\\.)*+\"|\\d+)");
    private static final List<String> METADATA = List.of("name", "label", "plan");

    private final List<String> faults = new ArrayList<>();
    private int applied;
    private int filled;

    private static String run(Map<String, String> variables, String... arguments) {
        StringWriter out = new StringWriter();
        Main.run(variables, out, out, arguments);
        return out.toString();
    }

    private static List<JsonObject> problems(Map<String, String> variables) {
        return Fixtures.parse(run(variables, "explain", "--json"))
                .asJsonObject()
                .getJsonArray("problems")
                .getValuesAs(JsonObject.class);
    }

    /** The case itself, and with each of a few credentials renamed, nested and dropped. */
    private static List<String> variations(String services, Random random) {
        List<String> all = new ArrayList<>(List.of(services));
        List<java.util.regex.MatchResult> fields = new ArrayList<>(KEY.matcher(services)
                .results()
                .filter(field -> !METADATA.contains(field.group(1)))
                .toList());
        Collections.shuffle(fields, random);
        for (var field : fields.subList(0, Math.min(Integer.getInteger("fields", 2), fields.size()))) {
            for (String changed : List.of(
                    "\"my_" + field.group().substring(1), "\"inner\":{" + field.group() + "}", "\"gone\":null")) {
                all.add(services.substring(0, field.start()) + changed + services.substring(field.end()));
            }
        }
        return all;
    }

    /** What a user might give where only they can know the value. */
    private static String usersValue(String key) {
        Map<String, String> known = Map.of(
                "kind",
                "mysql",
                "address",
                "mine.example:7",
                "ca",
                Certificates.CA,
                "client-cert",
                Certificates.certificate("client"),
                "client-key",
                Certificates.key("client"));
        String last = key.substring(key.lastIndexOf('.') + 1);
        return known.getOrDefault(last, last.matches(".*(ur[il]|issuer|endpoint)") ? "https://mine.example/x" : "mine");
    }

    private void applyEachFix(String services) {
        Map<String, String> variables = Map.of("VCAP_SERVICES", services);
        List<JsonObject> before = problems(variables);
        List<String> texts =
                before.stream().map(problem -> problem.getString("text")).toList();
        for (JsonObject problem : before) {
            for (JsonObject fix : problem.getJsonArray("fixes").getValuesAs(JsonObject.class)) {
                Map<String, String> mended = new HashMap<>(variables);
                fix.forEach((key, value) -> mended.put(
                        Settings.toVariable(key.replace("\"", "")),
                        value instanceof JsonString text ? text.getString() : usersValue(key)));
                List<String> after = problems(mended).stream()
                        .map(left -> left.getString("text"))
                        .toList();
                if (after.contains(problem.getString("text")) || !texts.containsAll(after)) {
                    faults.add(fix + " for " + problem.getString("text") + " leaves " + after);
                }
                applied++;
                filled += fix.keySet().stream().anyMatch(key -> key.contains(".fields.")) ? 1 : 0;
            }
        }
    }

    @Test
    void everyFixEndsItsProblemAndBringsNoOther() {
        Random random = new Random(28);
        Stream.of("connections", "variations", "brokers", "kinds", "unread", "sampled", "apis", "applications")
                .flatMap(name ->
                        Fixtures.parse(ConnectionCasesTest.withPem(Fixtures.resource("cases/" + name + ".json")))
                                .asJsonArray()
                                .stream())
                .map(JsonValue::asJsonObject)
                .flatMap(test -> variations(ConnectionCasesTest.servicesOf(test), random).stream())
                .forEach(this::applyEachFix);

        assertThat(faults.stream().limit(8))
                .as("%d of %d fixes fail", faults.size(), applied)
                .isEmpty();
        assertThat(applied).isGreaterThan(500);
        assertThat(filled).as("fixes that point at a credential").isGreaterThan(100);
    }

    @Test
    void theBindingFillsAFixInAndTheTextOffersItBothWays() {
        Map<String, String> variables = Map.of(
                "VCAP_SERVICES",
                Fixtures.services(Fixtures.binding(
                        "db", Map.of("host", "h", "username", "u", "role_password", Fixtures.SECRET), "postgres")));

        assertThat(problems(variables)).singleElement().satisfies(problem -> {
            assertThat(List.of(problem.getString("binding"), problem.getString("code")))
                    .containsExactly("db", "unread-secret");
            assertThat(problem.getJsonArray("fixes").get(0))
                    .hasToString("{\"cfenv.connections.db.fields.password\":\"role_password\"}");
        });
        assertThat(run(variables, "explain") + run(variables, "explain", "--json"))
                .contains(
                        "fix: cfenv.connections.db.fields.password=role_password  (CFENV_CONNECTIONS_DB_FIELDS_PASSWORD=role_password)")
                .doesNotContain(Fixtures.SECRET);
    }

    @Test
    void aNoteLeavesTheExitCodeAtZero() {
        StringWriter out = new StringWriter();
        String services = Fixtures.services(
                Fixtures.binding("a", Map.of("uri", "redis://a")), Fixtures.binding("b", Map.of("uri", "redis://b")));

        assertThat(Main.run(Map.of("VCAP_SERVICES", services), out, out, "explain"))
                .isZero();
        assertThat(out.toString())
                .containsSubsequence(
                        "Notes:", "None is the default", "cfenv.autoconfig.redis.service=a", "Problems: none");
    }
}
