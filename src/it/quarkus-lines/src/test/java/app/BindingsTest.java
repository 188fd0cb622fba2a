package app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.cfenv.AppEnv;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.junit.jupiter.api.Test;

/** The test that builds this project writes the files. */
@QuarkusTest
class BindingsTest {
    @ConfigProperty(name = "vcap.services.api.credentials.password")
    String password;

    @Inject
    AppEnv env;

    @Inject
    Databases databases;

    @Test
    void theLocalFileGivesKeysAppEnvAndTheDatasource() throws IOException {
        assertEquals(Files.readString(Path.of("password.txt")), password);
        assertEquals(
                password, env.getServiceCreds("api").orElseThrow().getPassword().orElseThrow());
        assertEquals("q@shop", databases.jdbc("q"));
    }
}
