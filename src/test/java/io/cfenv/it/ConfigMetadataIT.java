package io.cfenv.it;

import static io.cfenv.Fixtures.binding;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import io.cfenv.internal.Assembly;
import io.cfenv.internal.runtime.Configs;
import io.cfenv.internal.wiring.Wired;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each key that we set is one that the extension has, on each line where its jar resolves. From 3.27 a jar lists its keys.
 * Before that, each segment of a key must be a member of one of its config classes.
 */
@Tag("full")
class ConfigMetadataIT {
    private static final Map<String, String> EXTENSIONS = Map.of(
            "3.8.6",
            "datasource agroal",
            "3.15.1",
            "datasource agroal reactive-datasource reactive-pg-client redis-client mongodb-client mailer oidc oidc-common oidc-client elasticsearch-rest-client opentelemetry tls-registry",
            "3.16.4",
            "oidc oidc-common oidc-client tls-registry",
            "3.20.3",
            "datasource agroal reactive-datasource reactive-pg-client redis-client mongodb-client mailer oidc oidc-common oidc-client opentelemetry tls-registry",
            "3.27.2",
            "datasource agroal reactive-datasource reactive-pg-client redis-client mongodb-client mailer oidc oidc-common oidc-client elasticsearch-rest-client opentelemetry tls-registry",
            "3.33.2",
            "datasource agroal reactive-datasource reactive-pg-client redis-client mongodb-client mailer oidc oidc-common oidc-client elasticsearch-rest-client opentelemetry tls-registry",
            "3.38.1",
            "mongodb-client tls-registry");
    private static final Map<String, String> OTHERS_ON_THE_MAIN_LINE = Map.of(
            "quarkus-vault",
            "io.quarkiverse.vault:4.7.0",
            "quarkus-langchain4j-openai",
            "io.quarkiverse.langchain4j:1.10.0",
            "cassandra-quarkus-client",
            "com.datastax.oss.quarkus:1.4.1",
            "quarkus-amazon-s3",
            "io.quarkiverse.amazonservices:3.15.1",
            "quarkus-amazon-common",
            "io.quarkiverse.amazonservices:3.15.1");

    private static Map<?, ?>[] bindings() {
        Map<String, Object> login = Certificates.with(Certificates.CA, Map.of("username", "u", "password", "p"));
        Map<String, Map<String, ?>> all = Map.of(
                "postgres",
                Map.of("uri", "postgres://h/d"),
                "redis",
                Map.of("sentinels", "h", "master_name", "m"),
                "mongodb",
                Map.of("uri", "mongodb://h/d"),
                "smtp",
                Map.of("host", "h"),
                "identity",
                Map.of(
                        "url",
                        "https://h",
                        "clientid",
                        "c",
                        "clientsecret",
                        "s",
                        "app_tid",
                        "t",
                        "scope",
                        "a",
                        "client-authentication-method",
                        "basic"),
                "otlp",
                Map.of("url", "https://h/v1/traces"),
                "vault",
                Map.of("url", "https://h", "role_id", "r", "secret_id", "s", "namespace", "n", "mount", "m"),
                "genai",
                Map.of("url", "https://h", "api_key", "k", "model", "m"),
                "s3",
                Map.of("endpoint", "h"));
        List<Map<?, ?>> bindings = new ArrayList<>(List.of(
                binding("search", Map.of("url", "https://h", "api_key", "k"), "opensearch"),
                binding(
                        "store",
                        Map.of("host", "h", "datacenter", "d", "keyspace", "k", "username", "u", "password", "p"),
                        "cassandra")));
        all.forEach((tag, own) -> {
            Map<String, Object> credentials = new HashMap<>(login);
            credentials.putAll(own);
            bindings.add(binding(tag, credentials, tag));
        });
        return bindings.toArray(Map[]::new);
    }

    private static List<Path> jars(String version) {
        List<String> all = new ArrayList<>();
        for (String name : EXTENSIONS.get(version).split(" ")) {
            all.add("io.quarkus:quarkus-" + name + ":" + version + ":jar");
        }
        if (version.equals("3.33.2")) {
            OTHERS_ON_THE_MAIN_LINE.forEach((name, rest) -> all.add(rest.replace(":", ":" + name + ":") + ":jar"));
        }
        return Downloads.files(all);
    }

    private static String entries(Path jar, String regex) throws IOException {
        StringBuilder text = new StringBuilder();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                text.append(
                        entry.getName().matches(regex)
                                ? new String(zip.getInputStream(entry).readAllBytes(), ISO_8859_1)
                                : "");
            }
        }
        return text.toString();
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.8.6", "3.15.1", "3.16.4", "3.20.3", "3.27.2", "3.33.2", "3.38.1"})
    void everyKeyIsOneThatItsExtensionHas(String version) throws IOException {
        List<Path> jars = jars(version);
        List<URL> urls = new ArrayList<>();
        for (Path jar : jars) {
            urls.add(jar.toUri().toURL());
        }
        try (URLClassLoader loader = new URLClassLoader(
                urls.toArray(URL[]::new), Configs.claiming(List.of("quarkus/runtime/Application", "org/postgresql")))) {
            Wired app = new Wired(loader);
            app.properties.put("quarkus.oidc.application-type", "web-app");
            Set<String> keys = app.served(bindings()).keySet();

            assertThat(keys).hasSizeGreaterThan(2);
            for (String key : keys) {
                assertThat(isKnown(key, jars)).as("%s on %s", key, version).isTrue();
            }
            // Sign-on has this key from 3.17.
            assertThat(keys.contains("quarkus.oidc.follow-redirects"))
                    .isEqualTo(List.of("3.20.3", "3.27.2", "3.33.2").contains(version));
            assertThat(app.logs.toString().contains("has no key for; upgrade"))
                    .isEqualTo(List.of("3.15.1", "3.27.2").contains(version));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.8.6", "3.15.1", "3.20.3", "3.27.2", "3.33.2", "3.38.1"})
    void soIsEveryKeyOfTheStop(String version) throws IOException {
        List<Path> core = Downloads.files(List.of("io.quarkus:quarkus-core:" + version + ":jar"));
        Assembly onPlatform = Configs.assembly(
                Map.of("VCAP_APPLICATION", "{}"),
                Path.of("target"),
                Configs.claiming(List.of("quarkus/runtime/Application", "VertxHttpRecorder")));
        List<String> keys = new ArrayList<>();
        Configs.smallRyeBuilder(onPlatform, Map.of()).build().getPropertyNames().forEach(keys::add);
        keys.removeIf(key -> !key.contains("shutdown"));

        assertThat(keys).hasSize(4);
        for (String key : keys) {
            assertThat(isKnown(key, core)).as("%s on %s", key, version).isTrue();
        }
    }

    private static boolean isKnown(String key, List<Path> jars) throws IOException {
        String root = key.split("\\.")[1];
        String own = Map.of(
                        "datasource",
                        "datasource|agroal|pg-client",
                        "otel",
                        "opentelemetry",
                        "s3",
                        "amazon",
                        "oidc-client",
                        "oidc-c",
                        "shutdown",
                        "core",
                        "thread-pool",
                        "core")
                .getOrDefault(root, root);
        StringBuilder model = new StringBuilder();
        StringBuilder classes = new StringBuilder();
        for (Path jar : jars.stream()
                .filter(file -> file.getFileName().toString().matches(".*(" + own + ").*"))
                .toList()) {
            model.append(entries(jar, ".*quarkus-config-model.json"));
            classes.append(entries(jar, ".*Config.*\\.class"));
        }
        if (!model.isEmpty()) {
            return Pattern.compile("\"property\" : \"(quarkus\\.%s.*)\"".formatted(root))
                    .matcher(model)
                    .results()
                    .anyMatch(match ->
                            key.matches(match.group(1).replace(".", "\\.").replaceAll("\\\\\"[^\"]*\"", "[^.]+")));
        }
        String members = classes.toString().toLowerCase(Locale.ROOT).replace("-", "");
        return Stream.of(key.split("\\."))
                .skip(2)
                .filter(segment -> !segment.startsWith("cfenv-") && !segment.equals("app_tid"))
                .allMatch(segment -> members.contains(segment.replace("-", "")));
    }
}
