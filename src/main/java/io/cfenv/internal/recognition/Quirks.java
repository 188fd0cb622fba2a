package io.cfenv.internal.recognition;

import io.cfenv.internal.data.Fields;
import io.cfenv.internal.model.Binding;
import java.util.List;
import java.util.Locale;

/** What only one broker does. Everything else in recognition holds for any binding. */
public enum Quirks {
    /** Cloud SQL's certificates name the instance and no address, and its own brokers connect with verify-ca. */
    NAMELESS_CERTIFICATE("cloudsql", "cloud-sql", "csb-google-"),
    /** Azure's older broker writes the cache's name where the URI's user goes, and the server knows no such user. */
    CACHE_NAME_AS_USER("azure"),
    /** These speak AMQP 1.0 under the scheme that RabbitMQ uses for 0.9.1. */
    AMQP_1_0("solace", "enterprise-messaging", "event-mesh", "servicebus", "service-bus", "activemq", "artemis");

    @SuppressWarnings("ImmutableEnumChecker") // The list comes from List.of.
    private final List<String> marks;

    /** A mark is part of the label or of a tag. */
    Quirks(String... marks) {
        this.marks = List.of(marks);
    }

    boolean appliesTo(Binding binding) {
        String names = (binding.label() + " " + binding.tags()).toLowerCase(Locale.ROOT);
        for (String mark : marks) {
            if (names.contains(mark)) {
                return true;
            }
        }
        // Credentials that were copied into a user-provided service keep only their fields.
        Fields credentials = binding.credentials();
        return (this == AMQP_1_0 && credentials.containsKey("msgVpnName"))
                || (this == CACHE_NAME_AS_USER && credentials.containsKey("primaryKey"))
                || (this == NAMELESS_CERTIFICATE && credentials.containsKey("Sha1Fingerprint"));
    }
}
