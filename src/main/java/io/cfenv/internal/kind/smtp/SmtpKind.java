package io.cfenv.internal.kind.smtp;

import io.cfenv.internal.check.Probe;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.recognition.Field;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.List;

/** Mail servers. */
public final class SmtpKind implements Kind {
    public static final String QUARKUS = "io.quarkus.mailer.runtime.MailerRecorder";

    static final Field STARTTLS =
            Field.tls("starttls", "starttls", "enablestarttls", "starttlsenable", "starttlsenabled", "usestarttls");
    static final Field SSL = Field.tls("ssl", "ssl", "secure", "usessl");
    static final Field ENCRYPTION = Field.tls("encryption");

    /** Whether TLS begins by STARTTLS, and not at the first byte. */
    static final Field UPGRADE = Field.tls("upgrade");

    @Override
    public BasicConnection connect(BindingFields fields) {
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
