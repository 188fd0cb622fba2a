package io.cfenv.internal.kind.kafka;

import io.cfenv.internal.connection.TlsFiles;
import java.util.LinkedHashMap;
import java.util.Map;

/** A connection in the properties that every Kafka client takes. */
final class ClientProperties {
    private ClientProperties() {}

    /** The mechanism counts only where the connection has a login. Certificates are written to temporary files. */
    static Map<String, String> of(KafkaConnection kafka, String mechanism) {
        Map<String, String> properties = new LinkedHashMap<>();
        properties.put("bootstrap.servers", String.join(",", kafka.getBootstrapServers()));
        properties.put("security.protocol", kafka.getSecurityProtocol());
        if (kafka.sasl != null) {
            properties.put("sasl.mechanism", mechanism);
            properties.put("sasl.jaas.config", kafka.sasl.line(mechanism));
        }
        if (kafka.mode().isOn()) {
            properties.put("ssl.endpoint.identification.algorithm", "https");
        }
        if (kafka.tls().isPresent() || kafka.tls().hasOperators()) {
            store(properties, "ssl.truststore.", kafka, TlsFiles.Form.TRUST_STORE);
        }
        if (kafka.tls().hasClientCertificate()) {
            store(properties, "ssl.keystore.", kafka, TlsFiles.Form.KEY_STORE);
            properties.put("ssl.key.password", TlsFiles.STORE_PASSWORD);
        }
        for (Map.Entry<String, String> option : kafka.options.entrySet()) {
            properties.put(option.getKey().replace('_', '.'), option.getValue());
        }
        return properties;
    }

    private static void store(
            Map<String, String> properties, String prefix, KafkaConnection kafka, TlsFiles.Form form) {
        properties.put(prefix + "type", "PKCS12");
        properties.put(prefix + "location", TlsFiles.TEMPORARY.path(kafka.tls(), form));
        properties.put(prefix + "password", TlsFiles.STORE_PASSWORD);
    }
}
