package io.cfenv.internal.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeywordStringTest {
    @Test
    void aBraceThatNothingClosesIsText() {
        assertThat(KeywordString.parse("Server=h;a={x;}}} User Id=u;b={y;Pwd={z}};c=\"1;2\""))
                .isEqualTo(Map.of("Server", "h", "a", "x;}", "User Id", "u", "b", "{y", "Pwd", "{z}}", "c", "1;2"));
    }

    @ParameterizedTest
    @ValueSource(strings = {";", " ", ","})
    void tooManyOptionsAreRefusedWithoutBeingShown(String separator) {
        String text = IntStream.range(0, 10_001)
                .mapToObj(i -> "k" + i + "=secret")
                .collect(Collectors.joining(separator, separator.equals(",") ? "h," : "", ""));

        assertThatThrownBy(() -> KeywordString.parse(text))
                .hasMessageContaining("10,000 options")
                .hasMessageNotContaining("secret");
    }
}
