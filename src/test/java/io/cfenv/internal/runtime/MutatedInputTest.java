package io.cfenv.internal.runtime;

import static io.cfenv.Fixtures.SECRET;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.AppEnv;
import io.cfenv.CfEnvException;
import io.cfenv.Fixtures;
import io.cfenv.Logs;
import io.cfenv.Service;
import io.cfenv.connection.Connection;
import io.cfenv.internal.Assembly;
import io.cfenv.internal.local.Forms;
import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.SmallRyeConfig;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** However an input is damaged, the outcome is a result or a CfEnvException, and the planted secret shows nowhere. */
class MutatedInputTest {
    private static final List<String> PIECES = List.of(
            "{", "}", "[", "]", "\"", "'", ",", ":", "\\", "\n", "null", "1e", "\0", "\u001B[", "=", "#", "@", "%", "/",
            "${", "\uFEFF", "\\u12");
    private static final List<String> FORMS = List.copyOf(Forms.all().values());

    @Provide
    Arbitrary<Long> seeds() {
        return Arbitraries.randomValue(Random::nextLong);
    }

    @Property(seed = "3", tries = 3000)
    void localFiles(@ForAll("seeds") long seed) throws IOException {
        Random random = new Random(seed);
        byte[] bytes = mutate(FORMS.get(random.nextInt(FORMS.size())), random)
                .getBytes(random.nextInt(4) == 0 ? StandardCharsets.UTF_16 : UTF_8);
        Path file = Files.createDirectories(Path.of("target", "mutated")).resolve("file");

        Files.write(file, random.nextInt(20) == 0 ? Arrays.copyOf(bytes, Math.max(0, bytes.length - 1)) : bytes);

        assertSafe(Map.of(
                random.nextInt(5) == 0 ? "VCAP_SERVICES_FILE_PATH" : "CFENV_VCAP_FILE",
                file.toAbsolutePath().toString()));
    }

    @Property(seed = "4", tries = 2000)
    void variables(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        List<String> uris = List.of(
                "postgres://u:%s@h:1/d?a=b",
                "jdbc:sqlserver://h;password={%s}",
                "rediss://:%s@h",
                "amqp://u:%s@h/v",
                "mongodb://u:%s@a,b/d",
                "s3://id:%s@h/b",
                "jdbc:oracle:thin:u/%s@h:1/s");
        String uri = uris.get(random.nextInt(uris.size())).formatted(SECRET);
        boolean inUri = random.nextBoolean();
        String services =
                Fixtures.services(Fixtures.binding("db", Map.of("uri", inUri ? mutate(uri, random) : uri), "sql"));

        assertSafe(Map.of("VCAP_SERVICES", inUri ? services : mutate(services, random)));
        assertSafe(Map.of(
                "VCAP_APPLICATION",
                mutate(Fixtures.json("{'name':'n','port':1,'uris':['u'],'x':'" + SECRET + "'}"), random)));
    }

    @Property(seed = "5", tries = 500)
    void folders(@ForAll("seeds") long seed) {
        Random random = new Random(seed);
        Path root = Path.of("target", "mutated", "root").toAbsolutePath();
        Map<String, String> files = new TreeMap<>(Map.of(
                ".metadata",
                "{'metaDataProperties':[{'name':'tags','format':'json'}],'credentialProperties':[{'name':'all','format':'json','container':true}]}",
                "tags",
                "['a']",
                "label",
                "postgres",
                "all",
                "{'password':'" + SECRET + "'}",
                "nested",
                "{'a':['" + SECRET + "']}"));

        files.forEach((name, content) -> Fixtures.write(
                root.resolve("db").resolve(name),
                random.nextInt(3) == 0 ? mutate(Fixtures.json(content), random) : Fixtures.json(content)));

        assertSafe(Map.of("SERVICE_BINDING_ROOT", root.toString()));
    }

    private static String mutate(String valid, Random random) {
        StringBuilder text = new StringBuilder(valid);
        for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + 1 + random.nextInt(6));
            switch (random.nextInt(7)) {
                case 0 -> text.setLength(at);
                case 1, 2 -> text.delete(at, end);
                case 3 -> text.insert(at, text.substring(at, end));
                case 4 -> text.replace(at, end, PIECES.get(random.nextInt(PIECES.size())));
                default -> text.insert(at, PIECES.get(random.nextInt(PIECES.size())));
            }
        }
        return text.toString();
    }

    private static void assertSafe(Map<String, String> variables) {
        try (Logs logs = new Logs()) {
            String shown;
            try {
                Assembly assembly = Configs.assembly(variables);
                SmallRyeConfig config = Configs.smallRyeBuilder(assembly, Map.of())
                        .withSources(new EnvConfigSource(variables, 300))
                        .build();
                config.getPropertyNames()
                        .forEach(name -> assertThat(config.getConfigValue(name)).isNotNull());
                AppEnv env = AppEnv.builder().environment(variables).build();
                shown = config.getConfigSources() + " " + env + env.getApp();
                for (Service service : env.getServices().values()) {
                    shown += List.of(
                            service,
                            service.getCredentials(),
                            service.getRaw(),
                            service.getConnection(),
                            service.getConnection().map(Connection::asMap));
                }
            } catch (CfEnvException e) {
                shown = Fixtures.stackTrace(e);
            }
            assertThat(shown + logs.lines()).doesNotContain(SECRET);
        }
    }
}
