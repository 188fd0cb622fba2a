package app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import org.junit.jupiter.api.Test;

/** The test that builds this project says what to expect. */
@QuarkusTest
class ItemsTest {
    @Inject
    Items items;

    @Test
    void countsTheRows() {
        assertEquals(System.getenv("EXPECTED"), items.count());
    }
}
