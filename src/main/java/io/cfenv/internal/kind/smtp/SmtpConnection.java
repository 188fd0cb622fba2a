package io.cfenv.internal.kind.smtp;

import io.cfenv.connection.Connection;
import io.cfenv.internal.data.Parse;
import io.cfenv.internal.data.Uri;
import io.cfenv.internal.recognition.Addresses;
import io.cfenv.internal.recognition.BasicConnection;
import io.cfenv.internal.recognition.BindingFields;
import java.util.List;

/** A mail server. A login goes over TLS unless the binding or a setting says that it need not. */
final class SmtpConnection extends BasicConnection implements Connection.Smtp {
    private static final int IMPLICIT_TLS = 465;
    private static final List<Integer> UPGRADING = List.of(25, 587, 2525, 2587);
    private static final List<String> STARTTLS =
            List.of("starttls", "enablestarttls", "starttlsenable", "starttlsenabled", "usestarttls");

    SmtpConnection(BindingFields fields) {
        super("smtp", fields.tls());
        Uri uri = fields.uri();
        String address = fields.addresses().get(0);
        int port = Uri.portOf(address);
        String password = fields.password();
        String starttls = fields.text(STARTTLS);
        starttls = starttls == null ? fields.options().text(STARTTLS) : starttls;
        // On a port that upgrades, brokers who write "ssl" mean STARTTLS.
        boolean implicit = (uri != null && uri.scheme().equals("smtps"))
                || (!Parse.isYes(starttls)
                        && (port == IMPLICIT_TLS
                                || ((fields.flag("ssl", "secure", "usessl")
                                                || "ssl".equalsIgnoreCase(fields.text("encryption")))
                                        && !UPGRADING.contains(port))));
        boolean upgrades = starttls == null ? password != null || port < 0 || port == 587 : !Parse.isNo(starttls);
        setMode(fields.verifiedOrNone(implicit || upgrades));
        put("host", Addresses.bareHost(address));
        put("port", port >= 0 ? port : implicit ? IMPLICIT_TLS : 587);
        put("username", fields.username());
        put("password", password);
        put("tls", mode().isOn() && implicit);
        put("starttls", mode().isOn() && !implicit);
    }
}
