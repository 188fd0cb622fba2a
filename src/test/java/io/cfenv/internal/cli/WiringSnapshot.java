package io.cfenv.internal.cli;

import io.cfenv.CfEnvException;
import io.cfenv.internal.Assembly;
import io.cfenv.internal.model.BuildOptions;
import io.cfenv.internal.runtime.Configs;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.ConfigView;
import io.cfenv.internal.wiring.Launch;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The wiring's part of {@link BehaviourSnapshot}: the keys and the log of applications that have every extension. */
final class WiringSnapshot {
    private static final ClassLoader EVERY_EXTENSION = Configs.claiming(List.of(".class"));
    private static final Map<String, String> CHANNELS = Map.of(
            "mp.messaging.incoming.in.connector", "smallrye-kafka",
            "mp.messaging.incoming.server.connector", "liberty-kafka",
            "mp.messaging.outgoing.out.connector", "smallrye-rabbitmq");
    private static final List<String> ADDRESSES = List.of(
            "quarkus.datasource.jdbc.url",
            "javax.sql.DataSource.main.jdbcUrl",
            "quarkus.redis.hosts",
            "quarkus.mongodb.connection-string",
            "rabbitmq-host",
            "kafka.bootstrap.servers",
            "quarkus.s3.endpoint-override",
            "quarkus.oidc.auth-server-url",
            "mp.jwt.verify.issuer",
            "quarkus.elasticsearch.hosts",
            "quarkus.cassandra.contact-points",
            "quarkus.mailer.host",
            "quarkus.otel.exporter.otlp.endpoint",
            "quarkus.vault.url",
            "quarkus.langchain4j.openai.base-url",
            "svc/mp-rest/url");

    private WiringSnapshot() {}

    /** With {@code inFull}, also for applications that have addresses of their own. */
    static String of(Map<String, String> variables, boolean inFull) {
        StringBuilder text = new StringBuilder();
        for (RuntimeFamily runtime : RuntimeFamily.values()) {
            text.append(wire(variables, runtime, Launch.PACKAGED, "", 250));
            for (String own : inFull ? List.of("https://localhost:1", "own.example", "${vcap.x}") : List.<String>of()) {
                text.append(wire(variables, runtime, Launch.PACKAGED, own, 250));
            }
        }
        return !inFull
                ? text.toString()
                : text
                        + wire(variables, RuntimeFamily.QUARKUS, Launch.PACKAGED, "localhost", 300)
                        + wire(variables, RuntimeFamily.QUARKUS, Launch.DEV_BUILD, "", 250);
    }

    private static String wire(
            Map<String, String> variables, RuntimeFamily runtime, Launch launch, String address, int ordinal) {
        Map<String, String> own = new TreeMap<>(CHANNELS);
        if (!address.isEmpty()) {
            ADDRESSES.forEach(key -> own.put(key, address));
            own.putAll(Map.of(
                    "quarkus.flyway.password",
                    "own",
                    "quarkus.flyway.clean-at-start",
                    "true",
                    "quarkus.redis.password",
                    "own"));
        }
        StringBuilder text = new StringBuilder("## %s %s %s %d\n".formatted(runtime, launch, address, ordinal));
        try {
            AutoConfiguration wiring = new Assembly(
                            variables,
                            new BuildOptions(),
                            EVERY_EXTENSION,
                            line -> text.append(line).append('\n'))
                    .current()
                    .autoConfiguration(runtime, launch, new View(own, ordinal));
            wiring.decideEarly();
            Map<String, String> keys =
                    new TreeMap<>(launch == Launch.DEV_BUILD ? wiring.decideDevServices() : wiring.decide());
            keys.forEach((key, value) -> text.append(key + "=" + value + "\n"));
            // The application's password stands, so that the report has a key that did not take effect.
            own.keySet().retainAll(List.of("quarkus.redis.password"));
            keys.putAll(own);
            wiring.report(new View(keys, ordinal));
            wiring.taken()
                    .forEach(taken -> text.append("checks " + taken.taken().binding() + "\n"));
        } catch (CfEnvException stopsTheStart) {
            text.append(stopsTheStart.getMessage()).append('\n');
        }
        return text.toString();
    }

    private record View(Map<String, String> properties, int ordinal) implements ConfigView {
        @Override
        public List<String> names() {
            return List.copyOf(properties.keySet());
        }

        @Override
        public Written written(String key) {
            return properties.containsKey(key) ? new Written(key, properties.get(key), "own", ordinal) : null;
        }

        @Override
        public String value(String key) {
            return properties.get(key);
        }
    }
}
