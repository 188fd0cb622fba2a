package io.cfenv.internal.settings;

import static io.cfenv.Fixtures.SECRET;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cfenv.Fixtures;
import io.cfenv.internal.runtime.Configs;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.Config;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code cfenv.connections.<name>.fields.<field>} mends a shape that we have never seen. */
class FieldsSettingTest {
    private static String services(String credentials) {
        return Fixtures.json("{'x':[{'name':'s','credentials':" + credentials + "}]}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            postgresql | {'a':'h','b':1,'c':'d'}                      | host=a port=b database=c           | url               | jdbc:postgresql://h:1/d
                       | {'a':{'b':['jdbc:mysql://h/d']}}             | url=a.b[0]                         | url               | jdbc:mysql://h/d
                       | {'jdbcUrl':'jdbc:mysql://x:1/d','a':'h'}     | host=a                             | url               | jdbc:mysql://h:1/d
                       | {'uri':'redis://:old@h:1','a':'p','b':2}     | password=a port=b                  | uri               | redis://:p@h:2
            mongodb    | {'a':['h','i'],'b':'u','c':'p'}              | host=a username=b password=c       | uri               | mongodb://u:p@h,i
                       | {'uri':'amqp://h/x','a':'v'}                 | virtual-host=a                     | virtual-host      | v
            s3         | {'a':'id','b':'k','c':'h'}                   | access-key=a secret-key=b endpoint=c | endpoint        | https://h
            oidc       | {'a':'https://i','b':'c','c':'https://h'}    | issuer=a client-id=b url=c         | url               | https://h
            kafka      | {'a':'h:1'}                                  | bootstrap-servers=a                | bootstrap-servers | h:1
            opensearch | {'a':'https://h','ssl_uri':'https://x'}      | uris=a                             | uris              | https://h
            cassandra  | {'a':['h'],'b':'k'}                          | contact-points=a keyspace=b        | contact-points    | h:9042
            smtp       | {'a':'h'}                                    | host=a                             | host              | h
            otlp       | {'a':{'b':'https://h'}}                      | endpoint=a.b                       | endpoint          | https://h
            vault      | {'a':'https://h','b':'t'}                    | url=a token=b                      | token             | t
            genai      | {'a':'https://h','b':'k'}                    | base-url=a api-key=b               | api-key           | k
                       | {'a':'https://h','b':'c','c':'s','d':'https://t/x'} | url=a client-id=b client-secret=c token-uri=d | token-uri | https://t/x
            """)
    void itNamesAFieldOfEveryKindAsAPropertyAndAsAVariable(
            String kind, String credentials, String fields, String key, String expected) {
        Map<String, String> properties = new HashMap<>(Map.of("cfenv.connections.s.kind", Objects.toString(kind, "")));
        Stream.of(fields.split(" "))
                .forEach(field ->
                        properties.put("cfenv.connections.s.fields." + field.split("=")[0], field.split("=")[1]));
        Map<String, String> variables = new HashMap<>(Map.of("VCAP_SERVICES", services(credentials)));
        Config byProperty = Configs.smallRye(Map.copyOf(variables), properties);
        properties.forEach((name, value) -> variables.put(Settings.toVariable(name), value));

        assertThat(List.of(byProperty, Configs.smallRye(variables, Map.of())))
                .allSatisfy(config -> assertThat(config.getValue("vcap.connections.s." + key, String.class))
                        .isEqualTo(expected));
    }

    @Test
    void aPathThatNamesNothingIsAnErrorThatListsThePaths() {
        Map<String, String> variables =
                Map.of("VCAP_SERVICES", services("{'uri':'redis://h','login':{'phrase':'" + SECRET + "'}}"));

        assertThatThrownBy(() -> Configs.smallRye(variables, Map.of("cfenv.connections.s.fields.password", SECRET)))
                .hasMessageContainingAll("cfenv.connections.s.fields.password", "'uri', 'login.phrase'")
                .hasMessageNotContaining(SECRET);
    }

    @Test
    void aFieldThatTheKindLacksGetsAWarning() {
        assertThat(Fixtures.builder(
                                Path.of("target"),
                                Map.of(
                                        "VCAP_SERVICES",
                                        services("{'uri':'redis://h'}"),
                                        "CFENV_CONNECTIONS_S_FIELDS_BUCKET",
                                        "uri"))
                        .build()
                        .getProblems())
                .singleElement()
                .asString()
                .contains("fields.bucket is ignored");
    }
}
