package io.cfenv.it;

import static io.cfenv.Fixtures.SECRET;
import static org.assertj.core.api.Assertions.assertThat;

import io.cfenv.Fixtures;
import io.cfenv.connection.Connection;
import io.cfenv.internal.Assembly;
import io.cfenv.internal.Snapshot;
import io.cfenv.internal.Targets;
import io.cfenv.internal.check.Check;
import io.cfenv.internal.check.Result;
import io.cfenv.internal.model.Binding;
import io.cfenv.internal.model.BuildOptions;
import io.cfenv.internal.settings.Settings;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.function.ThrowingConsumer;

/**
 * The rule of {@code check}: it fails where the application's client would fail, and only there. Each trial gives one
 * binding first to the check and then to the real client, against a real server. A subclass brings a kind's servers,
 * client and faults.
 */
@Tag("full")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class AgreementContract {
    abstract List<Trial> trials() throws Exception;

    /** Does with the real client what an application first does, and throws where that fails. */
    abstract void use(Connection connection) throws Throwable;

    @TestFactory
    final List<DynamicTest> checkAgreesWithTheClient() throws Exception {
        return trials().stream()
                .map(trial -> DynamicTest.dynamicTest(trial.fault, () -> judge(trial)))
                .toList();
    }

    /** The check comes first, so that the client warms no cache for it. */
    private void judge(Trial trial) {
        Snapshot app = new Assembly(
                        Map.of("VCAP_SERVICES", Fixtures.services(trial.binding)),
                        new BuildOptions(),
                        trial.libraries,
                        warning -> {})
                .snapshot(new Settings(trial.settings));
        Binding binding = app.bindings().find("b");
        List<Result> results = new ArrayList<>();
        new Check(false, trial.libraries, trial.timeout).run(List.of(Targets.of(binding, app)), results::add);
        String line = results.get(0).lineWithHosts();
        Throwable failure = null;
        try {
            (trial.client == null ? (ThrowingConsumer<Connection>) this::use : trial.client)
                    .accept(app.connectionOf(binding).orElseThrow());
        } catch (Throwable thrown) {
            failure = thrown;
        }

        assertThat(line.startsWith("b: failed"))
                .as(
                        "check says%n  %s%nand the client%n  %s",
                        line, failure == null ? "works" : Fixtures.stackTrace(failure))
                .isEqualTo(failure != null);
        assertThat(line)
                .doesNotContain(SECRET)
                .matches(("\\Qb: " + trial.says).replace("*", "\\E.*\\Q") + (failure == null ? "\\E" : "\\E.*"));
    }

    /**
     * @param says the check's line after the name, with * for any text. For a failure, the start is enough
     */
    static Trial trial(String fault, String says, Map<String, ?> credentials, String... tags) {
        return new Trial(fault, says, Fixtures.binding("b", credentials, tags));
    }

    static final class Trial {
        private final String fault;
        private final String says;
        private final Map<String, Object> binding;
        private final Map<String, String> settings = new HashMap<>();
        private Duration timeout = Duration.ofSeconds(60);
        private ClassLoader libraries = Trial.class.getClassLoader();
        private ThrowingConsumer<Connection> client;

        private Trial(String fault, String says, Map<String, Object> binding) {
            this.fault = fault;
            this.says = says;
            this.binding = binding;
        }

        /** A setting under {@code cfenv.connections.<name>}. */
        Trial set(String part, String value) {
            settings.put("cfenv.connections.b." + part, value);
            return this;
        }

        /** For a server that never answers. */
        Trial within(int seconds) {
            timeout = Duration.ofSeconds(seconds);
            return this;
        }

        /** The check gets no driver and no client library. */
        Trial withNoLibrary() {
            libraries = ClassLoader.getPlatformClassLoader();
            return this;
        }

        Trial judgedBy(ThrowingConsumer<Connection> other) {
            client = other;
            return this;
        }
    }
}
