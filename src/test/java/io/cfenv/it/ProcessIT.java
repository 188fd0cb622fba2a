package io.cfenv.it;

import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.services;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import io.cfenv.internal.data.Json;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What depends on the JVM itself: its locale, its heap, and other processes. */
class ProcessIT {
    private static final String KEY = "vcap.services.db.credentials.password";

    @TempDir
    Path folder;

    private static String get(String key, Map<String, String> variables) {
        return Child.command(List.of("-Xmx128m"), "get", key)
                .with(variables)
                .with(Map.of("LC_ALL", "C"))
                .succeed();
    }

    private String getFromFile(String key, String content) {
        return get(
                key,
                Map.of(
                        "VCAP_SERVICES_FILE_PATH",
                        Fixtures.write(folder.resolve("vcap"), content).toString()));
    }

    private static String withCredentials(String json) {
        return Fixtures.json("{'x':[{'name':'db','credentials':" + json + "}]}");
    }

    @Test
    void aNonAsciiPasswordArrivesUnderLangC() {
        assertThat(get(KEY, Map.of("VCAP_SERVICES", services(binding("db", Map.of("password", "é密😀\uFFFD"))))))
                .isEqualTo("é密😀\uFFFD");
    }

    @Test
    void aNonAsciiFolderNameArrivesUnderLangC() {
        Fixtures.write(folder.resolve("dé/type"), "x");

        assertThat(get("vcap.by-label.x.name", Map.of("SERVICE_BINDING_ROOT", folder.toString())))
                .isEqualTo("dé");
    }

    @Test
    void bytesThatAreNotUtf8AreRefused() {
        String script = "VCAP_SERVICES=$(printf '{\"x\":[{\"name\":\"\\351\"}]}') LC_ALL=C exec \"$@\"";
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");

        assertThat(new Command(
                                "sh",
                                "-c",
                                script,
                                "sh",
                                java,
                                "-cp",
                                System.getProperty("java.class.path"),
                                Child.class.getName(),
                                "get",
                                KEY)
                        .succeed())
                .startsWith("refused: VCAP_SERVICES, line 1")
                .contains("UTF-8");
    }

    @Test
    void inputPastALimitIsRefusedInASmallHeap() {
        String leaves = "[" + "1,".repeat(49_999) + "1]";

        assertThat(getFromFile(KEY, withCredentials("{'a':'" + "x".repeat(40_000_000) + "'}")))
                .startsWith("refused")
                .contains("16 MiB");
        assertThat(getFromFile(KEY, withCredentials("{'a':" + "[".repeat(50_000))))
                .startsWith("refused")
                .contains("64 levels");
        assertThat(getFromFile(KEY, withCredentials("{'" + "k".repeat(500_000) + "':" + leaves + "}")))
                .startsWith("refused")
                .contains("4,096");
        assertThat(getFromFile(KEY, Fixtures.json("{'x':[{'name':'" + "k".repeat(500_000) + "','a':" + leaves + "}]}")))
                .startsWith("refused")
                .contains("4,096")
                .hasSizeLessThan(300);
        assertThat(getFromFile(KEY, withCredentials("{'" + "k".repeat(4000) + "':" + leaves + "}")))
                .startsWith("refused")
                .contains("64 Mi");
        assertThat(get(KEY, Map.of("CFENV_VCAP_FILE", "/dev/zero")))
                .startsWith("refused")
                .contains("16 MiB");
    }

    @Test
    void tenMegabytesLoadInASmallHeap() {
        Map<?, ?>[] bindings = new Map<?, ?>[10_000];
        Arrays.setAll(
                bindings,
                i -> binding(
                        "db" + i,
                        Map.of(
                                "uri",
                                "postgres://u:p@h" + i + ".example/d",
                                "password",
                                "p" + i,
                                "note",
                                "x".repeat(700)),
                        "sql"));
        String content = services(bindings);

        assertThat(content.length()).isGreaterThan(10_000_000);
        assertThat(getFromFile("vcap.services.db9999.credentials.password", content))
                .isEqualTo("p9999");
    }

    @Test
    void inputJustUnderTheLimitLoads() {
        String content = withCredentials("{'password':'p'}") + " ".repeat((16 << 20) - 100);

        assertThat(getFromFile(KEY, content)).isEqualTo("p");
    }

    @Test
    void twentyProcessesGetTwentyPortsAndLoseNoEntry() throws Exception {
        Path ready = Files.createDirectory(folder.resolve("ready"));
        ExecutorService threads = Executors.newCachedThreadPool();
        Map<String, Future<String>> ports = new HashMap<>();
        for (int i = 0; i < 20; i++) {
            Command child = Child.command(List.of("-Xmx32m"), "port", "app" + i, folder.toString());
            ports.put("app" + i, threads.submit(child::succeed));
        }
        threads.shutdown();
        while (ready.toFile().list().length < 20 && ports.values().stream().noneMatch(Future::isDone)) {
            Thread.sleep(20);
        }

        Files.createFile(folder.resolve("go"));

        Map<String, Object> expected = new HashMap<>();
        for (Map.Entry<String, Future<String>> port : ports.entrySet()) {
            expected.put(port.getValue().get(), Map.of("name", port.getKey()));
        }
        assertThat(expected).hasSize(20).containsKeys("6001", "6020");
        assertThat(Json.readObject(folder.resolve(".ports.json"))).isEqualTo(expected);
    }
}
