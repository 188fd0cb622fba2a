package io.cfenv.jdbc;

import static io.cfenv.Fixtures.SECRET;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.cfenv.Fixtures;
import io.cfenv.internal.BoundDatabase;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundDataSourceTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                |       | No usable database is bound. Bind one
            a b |       | Several databases are bound: 'a', 'b'. Give the datasource the property binding=
            a b | other | No usable database is bound as 'other'. Databases: 'a', 'b'
            """)
    void saysWhichIsMissingAndWhatToDo(String databases, String wanted, String message) throws IOException {
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        try (URLClassLoader application = application(Objects.toString(databases, ""))) {
            Thread.currentThread().setContextClassLoader(application);
            BoundDataSource source = new BoundDataSource();
            source.setBinding(wanted);

            assertThatThrownBy(source::getConnection)
                    .isInstanceOf(SQLException.class)
                    .hasMessageStartingWith(message)
                    .hasMessageNotContaining(SECRET);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    @Test
    void namesTheDriverThatIsMissing() throws IOException {
        try (URLClassLoader application = application("a")) {
            assertThatThrownBy(() -> BoundDatabase.find(null, List.of(application)))
                    .isInstanceOf(SQLException.class)
                    .hasMessageContaining("'a' needs the driver org.postgresql.Driver");
        }
    }

    private URLClassLoader application(String databases) throws IOException {
        Fixtures.write(
                folder.resolve("META-INF/microprofile-config.properties"),
                Stream.of(databases.split(" "))
                        .filter(name -> !name.isEmpty())
                        .map(name ->
                                "cfenv.default-services." + name + ".uri=postgres://u:" + SECRET + "@127.0.0.1:1/d\n")
                        .collect(Collectors.joining()));
        return new URLClassLoader(new URL[] {folder.toUri().toURL()}, null);
    }
}
