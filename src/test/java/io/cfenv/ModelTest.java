package io.cfenv;

import static io.cfenv.Fixtures.SECRET;
import static io.cfenv.Fixtures.binding;
import static io.cfenv.Fixtures.json;
import static io.cfenv.Fixtures.services;
import static io.cfenv.Fixtures.withServices;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cfenv.internal.data.Json;
import io.cfenv.internal.data.JsonWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelTest {
    @TempDir
    Path folder;

    private static Credentials credentials(String object) {
        return withServices(json("{'x':[{'name':'s','credentials':" + object + "}]}"))
                .getServiceCreds("s")
                .orElseThrow();
    }

    @Test
    void runsOnTheJsonProviderThatTheBuildChose() {
        assertThat(Json.PROVIDER.getClass().getName()).contains(System.getProperty("json.provider", "parsson"));
    }

    @Test
    void theApplicationIsTyped() {
        String variable = json("{'application_id':'id','application_name':'shop','application_uris':['a.example'],"
                + "'application_version':'v','space_id':'si','space_name':'sn','organization_id':'oi',"
                + "'organization_name':'on','limits':{'mem':512,'disk':1024,'fds':16384},'cf_api':'https://api',"
                + "'process_type':'web'}");
        Application app = Fixtures.builder(
                        folder, Map.of("VCAP_APPLICATION", variable, "CF_INSTANCE_GUID", "g", "CF_INSTANCE_INDEX", "2"))
                .build()
                .getApp();

        assertThat(Stream.of(
                                app.getId(),
                                app.getName(),
                                app.getVersion(),
                                app.getSpaceId(),
                                app.getSpaceName(),
                                app.getOrganizationId(),
                                app.getOrganizationName(),
                                app.getCfApi(),
                                app.getProcessType(),
                                app.getInstanceId())
                        .map(Optional::orElseThrow))
                .containsExactly("id", "shop", "v", "si", "sn", "oi", "on", "https://api", "web", "g");
        assertThat(Stream.of(
                                app.getMemoryLimit(),
                                app.getDiskLimit(),
                                app.getFileDescriptorLimit(),
                                app.getInstanceIndex())
                        .map(OptionalInt::getAsInt))
                .containsExactly(512, 1024, 16384, 2);
        assertThat(app.getUris()).containsExactly("a.example");
    }

    @Test
    void aServiceIsTyped() {
        Service service = withServices(json("{'nfs':[{'name':'n','plan':'p','tags':['t',null],'binding_name':'bn',"
                        + "'binding_guid':'bg','instance_name':'in','instance_guid':'ig','syslog_drain_url':'syslog://d',"
                        + "'volume_mounts':[{'container_dir':'/d','mode':'rw','device_type':'shared'}]}]}"))
                .getService("n")
                .orElseThrow();

        assertThat(Stream.of(
                                service.getPlan(),
                                service.getBindingName(),
                                service.getBindingGuid(),
                                service.getInstanceName(),
                                service.getInstanceGuid(),
                                service.getSyslogDrainUrl())
                        .map(Optional::orElseThrow))
                .containsExactly("p", "bn", "bg", "in", "ig", "syslog://d");
        assertThat(service.getLabel()).isEqualTo("nfs");
        assertThat(service.getTags()).containsExactly("t");
        assertThat(service.getVolumeMounts()).containsExactly(new Service.VolumeMount("/d", "rw", "shared"));
    }

    @Test
    void nullsAreOrdinaryAndTheLabelStandsInForTheName() {
        AppEnv env = withServices(json("{'a':[{'name':null,'tags':null,'credentials':null}],'b':[{}],'c':null}"));

        assertThat(env.getServices().keySet()).containsExactly("a", "b");
        assertThat(env.getServiceCreds("a").orElseThrow().isEmpty()).isTrue();
        assertThat(env.getService("b").orElseThrow().getTags()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 12, 13, 16, 17, 100})
    void anObjectOfAnySizeKeepsItsOrderAndTheLastOfARepeatedKey(int size) {
        Map<String, Object> expected = new LinkedHashMap<>();
        IntStream.range(0, size).forEach(i -> expected.put("k" + (size - i), i));
        String members = Fixtures.parse(JsonWriter.write(expected)).toString().replace("}", ",'k1':'last'}");
        expected.put("k1", "last");

        Map<String, Object> found = credentials(members).asMap();

        assertThat(found).containsExactlyEntriesOf(expected).doesNotContainKey("k0");
        assertThat(expected).isEqualTo(found);
    }

    @Test
    void siblingsWithLikeKeysStayApart() {
        String siblings =
                "[{'a':1,'b':2},{'a':3,'b':4},{'a':5},{'a':6,'b':7,'c':8},{'a':9,'a':0,'c':1},{},{'b':2,'a':3}]";

        assertThat(Fixtures.parse(JsonWriter.write(
                        credentials("{'l':" + siblings + "}").asMap().get("l"))))
                .isEqualTo(Fixtures.parse(json(siblings)));
    }

    @Test
    void credentialsAreFoundByPath() {
        Credentials found = credentials(
                "{'a':{'b':'nested'},'a.b':'dotted','x.y':{'z':[{'n':'7'}]},'on':'true','e':'','l':['p',1]}");

        assertThat(found.get("a.b")).hasValue("nested");
        assertThat(found.get("\"a.b\"")).hasValue("dotted");
        assertThat(found.getInt("x.y.z[0].n")).hasValue(7);
        assertThat(found.getBoolean("on")).hasValue(true);
        assertThat(found.get("e")).hasValue("");
        assertThat(found.getList("l")).containsExactly("p", "1");
        assertThat(found.getNested("a").orElseThrow().get("b")).hasValue("nested");
        assertThat(found.get("l[2]")).isEmpty();
        assertThat(found.get("a")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e3", "0.10", "-0", "1E+400", "12345678901234567890123", "5432", "4294967296"})
    void numbersKeepTheirSpelling(String number) {
        assertThat(credentials("{'n':" + number + "}").get("n")).hasValue(number);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'Host_Name':'h_1','port':'5','user':'u','passwd':'p@+'}",
                "{'url':'x://u:p%40+@h_1:5,other:6/d'}",
                "{'uri':'x://old:old@h_1:5','username':'u','password':'p@+'}"
            })
    void usualSpellingsAreFound(String object) {
        Credentials found = credentials(object);

        assertThat(found.getHost()).hasValue("h_1");
        assertThat(found.getPort()).hasValue(5);
        assertThat(found.getUsername()).hasValue("u");
        assertThat(found.getPassword()).hasValue("p@+");
    }

    @Test
    void aWrongTypeIsNamedWithoutItsValue() {
        Credentials found = credentials("{'p':'" + SECRET + "'}");

        assertThatThrownBy(() -> found.getInt("p"))
                .hasMessage("The credential 'p' of service 's' is not a whole number")
                .hasNoCause();
        assertThatThrownBy(() -> found.getBoolean("p"))
                .hasMessage("The credential 'p' of service 's' is not a boolean");
    }

    @Test
    void tagsAndLabelsGiveAllMatchesOrTheOnlyOne() {
        AppEnv env = withServices(services(binding("a", Map.of(), "sql", "main"), binding("b", Map.of(), "sql")));

        assertThat(env.getServicesByTag("sql")).extracting(Service::getName).containsExactly("a", "b");
        assertThat(env.getServiceByTag("main").map(Service::getName)).hasValue("a");
        assertThat(env.getServiceByLabel("other")).isEmpty();
        assertThatThrownBy(() -> env.getServiceByTag("sql")).hasMessageContaining("'a', 'b'");
        assertThatThrownBy(() -> env.getServiceByLabel("user-provided")).hasMessageContaining("'a', 'b'");
    }

    @Test
    void nothingPrintsOrChangesACredential() {
        AppEnv env = withServices(services(binding("a", Map.of("password", SECRET, "list", List.of(SECRET)))));
        Service service = env.getService("a").orElseThrow();

        assertThat(List.of(
                                env,
                                env.getServices(),
                                env.getServicesGroupedByLabel(),
                                service.getRaw(),
                                service.getCredentials(),
                                service.getCredentials().asMap())
                        .toString())
                .contains("password")
                .doesNotContain(SECRET);
        assertThatThrownBy(() -> service.getRaw().put("k", "v")).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> service.getRaw().keySet().clear()).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> env.getServices().clear()).isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void aReplacementCannotSpillIntoAnotherPartOfTheUrl() {
        AppEnv env = withServices(services(
                binding("s", Map.of("url", "https://u:p@a.example/x", "bad", "b.example/@" + SECRET, "q", "a=1#2 3"))));

        assertThat(env.getServiceURL("s", UrlReplacements.none().search("q")))
                .hasValue("https://u:p@a.example/x?a=1%232%203");
        assertThatThrownBy(() -> env.getServiceURL("s", UrlReplacements.none().host("bad")))
                .hasMessageContaining("'bad'")
                .hasMessageNotContaining(SECRET);
        assertThatThrownBy(() -> env.getServiceURL("s", UrlReplacements.none().protocol("bad")))
                .hasMessageContaining("not a URL scheme");
    }

    @Test
    void theVcapOptionTakesMaps() {
        AppEnv env = Fixtures.builder(folder, Map.of())
                .vcap(Map.of("services", Map.of("x", List.of(binding("a", Map.of("n", 1))))))
                .build();

        assertThat(env.getServiceCreds("a").orElseThrow().getInt("n")).hasValue(1);
    }

    @Test
    void aServersPortCountsOnlyWhereNoneIsAssigned() {
        Supplier<OptionalInt> server = () -> OptionalInt.of(8080);

        assertThat(Fixtures.builder(folder, Map.of())
                        .name("n")
                        .build()
                        .withServerPort(server)
                        .getUrl())
                .isEqualTo("http://localhost:8080");
        assertThat(Fixtures.builder(folder, Map.of("PORT", "1"))
                        .build()
                        .withServerPort(server)
                        .getPort())
                .isEqualTo(1);
        assertThat(folder).isEmptyDirectory();
    }
}
