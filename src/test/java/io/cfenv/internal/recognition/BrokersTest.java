package io.cfenv.internal.recognition;

import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.internal.Kinds;
import io.cfenv.internal.recognition.identify.Broker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BrokersTest {
    @Test
    void theManualListsJustTheRowsOfTheTable() throws IOException {
        String page = Files.readString(Path.of("docs/connections.md"));
        List<String> listed = page.substring(page.indexOf("| broker | what"), page.indexOf("## What is tested"))
                .lines()
                .filter(line -> line.startsWith("| "))
                .skip(1)
                .flatMap(line -> Stream.of(line.split("\\|")[1].strip().split("; ")))
                .toList();

        assertThat(listed)
                .hasSameElementsAs(Kinds.ALL.stream()
                        .flatMap(kind -> kind.brokers().stream())
                        .map(Broker::name)
                        .toList());
    }
}
