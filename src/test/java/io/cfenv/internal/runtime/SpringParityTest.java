package io.cfenv.internal.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import io.cfenv.Logs;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.cloud.CloudFoundryVcapEnvironmentPostProcessor;
import org.springframework.boot.logging.DeferredLogs;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.StandardEnvironment;

class SpringParityTest {
    static Stream<String> services() {
        Stream<String> cases = Fixtures.parse(Fixtures.resource("cases/connections.json")).asJsonArray().stream()
                .map(test -> test.asJsonObject().get("services").toString());
        return Stream.concat(
                cases,
                Stream.of(Fixtures.json(
                        "{'x':[{'label':'no.name','credentials':{'A.b':{'c':'$$x'},'[0]':'v','l':[['a'],['b']]}}]}")));
    }

    @ParameterizedTest
    @MethodSource("services")
    void everyScalarKeyOfSpringBootIsHereWithTheSameValue(String services) {
        Map<String, String> variables = Map.of(
                "VCAP_SERVICES",
                services,
                "VCAP_APPLICATION",
                Fixtures.json("{'name':'n','uris':['u'],'limits':{'mem':1}}"));
        StandardEnvironment spring = new StandardEnvironment();
        spring.getPropertySources().addFirst(new MapPropertySource("variables", Map.copyOf(variables)));
        new CloudFoundryVcapEnvironmentPostProcessor(new DeferredLogs()).postProcessEnvironment(spring, null);
        Map<String, Object> theirs =
                ((MapPropertySource) spring.getPropertySources().get("vcap")).getSource();

        try (Logs logs = new Logs()) {
            Config ours = Configs.smallRye(variables, Map.of());

            assertThat(theirs).as("%s", logs.lines()).hasSizeGreaterThan(5).allSatisfy((key, value) -> {
                if (!value.equals("")
                        && !theirs.containsKey(key + "[0]")
                        && theirs.keySet().stream().noneMatch(other -> other.startsWith(key + "[0]."))) {
                    assertThat(ours.getValue(key, String.class)).as(key).isEqualTo(value);
                }
            });
        }
    }
}
