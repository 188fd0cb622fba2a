package io.cfenv.internal.kind.kafka;

import io.cfenv.internal.connection.Addresses;
import io.cfenv.internal.connection.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Servers written as Kafka's listeners are, with their protocol in front: {@code SASL_SSL://host:9093}. */
record Listeners(Value protocol, Value addresses) {
    /** The safest first. */
    static final List<String> PROTOCOLS = List.of("SASL_SSL", "SSL", "SASL_PLAINTEXT", "PLAINTEXT");

    /** Those of the safest protocol in a text or a list; absent where none names one. */
    static Listeners in(Value servers) {
        for (String protocol : PROTOCOLS) {
            Matcher listener = Pattern.compile("(?i)(?<![\\w+])" + protocol + "://((?:\\[[^]\\[]++])?[^,\\s\\]]*+)")
                    .matcher(String.valueOf(servers.content()));
            List<String> addresses = new ArrayList<>();
            while (listener.find()) {
                addresses.addAll(Addresses.in(listener.group(1), null));
            }
            if (!addresses.isEmpty()) {
                return new Listeners(servers.as(protocol), servers.as(addresses));
            }
        }
        return new Listeners(Value.NONE, Value.NONE);
    }
}
