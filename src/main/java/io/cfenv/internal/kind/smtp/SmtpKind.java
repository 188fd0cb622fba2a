package io.cfenv.internal.kind.smtp;

import static io.cfenv.internal.connection.Field.PASSWORD;
import static io.cfenv.internal.recognition.identify.Broker.broker;
import static io.cfenv.internal.recognition.identify.Sign.field;
import static io.cfenv.internal.recognition.identify.Sign.label;
import static io.cfenv.internal.recognition.identify.Sign.scheme;

import io.cfenv.internal.check.Probe;
import io.cfenv.internal.connection.Draft;
import io.cfenv.internal.connection.Field;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.recognition.identify.Broker;
import io.cfenv.internal.recognition.identify.Hints;
import io.cfenv.internal.recognition.identify.Sign;
import io.cfenv.internal.recognition.identify.Trait;
import io.cfenv.internal.recognition.read.BindingFields;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.List;

/** Mail servers. */
public final class SmtpKind extends Kind {
    static final String QUARKUS = "io.quarkus.mailer.runtime.MailerRecorder";

    static final Field STARTTLS =
            Field.tls("starttls", "starttls", "enablestarttls", "starttlsenable", "starttlsenabled", "usestarttls");
    static final Field SSL = Field.tls("ssl", "ssl", "secure", "usessl");
    static final Field ENCRYPTION = Field.tls("encryption");

    /** Whether TLS begins by STARTTLS, and not at the first byte. */
    static final Field UPGRADE = Field.tls("upgrade");

    private static final List<Sign> SIGNS =
            List.of(scheme("smtp"), scheme("smtps"), label("smtp"), field("smtp_server"), field("smtp_host"));

    private static final List<Broker> BROKERS = List.of(
            broker("SendGrid", label("sendgrid")),
            broker("Mailgun", label("mailgunsmtp"), field("MAILGUN_SMTP_SERVER")));

    public SmtpKind() {
        super("smtp", SIGNS, BROKERS, Trait.YIELDS);
    }

    @Override
    public Hints hints() {
        return new Hints(List.of(25, 465, 587, 2525), List.of(), List.of("e?mail\\w*"));
    }

    @Override
    public Field secret() {
        return PASSWORD;
    }

    @Override
    public List<String> otherNames() {
        return List.of("e?mail(er)?");
    }

    @Override
    protected List<String> extensions() {
        return List.of(QUARKUS);
    }

    @Override
    public Draft read(BindingFields fields) {
        return new SmtpConnection(fields);
    }

    @Override
    public List<Clients<?>> clients(AutoConfiguration app) {
        return app.runtime() == RuntimeFamily.QUARKUS ? List.of(new QuarkusMailer(app)) : List.of();
    }

    @Override
    public Probe probe() {
        return new SmtpProbe();
    }
}
