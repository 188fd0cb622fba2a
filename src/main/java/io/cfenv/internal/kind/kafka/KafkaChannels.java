package io.cfenv.internal.kind.kafka;

import io.cfenv.CfEnvException;
import io.cfenv.internal.recognition.TlsFiles;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Channels;
import io.cfenv.internal.wiring.Client;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.DevService;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Quarkus' and Liberty's Kafka connectors. Each channel gets its own keys, because one with servers of its own would
 * inherit a login that was set for all.
 */
final class KafkaChannels extends Clients<KafkaConnection> {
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

    /** With no channel to inherit them, the shared keys are safe, and are what plain clients read. */
    @Override
    protected List<Client> find(Collection<String> names) {
        return quarkus && !Channels.anyIn(app) ? List.of(Client.only("kafka.")) : Channels.of(connector, app);
    }

    @Override
    protected List<String> addressKeys(Client client) {
        List<String> keys = everywhere(client, "bootstrap.servers");
        if (client.name().isEmpty()) {
            keys.addAll(List.of("quarkus.kafka-streams.bootstrap-servers", "kafka-streams.bootstrap.servers"));
        }
        return keys;
    }

    @Override
    protected List<String> ownWiringKeys(Client client) {
        return everywhere(client, "kafka-configuration", "sasl.login.callback.handler.class");
    }

    private List<String> everywhere(Client client, String... attributes) {
        return Channels.everywhere(client, connector, "kafka.", attributes);
    }

    @Override
    protected Map<String, String> keys(Client client, KafkaConnection kafka) {
        String prefix = client.prefix();
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put(prefix + "bootstrap.servers", String.join(",", kafka.getBootstrapServers()));
        keys.put(prefix + "security.protocol", kafka.getSecurityProtocol());
        if (kafka.sasl != null) {
            keys.put(prefix + "sasl.mechanism", kafka.getSaslMechanism().orElseThrow());
            keys.put(
                    prefix + "sasl.jaas.config",
                    kafka.sasl.line(kafka.sasl.mechanism().word()));
        }
        if (kafka.mode().isOn()) {
            keys.put(prefix + "ssl.endpoint.identification.algorithm", "https");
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
            store(keys, prefix + "ssl.truststore.", kafka, TlsFiles.Form.TRUST_STORE);
        }
        if (kafka.tls().hasClientCertificate()) {
            store(keys, prefix + "ssl.keystore.", kafka, TlsFiles.Form.KEY_STORE);
            keys.put(prefix + "ssl.key.password", TlsFiles.STORE_PASSWORD);
        }
        kafka.options.forEach((name, value) -> keys.put(prefix + name.replace('_', '.'), value));
        return keys;
    }

    private static void store(Map<String, String> keys, String prefix, KafkaConnection kafka, TlsFiles.Form form) {
        keys.put(prefix + "type", "PKCS12");
        keys.put(prefix + "location", TlsFiles.TEMPORARY.path(kafka.tls(), form));
        keys.put(prefix + "password", TlsFiles.STORE_PASSWORD);
    }

    @Override
    protected DevService devService(Client client) {
        return DevService.switchedBy("quarkus.kafka.devservices.enabled", "kafka.bootstrap.servers");
    }
}
