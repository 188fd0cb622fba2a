package io.cfenv.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Commands, flags and exit codes as released. Add to these, and never change one to make it pass. */
class ReleasedCommandsTest {
    @TempDir
    Path server;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            keys --file FILE                                 | 0 | vcap.jdbc.password=********
            --file FILE keys vcap.jdbc.pass --show-secrets   | 0 | vcap.jdbc.password=a${x}
            keys --json --file FILE                          | 0 | "vcap.services.db.name":
            get vcap.jdbc.password --file FILE               | 0 | a${x}
            explain --file FILE                              | 0 | Problems: none
            liberty SERVER --file FILE                       | 0 | 'cf.connections.db.username', 'cf.jdbc.password', 'cf.jdbc.url', 'cf.jdbc.username'
            explain --file EVERY                             | 0 | Problems: none
            get vcap.oidc.issuer --file EVERY                | 0 | https://t.auth.example/oauth/token
            keys vcap.kafka --file EVERY                     | 0 | vcap.kafka.password=********
            explain --file APIS                              | 0 | Problems: none
            get vcap.connections.rules.token-uri --file APIS | 0 | https://t.auth.example/oauth/token
            check documents notes --file APIS                | 0 | documents: not checked
            check notes --json --timeout 1 --drivers SERVER --file APIS | 0 | "failedAt":
            check                                            | 1 | no bindings
            check absent --file APIS                         | 2 | No binding is named
            check --timeout 0 --file APIS                    | 2 | --timeout
            check --drivers SERVER/absent --file APIS        | 3 | does not exist
            --help                                           | 0 | Usage
            -h                                               | 0 | Usage
            --version                                        | 0 | cfenv
            -V                                               | 0 | cfenv
            get vcap.absent --file FILE                      | 1 | no key
            keys absent --file FILE                          | 1 | no key
            explain                                          | 1 | no bindings
            get                                              | 2 | KEY
            keys --unknown                                   | 2 | --unknown
            keys --file SERVER/server.xml                    | 3 | line 1
            keys --file SERVER/absent                        | 3 | does not exist
            """, quoteCharacter = '`')
    void eachKeepsItsExitCodeAndOutput(String line, int exit, String expected) {
        Fixtures.write(server.resolve("server.xml"), "<server/>");
        StringWriter output = new StringWriter();
        String[] arguments = Stream.of(line.split(" "))
                .map(word -> word.replace("FILE", "src/test/resources/released/bindings.json")
                        .replace("EVERY", "src/test/resources/released/10056bf/bindings.json")
                        .replace("APIS", "src/test/resources/released/367701a/bindings.json")
                        .replace("SERVER", server.toString()))
                .toArray(String[]::new);
        assertThat(Main.run(Map.of(), output, output, arguments))
                .as(output.toString())
                .isEqualTo(exit);
        assertThat(output.toString()).contains(expected);
    }
}
