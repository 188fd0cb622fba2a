package io.cfenv.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StatementTest {
    @Test
    void dataIsNeverReadAsATemplateAndANameCannotForgeALine() {
        Statement inner = Statement.of("inner", "of {}", List.of("a", "b"));

        assertThat(Statement.of("outer", "{} {text} {} {x}", "{}\n", "{text}", inner)
                        .text())
                .isEqualTo("{}? {text} of 'a', 'b' {x}");
    }

    /** A sentence is made only when its fault occurs, so a missing datum would show only then. */
    @Test
    void everyStatementInTheSourceHasACodeAndADatumForEachGap() throws IOException {
        Pattern call = Pattern.compile("Statement\\.of\\(\\s*\"([^\"]*)\",");
        List<String> codes = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String source = Files.readString(file);
                for (Matcher found = call.matcher(source); found.find(); ) {
                    List<String> arguments = arguments(source, found.end());
                    codes.add(found.group(1));
                    assertThat(Pattern.compile("\\{(text)?}")
                                    .matcher(arguments.get(0))
                                    .results())
                            .as(found.group(1))
                            .hasSize(arguments.size() - 1);
                }
            }
        }
        assertThat(codes).hasSizeGreaterThan(30).allMatch(code -> code.matches("[a-z]+(-[a-z]+)*"));
    }

    /** The rest of a call's arguments, split at the commas outside quotes and brackets. */
    private static List<String> arguments(String source, int from) {
        List<String> arguments = new ArrayList<>();
        Matcher token = Pattern.compile("\"(?:[^\"\\\\]|\\\\.)*+\"|[(),]")
                .matcher(source)
                .region(from, source.length());
        int start = from;
        for (int depth = 0; depth >= 0 && token.find(); ) {
            depth += token.group().equals("(") ? 1 : token.group().equals(")") ? -1 : 0;
            if (depth < 0 || (depth == 0 && token.group().equals(","))) {
                arguments.add(source.substring(start, token.start()));
                start = token.end();
            }
        }
        return arguments;
    }
}
