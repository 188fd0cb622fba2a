package io.cfenv.internal.wiring;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.services;
import static io.cfenv.internal.wiring.ClientRows.CHANNEL;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import io.cfenv.Logs;
import io.cfenv.internal.Assembly;
import io.cfenv.internal.connection.TlsFiles;
import io.cfenv.internal.data.Pem;
import io.cfenv.internal.runtime.Configs;
import io.cfenv.internal.wiring.ClientRows.Row;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every client of every kind, through each rule. */
class SafetyRulesTest {
    private static final String OWN = "OwnSecret";

    static List<Row> rows() {
        return ClientRows.ROWS;
    }

    private final Map<String, String> properties = new HashMap<>();
    private final Map<String, String> variables = new HashMap<>();
    private final Map<String, Object> certificates = new HashMap<>();
    private final List<String> logs = new ArrayList<>();

    /** In a field, since an assembly holds it only weakly. */
    private ClassLoader extensions;

    private static String key(Row row, String entry) {
        String name = entry.split("=", 2)[0];
        return name.startsWith("/") ? name.substring(1) : row.prefix() + name;
    }

    /** Its host is on loopback, where even an issuer may be in plain text. */
    private Map<String, Object> bound(Row row, boolean withSecret) {
        Map<String, Object> credentials =
                new HashMap<>(Map.of("datacenter", "d", "clientid", "c", "access_key", "a", "port", 2525));
        credentials.put(
                row.demanded() != null || row.tag().equals("cassandra") ? "host" : "url",
                (row.demanded() != null || row.tag().equals("cassandra") ? "" : "http://") + "127.0.0.9");
        if (row.tag().equals("api")) {
            credentials.put("token_uri", "http://127.0.0.9/token");
        }
        if (withSecret || List.of("s3", "vault").contains(row.tag())) {
            credentials.putAll(Map.of(
                    "username", "u", "password", SECRET, "token", SECRET, "clientsecret", SECRET, "api_key", SECRET));
        }
        credentials.putAll(certificates);
        return binding("s", credentials, row.tag());
    }

    private Map<String, String> variables(Row row, boolean withSecret) {
        Map<String, String> all = new HashMap<>(variables);
        String services = services(bound(row, withSecret));
        all.put("VCAP_SERVICES", variables.isEmpty() ? services : services.replace("http://", "https://"));
        return all;
    }

    /** Each key of ours or of the application, as the config returns it. */
    private Map<String, String> config(Row row, boolean withSecret, Map<String, String> higher) {
        if (row.prefix().equals(CHANNEL)) {
            properties.put(CHANNEL + "connector", "smallrye-" + row.tag());
        }
        boolean helidon = row.name().startsWith("Helidon");
        boolean liberty = row.name().equals("MicroProfileTelemetry");
        if (liberty) {
            System.setProperty("wlp.install.dir", "here");
            properties.put("otel.sdk.disabled", "false");
        }
        extensions = Configs.claiming(List.of(
                row.extension(),
                "org/postgresql",
                variables.isEmpty() ? "none" : "CertificateRecorder",
                variables.isEmpty() ? "none" : "OidcTlsSupport",
                helidon || liberty ? "none" : "quarkus/runtime/Application"));
        Assembly assembly = Configs.assembly(variables(row, withSecret), Path.of("target"), extensions);
        Map<String, String> all = new HashMap<>(properties);
        all.putAll(higher);
        all.put("config_ordinal", higher.isEmpty() ? "250" : "400");
        try (Logs captured = new Logs()) {
            Config config = helidon
                    ? Configs.helidon(assembly, all)
                    : Configs.smallRyeBuilder(assembly, all).build();
            Set<String> names = new TreeSet<>(all.keySet());
            config.getOptionalValue("any", String.class);
            config.getConfigSources()
                    .forEach(source -> names.addAll(
                            source.getName().contains("auto-configuration") ? source.getPropertyNames() : Set.of()));
            Map<String, String> values = new TreeMap<>();
            names.forEach(name ->
                    values.put(name, config.getOptionalValue(name, String.class).orElse("")));
            logs.clear();
            logs.addAll(captured.lines());
            return values;
        }
    }

    @AfterEach
    void leaveLiberty() {
        System.clearProperty("wlp.install.dir");
    }

    private static boolean took(Map<String, String> config) {
        return config.toString().contains("127.0.0.9");
    }

    @Test
    void noClientIsMissingFromTheTable() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java/io/cfenv/internal/kind"))) {
            List<String> clients = new ArrayList<>();
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Pattern.compile("final class (\\w+) extends (\\w*Clients?<|\\w+Keys)")
                        .matcher(Files.readString(file))
                        .results()
                        .forEach(match -> clients.add(match.group(1)));
            }
            assertThat(rows()).extracting(Row::name).hasSameElementsAs(clients);
        }
    }

    @ParameterizedTest
    @MethodSource("rows")
    void theBindingsSecretFollowsNoOtherAddress(Row row) {
        for (String entry : row.addresses().split(" ")) {
            String key = key(row, entry);
            String value = entry.split("=", 2)[1];
            properties.clear();
            assertThat(config(row, true, Map.of(key, value.formatted("own.example")))
                            .toString())
                    .as(key)
                    .doesNotContain(SECRET, "127.0.0.9");

            properties.put(key, value.formatted("localhost:1"));
            Map<String, String> config = config(row, true, Map.of());
            assertThat(took(config)).as("%s %s", key, logs).isTrue();
            assertThat(config.get(key)).as(key).doesNotContain("localhost");
        }
    }

    @ParameterizedTest
    @MethodSource("rows")
    void theApplicationsSecretDoesNotGoToTheBinding(Row row) {
        if (row.secrets().isEmpty()) {
            // Kafka's login cannot be unset for a channel, so SASL is turned off.
            properties.putAll(Map.of("kafka.security.protocol", "SASL_SSL", "kafka.sasl.jaas.config", OWN));
            assertThat(config(row, false, Map.of())).containsEntry(row.prefix() + "security.protocol", "SSL");
            assertThat(logs).anyMatch(line -> line.startsWith("WARNING") && line.contains("asks for SASL"));
            return;
        }
        for (String entry : row.secrets().split(" ")) {
            properties.clear();
            properties.put(key(row, entry), OWN);
            Map<String, String> config = config(row, false, Map.of());

            assertThat(took(config) && config.containsValue(OWN))
                    .as("%s %s", entry, config)
                    .isFalse();
            assertThat(logs).isNotEmpty().noneMatch(line -> line.contains(OWN));
        }
    }

    static Stream<Row> rowsWithAKeyForTls() {
        return rows().stream().filter(row -> !row.tls().isEmpty());
    }

    @ParameterizedTest
    @MethodSource("rowsWithAKeyForTls")
    void theApplicationsTlsBeatsAGuessAndAStatementBeatsItAloud(Row row) {
        String key = key(row, row.tls());
        properties.put(key, row.tls().split("=", 2)[1]);
        if (row.demanded() != null) {
            assertThat(config(row, row.tag().equals("kafka"), Map.of()).toString())
                    .contains("127.0.0.9", row.demanded());
            assertThat(logs).noneMatch(line -> line.contains("plain text"));
            properties.put("cfenv.connections.s.tls", "off");
        }

        assertThat(took(config(row, true, Map.of()))).isTrue();
        assertThat(logs)
                .anyMatch(line ->
                        line.startsWith("WARNING " + key + " asks for") && line.contains("'s' states plain text"));
    }

    /** The others have no key for a CA, or need a real interface, as in CallerIT. */
    static Stream<Row> rowsWithAKeyForAuthorities() {
        return rows().stream()
                .filter(row -> !List.of("cassandra", "opensearch").contains(row.tag())
                        && !row.name().equals("RestClients"));
    }

    @ParameterizedTest
    @MethodSource("rowsWithAKeyForAuthorities")
    void theOperatorsAuthoritiesJoinTheJvmsUnlessTheApplicationHasItsOwn(Row row, @TempDir Path folder)
            throws Exception {
        Fixtures.write(folder.resolve("trusted-ca-1.crt"), Certificates.CA);
        variables.putAll(Map.of("VCAP_APPLICATION", "{}", "CF_SYSTEM_CERT_PATH", folder.toString()));
        properties.put("cfenv.connections.s.tls", "verify-full");

        assertThat(trustedBy(config(row, true, Map.of())))
                .as("%s", logs)
                .contains(Pem.certificates(Certificates.CA))
                .contains(Pem.certificates(Pem.jvmAuthorities()));

        properties.put(
                row.name().equals("MicroProfileJwt")
                        ? "smallrye.jwt.client.tls.certificate.path"
                        : row.prefix() + "trust-store",
                "own");
        Map<String, String> withOwn = config(row, true, Map.of());
        assertThat(took(withOwn)).isTrue();
        assertThat(trustedBy(withOwn)).isEmpty();
    }

    /** Those to which we give a TLS configuration. A REST client needs a real interface, as in CallerIT. */
    static Stream<Row> rowsThatNameATlsConfiguration() {
        return rows().stream()
                .filter(row -> row.name().matches("Quarkus(Redis|Mongo|Rabbit|Mailer|Open.*|Oidc.*|Token.*)"));
    }

    private String nameTheInstance(Row row, Path operators) throws IOException {
        Fixtures.write(operators.resolve("trusted-ca-1.crt"), Certificates.OTHER_CA);
        variables.putAll(Map.of(
                "VCAP_APPLICATION",
                "{}",
                "CF_SYSTEM_CERT_PATH",
                operators.toString(),
                "CF_INSTANCE_CERT",
                "/i.crt",
                "CF_INSTANCE_KEY",
                "/i.key"));
        String key = row.prefix() + (row.prefix().contains("oidc") ? "tls." : "") + "tls-configuration-name";
        properties.putAll(Map.of("cfenv.connections.s.tls", "verify-full", key, "cf-instance"));
        return key;
    }

    /** The TLS configuration that a key names, without the start of its keys. */
    private Map<String, String> namedBy(String key, Row row) {
        Map<String, String> config = config(row, true, Map.of());
        String prefix = "quarkus.tls." + config.get(key) + ".";
        Map<String, String> named = new TreeMap<>();
        config.keySet().stream()
                .filter(name -> name.startsWith(prefix))
                .forEach(name -> named.put(name.substring(prefix.length()), config.get(name)));
        return named;
    }

    @ParameterizedTest
    @MethodSource("rowsThatNameATlsConfiguration")
    void aClientThatNamesTheInstancesCertificateKeepsItUnlessTheBindingHasOne(Row row, @TempDir Path folder)
            throws Exception {
        String key = nameTheInstance(row, folder);
        properties.put("quarkus.tls.cf-instance.protocols", "TLSv1.3");
        Map<String, String> kept =
                Map.of("key-store.pem.0.cert", "/i.crt", "reload-period", "5m", "protocols", "TLSv1.3");

        Map<String, String> named = namedBy(key, row);
        assertThat(named).containsAllEntriesOf(kept);
        assertThat(trustedBy(named)).contains(Pem.certificates(Certificates.OTHER_CA));
        // LangChain4j calls through a REST client.
        assertThat(logs)
                .filteredOn(line -> line.contains("does not reload") && line.contains(key))
                .hasSize(row.tag().equals("genai") ? 0 : 1);

        properties.put("quarkus.tls.cf-instance.trust-store.pem.certs", "own.pem");
        named = namedBy(key, row);
        assertThat(named).containsAllEntriesOf(kept).containsEntry("trust-store.pem.certs", "own.pem");
        assertThat(trustedBy(named)).isEmpty();

        certificates.put("ca", Certificates.CA);
        named = namedBy(key, row);
        assertThat(named).containsAllEntriesOf(kept).doesNotContainKey("trust-store.pem.certs");
        assertThat(trustedBy(named)).containsExactly(Pem.certificates(Certificates.CA));

        certificates.putAll(Certificates.with(Certificates.CA, Map.of()));
        assertThat(namedBy(key, row)).containsKey("key-store.p12.path").doesNotContainKey("key-store.pem.0.cert");
        assertThat(logs)
                .anyMatch(line -> line.startsWith("WARNING") && line.contains("in place of the instance's"))
                .noneMatch(line -> line.contains("does not reload"));
    }

    @Test
    void redisSaysWhenItsModeCostsTheInstancesCertificate(@TempDir Path folder) throws Exception {
        Row redis = rowsThatNameATlsConfiguration().findFirst().orElseThrow();
        String key = nameTheInstance(redis, folder);
        properties.put("cfenv.connections.s.tls", "verify-ca");
        certificates.put("ca", Certificates.CA);

        assertThat(config(redis, true, Map.of())).containsEntry(key, "");
        assertThat(logs)
                .anyMatch(line -> line.contains("does not send the instance's") && line.contains("s.tls=verify-full"));
    }

    @Test
    void kafkaKeepsTheInstancesCertificateWithNoStoreBesideIt(@TempDir Path folder) throws Exception {
        Row kafka = rows().stream()
                .filter(row -> row.prefix().equals("kafka."))
                .findFirst()
                .orElseThrow();
        String key = nameTheInstance(kafka, folder);

        Map<String, String> config = config(kafka, true, Map.of());
        assertThat(config).containsEntry(key, "cf-instance").containsEntry("kafka.security.protocol", "SASL_SSL");
        assertThat(trustedBy(config)).isEmpty();
    }

    /** The certificates in the files that a config names. */
    private static List<Certificate> trustedBy(Map<String, String> config) throws Exception {
        List<Certificate> trusted = new ArrayList<>();
        Matcher file = Pattern.compile("/[\\w/.-]+-(ca\\.pem|trust\\.p12)")
                .matcher(config.toString().replace("%2F", "/"));
        if (file.find() && file.group().endsWith(".pem")) {
            trusted.addAll(List.of(Pem.certificates(Files.readString(Path.of(file.group())))));
        } else if (file.find(0)) {
            KeyStore store = KeyStore.getInstance(new File(file.group()), TlsFiles.STORE_PASSWORD.toCharArray());
            for (String alias : Collections.list(store.aliases())) {
                trusted.add(store.getCertificate(alias));
            }
        }
        return trusted;
    }
}
