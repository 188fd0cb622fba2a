package io.cfenv.internal.kind.smtp;

import static io.cfenv.internal.connection.Field.PASSWORD;
import static io.cfenv.internal.connection.Field.TLS;
import static io.cfenv.internal.connection.Field.USERNAME;
import static io.cfenv.internal.kind.smtp.SmtpKind.ENCRYPTION;
import static io.cfenv.internal.kind.smtp.SmtpKind.SSL;
import static io.cfenv.internal.kind.smtp.SmtpKind.STARTTLS;
import static io.cfenv.internal.kind.smtp.SmtpKind.UPGRADE;

import io.cfenv.connection.Connection;
import io.cfenv.internal.connection.Addresses;
import io.cfenv.internal.connection.BasicConnection;
import io.cfenv.internal.connection.TlsMode;
import io.cfenv.internal.connection.Value;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.read.BindingFields;
import java.util.List;
import java.util.Properties;

/** A mail server. A login goes over TLS unless the binding or a setting says that it need not. */
final class SmtpConnection extends BasicConnection implements Connection.Smtp {
    private static final int IMPLICIT_TLS = 465;
    private static final List<Integer> UPGRADING = List.of(25, 587, 2525, 2587);

    SmtpConnection(BindingFields fields) {
        super("smtp", fields.tls().material());
        Value server = fields.hosts().main();
        int port = Uri.portOf(server.list().get(0));
        Value password = fields.login().password();
        Value starttls = fields.find(STARTTLS)
                .or(fields.uri().option(STARTTLS.spellings().toArray(new String[0])));
        Value implicit = fields.uri()
                .written()
                .onlyIf(fields.uri().scheme().equals("smtps"))
                .or(fromTheFirstByte(server, port, fields).onlyIf(!Parse.isYes(starttls.text())));
        Value upgrades = starttls.as(!Parse.isNo(starttls.text()))
                .or(Value.guess(true, "a login or a submission goes over TLS")
                        .onlyIf(password.isPresent() || port < 0 || port == 587));
        Value settled = fields.tls().verifiedOrNone(implicit.as(true).or(upgrades));
        // A no to "ssl" declines only TLS from the first byte.
        secure(
                settled.mode() == TlsMode.UNSET
                                && !starttls.or(fields.find(TLS)).isPresent()
                        ? Value.guess(TlsMode.UNSET, "nothing is said of STARTTLS")
                        : settled);
        locate(server.as(server.list().subList(0, 1)), implicit.isPresent() ? IMPLICIT_TLS : 587);
        setDerivedKey("host", Addresses.bareHost(server.list().get(0)));
        setDerivedKey("port", Uri.portOf(address().list().get(0)));
        setKey(USERNAME, fields.login().username());
        setKey(PASSWORD, password);
        setWithoutKey(
                UPGRADE,
                starttls.onlyIf(!implicit.isPresent())
                        .or(Value.guess(true, "nothing says that TLS begins at once")
                                .onlyIf(mode().isOn() && !implicit.isPresent())));
        setDerivedKey("tls", mode().isOn() && implicit.isPresent());
        setDerivedKey("starttls", mode().isOn() && !implicit.isPresent());
    }

    /** On a port that upgrades, brokers who write "ssl" mean STARTTLS. */
    private static Value fromTheFirstByte(Value server, int port, BindingFields fields) {
        Value encryption = fields.find(ENCRYPTION);
        Value ssl = fields.flag(SSL).or(encryption.onlyIf(encryption.word().equalsIgnoreCase("ssl")));
        return server.onlyIf(port == IMPLICIT_TLS).or(ssl.onlyIf(!UPGRADING.contains(port)));
    }

    /** What a client is to do about STARTTLS, in the words of Quarkus' key. */
    Upgrade upgrade() {
        return isStartTls() ? Upgrade.REQUIRED : !isTls() && security().isGuess() ? Upgrade.OPTIONAL : Upgrade.DISABLED;
    }

    @Override
    public Properties toMailProperties() {
        Properties mail = new Properties();
        mail.put("mail.transport.protocol", "smtp");
        mail.put("mail.smtp.host", getHost());
        mail.put("mail.smtp.port", Integer.toString(getPort()));
        getUsername().ifPresent(user -> mail.put("mail.smtp.user", user));
        mail.put("mail.smtp.auth", Boolean.toString(getPassword().isPresent()));
        mail.put("mail.smtp.ssl.enable", Boolean.toString(isTls()));
        mail.put("mail.smtp.starttls.enable", Boolean.toString(upgrade() != Upgrade.DISABLED));
        mail.put("mail.smtp.starttls.required", Boolean.toString(upgrade() == Upgrade.REQUIRED));
        getTlsConfig()
                .ifPresent(tls -> mail.put(
                        "mail.smtp.ssl.socketFactory", tls.getSslContext().getSocketFactory()));
        // Or a refused certificate would be tried again with the JVM's CAs.
        mail.put("mail.smtp.socketFactory.fallback", "false");
        // Our own context checks the name as its mode says.
        mail.put("mail.smtp.ssl.checkserveridentity", Boolean.toString(!mode().isOn()));
        return mail;
    }

    enum Upgrade {
        REQUIRED,
        OPTIONAL,
        DISABLED
    }
}
