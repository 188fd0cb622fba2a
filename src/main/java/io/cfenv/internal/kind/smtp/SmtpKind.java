package io.cfenv.internal.kind.smtp;

import io.cfenv.internal.check.Probe;
import io.cfenv.internal.kind.Kind;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import io.cfenv.internal.wiring.AutoConfiguration;
import io.cfenv.internal.wiring.Clients;
import io.cfenv.internal.wiring.RuntimeFamily;
import java.util.List;

/** Mail servers. */
public final class SmtpKind implements Kind {
    public static final String QUARKUS = "io.quarkus.mailer.runtime.MailerRecorder";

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
