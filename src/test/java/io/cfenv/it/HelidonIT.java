package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Certificates;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HelidonIT extends RuntimeContract {
    private static final String SOURCE = "javax.sql.DataSource.main.dataSource.";

    String version() {
        return "3.2.3";
    }

    Path javaHome() throws IOException {
        return Path.of(System.getProperty("java.home"));
    }

    @Override
    Running launch(int port, Map<String, String> variables) throws IOException {
        return command(javaHome(), Applications.built("helidon", "-Dhelidon.version=" + version()))
                .in(folder)
                .with(variables)
                .start(port);
    }

    static Command command(Path javaHome, Path target) {
        String classPath = target.resolve("app.jar") + File.pathSeparator + target.resolve("lib") + "/*";
        return Command.javaAt(javaHome, "-cp", classPath, "io.helidon.microprofile.cdi.Main");
    }

    @Override
    String ready() {
        return "Server started";
    }

    private Running startWith(Map<String, String> more, Map<?, ?> database) throws Exception {
        int port = Running.freePort();
        Map<String, String> variables = Platform.variables(port, database);
        variables.putAll(more);
        return start(port, variables);
    }

    @Test
    void connectsHikariAboveAProfileAndBindsToAllInterfaces() throws Exception {
        try (Running app =
                startWith(Map.of("MP_CONFIG_PROFILE", "prod", "VCAP_APPLICATION", "{}"), Postgres.binding("shop"))) {
            assertThat(app.get("/trip/jdbc?value=h")).isEqualTo("h@shop");
            assertThat(app.accepts("127.0.0.2")).isTrue();
            assertThat(onPlatform.accepts("127.0.0.2")).isFalse();
            assertThat(app.log())
                    .containsOnlyOnce("is configured from binding 'shop'")
                    .doesNotContain(SECRET);
        }
    }

    @ParameterizedTest
    @CsvSource({"ca, t@shop", "other, PKIX path"})
    void verifiesTheServerWithTheBindingsCa(String ca, String answer) throws Exception {
        try (Running app = startWith(Map.of(), Postgres.tlsBinding("127.0.0.1", Certificates.certificate(ca)))) {
            assertThat(app.get("/trip/jdbc?value=t")).contains(answer);
            assertThat(app.log()).doesNotContain(SECRET);
        }
    }

    @Test
    void keepsThePasswordFromAUrlInAVariable() throws Exception {
        try (Running app = startWith(
                Map.of("JAVAX_SQL_DATASOURCE_MAIN_DATASOURCE_URL", "jdbc:postgresql://127.0.0.1:3/own"),
                Postgres.binding("shop"))) {
            assertThat(app.get("/probe/key?name=%s", SOURCE + "password")).isEqualTo("wrong");
            assertThat(app.log()).contains("is set higher up");
        }
    }
}
