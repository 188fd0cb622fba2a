package io.cfenv.it;

import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.AppEnv;
import io.cfenv.CfEnvException;
import io.cfenv.Fixtures;
import io.cfenv.connection.Connection;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever the platform can deliver loads in a heap of 64 MB, or is refused. The JVM is the judge. */
class SmallHeapIT {
    private static final int MEGABYTE = 1_000_000;
    private static final String DB = "{'name':'db','credentials':{'uri':'postgres://u:pw@h.example/d','password':'pw'";
    private static final List<String> LEAVES =
            List.of("1", "-0", "'a'", "'$'", "true", "{}", "[1]", "{'':1}", "{'a.b':1}", "{'tls':true}");
    private static final List<String> CREDENTIALS = List.of(
            "{}",
            "{'uri':'redis://h'}",
            "{'uri':'mysql://h/d','tls_x':1,'secret':'s'}",
            "{'uri':'amqp://h:x'}",
            "{'url':'http://h','alias':'a#'}",
            "{'credhub-ref':1}");

    @TempDir
    Path folder;

    @Test
    void aMegabyteOfAnyShapeLoadsOrIsRefused() {
        Random random = new Random(64);
        Map<String, String> shapes = new LinkedHashMap<>();
        shapes.put("long key", field("'" + "k".repeat(4000) + "':[" + fill(100_000, i -> "1") + "]"));
        shapes.put("long list", field("'k':[" + fill(MEGABYTE, i -> "1") + "]"));
        shapes.put("nested lists", field("'k':[" + fill(MEGABYTE, i -> "[".repeat(58) + "]".repeat(58)) + "]"));
        shapes.put("nameless services", beside(fill(MEGABYTE, i -> "{}")));
        shapes.put("many tags", beside("{'tags':[" + fill(MEGABYTE, i -> "'" + Integer.toString(i, 36) + "'") + "]}"));
        shapes.put("many sections", field(fill(MEGABYTE, i -> "'postgres" + Integer.toString(i, 36) + "':{'a':1}")));
        shapes.put("many hosts", beside(uri("redis://" + fill(MEGABYTE, i -> Integer.toString(i, 36)))));
        shapes.put("many options", beside(uri("mysql://h/d?" + options(MEGABYTE, '&'))));
        shapes.put("many long URIs", beside(fill(MEGABYTE, i -> uri("mysql://h/d?" + options(50_000, '&')))));
        shapes.put(
                "many keywords", beside("{'tags':['mssql'],'credentials':{'dsn':'" + options(MEGABYTE, ';') + "'}}"));
        for (int i = 0; i < Integer.getInteger("shapes", 16); i++) {
            // The smaller ones fall on both sides of the point of refusal.
            int size = MEGABYTE >> random.nextInt(4);
            shapes.put("generated " + i, i % 2 == 0 ? tree(random, size) : services(random, size));
        }

        Map<String, String> outcomes = load(shapes);

        assertThat(outcomes)
                .allSatisfy((shape, outcome) -> assertThat(outcome)
                        .as(shape)
                        .matches("((pw|refused: [^|]*(-Xmx|the limit of)[^|]*)\\|){2}")
                        .hasSizeLessThan(900));
        assertThat(outcomes.values()).contains("pw|pw|").anyMatch(outcome -> outcome.contains("-Xmx"));
    }

    @Test
    void anOrdinaryMegabyteIsNotRefused() {
        String binding = "{'name':'service-#','label':'postgresql','plan':'small','tags':['sql','managed'],"
                + "'instance_guid':'G','binding_guid':'G','instance_name':'service-#','credentials':{'port':5432,"
                + "'uri':'postgres://user#:G@G.example/db#','host':'G.example','username':'user#','password':'G'}}";
        Map<String, String> shapes = Map.of(
                "services",
                beside(fill(MEGABYTE, i -> binding.replace("G", "0f".repeat(18)).replace("#", "" + i))),
                "one value",
                field("'k':'" + "密".repeat(MEGABYTE / 3) + "'"),
                "a list",
                field("'k':[" + fill(MEGABYTE, i -> "'https://host-" + i + ".apps.internal.example/path'") + "]"));

        assertThat(load(shapes).values()).containsOnly("pw|pw|");
    }

    /** Leaves in a list or an object, under keys of any length and depth. */
    private static String tree(Random random, int size) {
        String leaf = LEAVES.get(random.nextInt(LEAVES.size()));
        String key = List.of("k", "k.", "密", "tls").get(random.nextInt(4)).repeat(1 << random.nextInt(11));
        int depth = 1 + random.nextInt(Math.min(55, 4000 / key.length()));
        String leaves = random.nextBoolean()
                ? "[" + fill(size, i -> leaf) + "]"
                : "{" + fill(size, i -> "'" + Integer.toString(i, 36) + "':" + leaf) + "}";
        return field("'k':" + ("{'" + key + "':").repeat(depth) + leaves + "}".repeat(depth));
    }

    private static String services(Random random, int size) {
        String binding = "{'name':'" + "n".repeat((1 << 3 * random.nextInt(5)) / 9 * 8) + "#','credentials':"
                + CREDENTIALS.get(random.nextInt(CREDENTIALS.size())) + "}";
        return beside(fill(size, i -> binding.replace("#", Integer.toString(i))));
    }

    private static String fill(int size, IntFunction<String> item) {
        StringBuilder items = new StringBuilder(item.apply(0));
        for (int i = 1; items.length() < size; i++) {
            items.append(',').append(item.apply(i));
        }
        return items.toString();
    }

    private static String field(String member) {
        return "{'x':[" + DB + "," + member + "}}]}";
    }

    private static String options(int size, char separator) {
        return fill(size, i -> Integer.toString(i, 36) + "=1").replace(',', separator);
    }

    private static String uri(String uri) {
        return "{'credentials':{'uri':'" + uri + "'}}";
    }

    private static String beside(String bindings) {
        return "{'x':[" + DB + "}}," + bindings + "]}";
    }

    /** What AppEnv and then a config give for each input, in a JVM of its own. */
    private Map<String, String> load(Map<String, String> shapes) {
        return shapes.keySet().parallelStream()
                .collect(Collectors.toMap(shape -> shape, shape -> load(shape, shapes.get(shape))));
    }

    private String load(String shape, String json) {
        Path file = Fixtures.write(folder.resolve(shape), Fixtures.json(json));
        Command.Result result = Command.java(
                        "-Xmx64m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Reader.class.getName())
                .with(Map.of("VCAP_SERVICES_FILE_PATH", file.toString(), "CFENV_IMPORT", "db"))
                .run();
        return result.exit() == 0 ? result.out() : result.out() + result.err();
    }

    static final class Reader {
        public static void main(String[] arguments) {
            print(() -> AppEnv.current()
                    .getService("db")
                    .flatMap(service -> service.getConnection(Connection.Jdbc.class))
                    .flatMap(Connection.Jdbc::getPassword)
                    .orElseThrow());
            print(() -> {
                Config config = ConfigProvider.getConfig();
                // Runtimes list every name as they start.
                config.getPropertyNames().forEach(String::length);
                config.getValue("vcap.connections.db.password", String.class);
                return config.getValue("vcap.services.db.credentials.password", String.class);
            });
        }

        private static void print(Supplier<String> password) {
            try {
                System.out.print(password.get() + "|");
            } catch (CfEnvException e) {
                System.out.print("refused: " + e.getMessage() + "|");
            }
        }
    }
}
