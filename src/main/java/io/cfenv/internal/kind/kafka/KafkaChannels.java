package io.cfenv.internal.kind.kafka;

import io.cfenv.CfEnvException;
import io.cfenv.internal.report.Statement;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Channels;
import io.cfenv.internal.wiring.Client;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.DevService;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Quarkus' and Liberty's Kafka connectors. Each channel gets its own keys, because one with servers of its own would
 * inherit a login that was set for all.
 */
final class KafkaChannels extends Clients<KafkaConnection> {
    private static final String SHARED = "kafka.";
    private static final List<String> HEIRS =
            List.of("dead-letter-queue.", "reply.", "delayed-retry-topic.", "delayed-retry-topic.consumer.");
    private static final List<String> STREAMS = List.of(
            "quarkus.kafka-streams.",
            "kafka-streams.",
            "kafka-streams.consumer.",
            "kafka-streams.producer.",
            "kafka-streams.admin.");

    private final boolean quarkus;
    private final String connector;

    KafkaChannels(AutoConfiguration app) {
        super(app, KafkaConnection.class);
        this.quarkus = app.runtime() == RuntimeFamily.QUARKUS;
        this.connector = quarkus ? "smallrye-kafka" : "liberty-kafka";
    }

    @Override
    protected @Nullable String missing() {
        return quarkus ? unless(KafkaKind.QUARKUS, "Kafka") : null;
    }

    /** The shared keys are what Streams and plain clients read. */
    @Override
    protected List<Client> find(Collection<String> names) {
        List<Client> clients = new ArrayList<>(Channels.of(connector, app));
        if (quarkus) {
            clients.add(Client.only(SHARED));
        }
        return clients;
    }

    @Override
    protected boolean isInherited(Client client) {
        return client.prefix().equals(SHARED);
    }

    @Override
    protected boolean isMissedWhenLeftBehind() {
        return app.hasClass("io.quarkus.kafka.streams.runtime.KafkaStreamsRecorder");
    }

    @Override
    protected List<String> prefixes(Client client) {
        List<String> prefixes = everywhere(client, "");
        // A channel with a store of its own would inherit the type and the password of ours.
        (isInherited(client) ? Channels.of(connector, app) : List.<Client>of())
                .forEach(channel -> prefixes.addAll(channel.prefixes()));
        return prefixes;
    }

    /** The prefixes of further clients, which inherit what they do not set themselves. */
    private List<String> heirs(Client client) {
        return isInherited(client) ? STREAMS : HEIRS;
    }

    private List<String> keysOfHeir(Client client, String key) {
        return isInherited(client) ? List.of(key) : everywhere(client, key);
    }

    @Override
    protected List<String> addressKeys(Client client) {
        List<String> keys = everywhere(client, "bootstrap.servers");
        for (String heir : heirs(client)) {
            keys.addAll(keysOfHeir(client, spelt(heir, "bootstrap.servers")));
        }
        return keys;
    }

    @Override
    protected List<String> tlsKeys(Client client) {
        List<String> keys = both(addressKeys(client), everywhere(client, "security.protocol"));
        for (String heir : heirs(client)) {
            keys.addAll(keysOfHeir(client, heir + "security.protocol"));
        }
        return keys;
    }

    /** Streams' own keys have a dash for the last dot. */
    private static String spelt(String heir, String attribute) {
        return heir
                + (heir.startsWith("quarkus.")
                        ? attribute.replace(".servers", "-servers").replace(".config", "-config")
                        : attribute);
    }

    @Override
    protected List<String> ownWiringKeys(Client client) {
        return everywhere(client, "kafka-configuration", "sasl.login.callback.handler.class");
    }

    private List<String> everywhere(Client client, String... attributes) {
        return Channels.everywhere(client, connector, SHARED, attributes);
    }

    @Override
    protected Map<String, String> keys(Client client, KafkaConnection kafka) {
        String mechanism = mechanism(client, kafka);
        if (kafka.mode().isOn()) {
            app.warnOfFullCheck("Kafka's client", kafka);
        }
        if (kafka.tls().isPresent()) {
            // An empty value does not unset these, and they would beat or clash with our stores.
            for (String key :
                    everywhere(client, "tls-configuration-name", "ssl.truststore.certificates", "ssl.keystore.key")) {
                if (app.view().value(key) != null) {
                    throw new CfEnvException(
                            "the binding has certificates, and the application sets " + key + "; remove that");
                }
            }
        }
        Map<String, String> keys = new LinkedHashMap<>();
        for (Map.Entry<String, String> property :
                ClientProperties.of(kafka, mechanism).entrySet()) {
            keys.put(client.prefix() + property.getKey(), property.getValue());
        }
        bequeath(keys, client);
        return keys;
    }

    /** The application's own beats a guess. Empty where the binding has no login. */
    private String mechanism(Client client, KafkaConnection kafka) {
        String protocol = app.own().key(everywhere(client, "security.protocol"));
        if (kafka.sasl == null) {
            if (protocol != null
                    && Objects.toString(app.view().value(protocol))
                            .toUpperCase(Locale.ROOT)
                            .startsWith("SASL")
                    && !kafka.tls().hasClientCertificate()) {
                app.warn(Statement.of(
                        "sasl-without-login",
                        "{} asks for SASL, but the binding has no login, and the application's own is not sent there. Set {text} and .password.",
                        protocol,
                        kafka.setting("options.username")));
            }
            return "";
        }
        for (String key : everywhere(client, "basic.auth.credentials.source")) {
            if ("SASL_INHERIT".equals(app.view().value(key))) {
                throw new CfEnvException(key + " would send its login to the schema registry");
            }
        }
        List<String> own = everywhere(client, "sasl.mechanism");
        String mechanism = app.own().choose(kafka.sasl.mechanism(), own);
        String beaten = app.own().key(own);
        if (beaten != null
                && mechanism.equals("PLAIN")
                && !"PLAIN".equals(app.view().value(beaten))) {
            app.warn(Statement.of(
                    "own-mechanism-loses",
                    "{} asks for more than the PLAIN that the binding states ({text}), and that wins. To change it, set {text}.",
                    beaten,
                    kafka.sasl.mechanism(),
                    kafka.setting("options.sasl-mechanism")));
        }
        return mechanism;
    }

    /** A further client that has its own address, protocol or login gets ours in their place, so that none is mixed. */
    private void bequeath(Map<String, String> keys, Client client) {
        for (String attribute :
                List.of("bootstrap.servers", "security.protocol", "sasl.mechanism", "sasl.jaas.config")) {
            String ours = keys.get(client.prefix() + attribute);
            for (String heir : heirs(client)) {
                String key = spelt(heir, attribute);
                if (ours != null && app.own().key(keysOfHeir(client, key), "localhost:9092") != null) {
                    keys.put(isInherited(client) ? key : client.prefix() + key, ours);
                }
            }
        }
    }

    @Override
    protected DevService devService(Client client) {
        return DevService.switchedBy("quarkus.kafka.devservices.enabled", "kafka.bootstrap.servers");
    }

    @Override
    protected boolean takesAuthorities() {
        return true;
    }
}
