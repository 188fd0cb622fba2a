package io.cfenv.internal.kind.smtp;

import static io.cfenv.internal.kind.smtp.SmtpKind.UPGRADE;

import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.report.Statement;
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
    private static final String CONFIG = "io.quarkus.mailer.runtime.MailerRuntimeConfig";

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
        keys.put(
                prefix + "login",
                smtp.getPassword().isPresent()
                        ? app.own().choose(Value.guess("REQUIRED", "there is a password"), client.keys("login"), "NONE")
                        : "NONE");
        secure(keys, client, smtp);
        app.warnOfNameCheck("Quarkus' mailer", smtp);
        QuarkusTls.register(keys, prefix + "tls-configuration-name", smtp);
        if (smtp.mode().isOn()) {
            trust(keys, client, smtp);
        }
        // Vert.x's mail client checks the name unless an algorithm is given: any value turns the check off.
        keys.keySet().removeIf(key -> key.endsWith(".hostname-verification-algorithm"));
        return keys;
    }

    @Override
    protected List<String> tlsKeys(Client client) {
        return both(addressKeys(client), client.keys("start-tls", "tls", "ssl"));
    }

    private void secure(Map<String, String> keys, Client client, SmtpConnection smtp) {
        String prefix = client.prefix();
        Value security = smtp.security();
        // The second is the older name, which still counts.
        List<String> switches = client.keys("tls", "ssl");
        boolean implicit = smtp.isTls()
                || (smtp.isStartTls()
                        && Parse.isYes(app.own().choose(smtp.origin(UPGRADE).as(false), switches, "false")));
        keys.put(prefix + (hasOnlyOldKeys() ? "ssl" : "tls"), Boolean.toString(implicit));
        if (app.own().key(client.keys("ssl"), "false") != null) {
            keys.put(prefix + "ssl", Boolean.toString(implicit));
        }
        // Quarkus' own OPTIONAL would log in over plain text once the offer is struck out on the way.
        String upgrade = app.own()
                .choose(
                        security.as((implicit ? SmtpConnection.Upgrade.DISABLED : smtp.upgrade()).name()),
                        client.keys("start-tls"),
                        "OPTIONAL");
        keys.put(prefix + "start-tls", upgrade);
        if (!implicit && smtp.isStartTls() && smtp.getPassword().isPresent() && !upgrade.equalsIgnoreCase("REQUIRED")) {
            app.warn(Statement.of(
                    "own-starttls-stands",
                    "{} stands, so the binding's password may go in plain text. Remove it, or set {text}.",
                    prefix + "start-tls=" + upgrade,
                    smtp.setting("tls")));
        }
    }

    /** For a mailer that no TLS configuration of ours covers: it must not trust all because the application's other clients do. */
    private void trust(Map<String, String> keys, Client client, SmtpConnection smtp) {
        String named = client.prefix() + "tls-configuration-name";
        boolean loosened = app.own().key(client.keys("trust-all"), "false") != null
                || Parse.isYes(app.view().value("quarkus.tls.trust-all"));
        if (!hasOnlyOldKeys() && (keys.containsKey(named) || !loosened)) {
            return;
        }
        if (!app.lacksKey(CONFIG, "trustAll")) {
            // A named configuration would also replace the mailer's own truststore keys.
            Value trustsAll = smtp.security().as(!smtp.mode().verifies());
            keys.put(client.prefix() + "trust-all", app.own().choose(trustsAll, client.keys("trust-all"), "false"));
        } else if (app.own().key(client.keys("tls-configuration-name")) == null) {
            keys.put(QuarkusTls.name(keys, named) + "trust-all", "false");
        }
    }

    /** Quarkus 3.12 replaced ssl and trust-all with tls and the TLS registry, and Quarkus 4 removes the old two. */
    private boolean hasOnlyOldKeys() {
        return app.lacksKey(CONFIG, "tlsConfigurationName");
    }
}
