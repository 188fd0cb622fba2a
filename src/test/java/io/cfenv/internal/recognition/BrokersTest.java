package io.cfenv.internal.recognition;

import static io.cfenv.internal.recognition.identify.Broker.broker;
import static io.cfenv.internal.recognition.identify.Sign.field;
import static io.cfenv.internal.recognition.identify.Sign.label;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import io.cfenv.Fixtures;
import io.cfenv.Logs;
import io.cfenv.internal.Kinds;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.Draft;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.data.Spellings;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.recognition.identify.Broker;
import io.cfenv.internal.recognition.identify.Evidence;
import io.cfenv.internal.recognition.identify.Hints;
import io.cfenv.internal.recognition.identify.Sign;
import io.cfenv.internal.recognition.identify.Trait;
import io.cfenv.internal.recognition.identify.Verdict;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.recognition.read.Reader;
import io.cfenv.internal.runtime.Configs;
import io.cfenv.internal.settings.Corrections;
import io.cfenv.internal.settings.Settings;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A broker's row does what it says, or a test here fails. */
class BrokersTest {
    private static final Corrections NO_SETTINGS = new Corrections(new Settings(Map.of()), List.of("s"));

    private static Stream<Broker> rows() {
        return Kinds.ALL.stream().flatMap(kind -> kind.brokers().stream()).distinct();
    }

    private static List<Binding> bindingsIn(String services) {
        return Configs.assembly(Map.of("VCAP_SERVICES", services))
                .current()
                .bindings()
                .all();
    }

    private static List<Binding> bindingsOfTheCases() {
        try (Logs quiet = new Logs()) {
            return Stream.of(
                            "connections",
                            "variations",
                            "brokers",
                            "kinds",
                            "unread",
                            "sampled",
                            "apis",
                            "applications")
                    .flatMap(name ->
                            Fixtures.parse(ConnectionCasesTest.withPem(Fixtures.resource("cases/" + name + ".json")))
                                    .asJsonArray()
                                    .stream())
                    .map(JsonValue::asJsonObject)
                    .flatMap(test -> bindingsIn(ConnectionCasesTest.servicesOf(test)).stream())
                    .toList();
        }
    }

    @Test
    void theManualListsJustTheRowsOfTheTable() throws IOException {
        String page = Files.readString(Path.of("docs/connections.md"));
        List<String> listed = page.substring(page.indexOf("| broker | what"), page.indexOf("## What is tested"))
                .lines()
                .filter(line -> line.startsWith("| "))
                .skip(1)
                .flatMap(line -> Stream.of(line.split("\\|")[1].strip().split("; ")))
                .toList();

        assertThat(listed).hasSameElementsAs(rows().map(Broker::name).toList());
    }

    @Test
    void eachRowIsSelectedByACase() {
        List<Verdict<Kind>> verdicts = bindingsOfTheCases().stream()
                .map(binding ->
                        new Evidence<>(binding, new Spellings(binding.credentials()), NO_SETTINGS, Kinds.ALL).weigh())
                .toList();

        assertThat(rows().filter(row -> row.foreign() == null
                                && verdicts.stream().noneMatch(verdict -> verdict.broker() == row))
                        .map(Broker::name))
                .as("rows that no binding in src/test/resources/cases selects")
                .isEmpty();
    }

    @Test
    void itsKindAsksEachRowForEveryFieldThatItNamesOrImplies() throws ReflectiveOperationException {
        Map<String, Watched> parts = new TreeMap<>();
        for (Broker row : rows().toList()) {
            for (String part : List.of("names", "implied")) {
                java.lang.reflect.Field member = Broker.class.getDeclaredField(part);
                member.setAccessible(true);
                Watched watched = new Watched((Map<?, ?>) member.get(row));
                member.set(row, watched);
                parts.put(row.name() + " " + part + " " + parts.size(), watched);
            }
        }

        bindingsOfTheCases().forEach(binding -> Steps.recognise(binding, NO_SETTINGS, List.copyOf(Kinds.ALL)));

        assertThat(parts)
                .allSatisfy((row, watched) -> assertThat(watched.unasked)
                        .as("%s fields that its kind reads in none of its cases", row)
                        .isEmpty());
    }

    /** A part of a row that notes which of its fields nobody has asked for. */
    private static final class Watched extends HashMap<Object, Object> {
        private static final long serialVersionUID = 1L;

        final transient Set<Object> unasked;

        Watched(Map<?, ?> part) {
            super(part);
            unasked = new HashSet<>(part.keySet());
        }

        @Override
        public Object get(Object field) {
            unasked.remove(field);
            return super.get(field);
        }

        @Override
        public Object getOrDefault(Object field, Object absent) {
            unasked.remove(field);
            return super.getOrDefault(field, absent);
        }
    }

    /** Recognises a binding as if a built-in kind had just one row. */
    private static Recognition withRow(
            String product, Broker row, String label, Map<String, ?> credentials, Map<String, String> settings) {
        Kind kind = Kinds.ALL.stream()
                .filter(each -> each.id().equals(product))
                .findFirst()
                .orElseThrow();
        Reader reader =
                new Reader(
                        product,
                        kind.kind(),
                        List.of(Sign.scheme(product)),
                        List.of(row),
                        Stream.of(Trait.values()).filter(kind::has).toList()) {
                    @Override
                    public Draft read(BindingFields fields) {
                        return kind.read(fields);
                    }

                    @Override
                    public boolean claims(Binding binding, Spellings fields) {
                        return kind.claims(binding, fields);
                    }

                    @Override
                    public Hints hints() {
                        return kind.hints();
                    }

                    @Override
                    public Field secret() {
                        return kind.secret();
                    }

                    @Override
                    public List<String> otherNames() {
                        return kind.otherNames();
                    }
                };
        Binding binding = bindingsIn(Fixtures.services(Map.of("name", "s", "label", label, "credentials", credentials)))
                .get(0);
        return Steps.recognise(binding, new Corrections(new Settings(settings), List.of("s")), List.of(reader));
    }

    @ParameterizedTest
    @ValueSource(strings = {"redis", "rabbitmq", "mongodb", "mysql", "kafka", "cassandra", "smtp"})
    void aRowsNamesForTheSharedFieldsWorkOnEveryKindAndBeatTheUsualOnes(String product) {
        Broker row = broker("Acme", label("acme"))
                .calls(Field.URI, "link")
                .calls(Field.USERNAME, "role.name")
                .calls(Field.PASSWORD, "role_phrase")
                .calls(Field.CA, "anchor");
        Map<String, Object> credentials = Map.of(
                "link",
                product + "://own.example:1",
                "url",
                "https://dashboard.example",
                "role",
                Map.of("name", "u"),
                "role_phrase",
                "own",
                "password",
                "usual",
                "anchor",
                Certificates.CA);

        Recognition recognition = withRow(product, row, "acme-cloud", credentials, Map.of());

        assertThat(recognition.connection()).as(recognition.reason().text()).isNotNull();
        assertThat(recognition.connection().address().list()).containsExactly("own.example:1");
        assertThat(recognition.connection().origin(Field.USERNAME).text()).isEqualTo("u");
        assertThat(recognition.connection().origin(Field.PASSWORD).text()).isEqualTo("own");
        assertThat(recognition.connection().getCaCertificate()).hasValue(Certificates.CA);
        assertThat(recognition.problems()).isEmpty();
        assertThat(withRow(product, row, "acme", credentials, Map.of("cfenv.connections.s.options.password", "set"))
                        .connection()
                        .origin(Field.PASSWORD)
                        .text())
                .isEqualTo("set");
    }

    @Test
    void aFieldSelectsARowThatNamesTheHostsAndTheSwitchForTls() {
        Broker row = broker("Acme", field("acme_boxes"))
                .calls(Field.HOST, "acme_boxes")
                .calls(Field.PORT, "door")
                .calls(Field.TLS, "sealed");

        BasicConnection redis = withRow(
                        "redis",
                        row,
                        "user-provided",
                        Map.of("acme_boxes", List.of("a.example", "b.example"), "door", 7, "sealed", true),
                        Map.of())
                .connection();

        assertThat(redis.address().list()).containsExactly("a.example:7", "b.example:7");
        assertThat(redis.mode()).isEqualTo(TlsMode.VERIFY_FULL);
    }
}
