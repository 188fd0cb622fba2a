package io.cfenv.internal.kind.smtp;

import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Client;
import io.cfenv.internal.wiring.QuarkusClients;
import io.cfenv.internal.wiring.QuarkusTls;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** quarkus-mailer. */
final class QuarkusMailer extends QuarkusClients<SmtpConnection> {
    QuarkusMailer(AutoConfiguration app) {
        super(app, SmtpConnection.class, "quarkus.mailer.", "host", "from");
    }

    @Override
    protected @Nullable String missing() {
        return unless(SmtpKind.QUARKUS, "mailer");
    }

    @Override
    protected List<String> addressKeys(Client client) {
        return client.keys("host");
    }

    @Override
    protected Map<String, String> keys(Client client, SmtpConnection smtp) {
        String prefix = client.prefix();
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put(prefix + "host", smtp.getHost());
        keys.put(prefix + "port", Integer.toString(smtp.getPort()));
        keys.put(prefix + "username", smtp.getUsername().orElse(""));
        keys.put(prefix + "password", smtp.getPassword().orElse(""));
        keys.put(prefix + "login", smtp.getPassword().isPresent() ? "REQUIRED" : "NONE");
        // The second is the older name, which still counts.
        keys.put(prefix + "tls", Boolean.toString(smtp.isTls()));
        keys.put(prefix + "ssl", Boolean.toString(smtp.isTls()));
        // Quarkus' own OPTIONAL would log in over plain text once the offer is struck out on the way.
        keys.put(prefix + "start-tls", smtp.isStartTls() ? "REQUIRED" : "DISABLED");
        if (smtp.mode().isOn()) {
            keys.put(prefix + "trust-all", Boolean.toString(!smtp.mode().verifies()));
        }
        app.warnOfNameCheck("Quarkus' mailer", smtp);
        QuarkusTls.register(keys, prefix + "tls-configuration-name", smtp);
        // Vert.x's mail client checks the name unless an algorithm is given: any value turns the check off.
        keys.keySet().removeIf(key -> key.endsWith(".hostname-verification-algorithm"));
        return keys;
    }
}
