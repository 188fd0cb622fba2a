package io.cfenv.it;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import io.cfenv.Certificates;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.security.GeneralSecurityException;
import javax.net.ssl.SSLSocket;

/** GreenMail in plain text, and two doors to it that have the test server's certificate: one with TLS, one with STARTTLS. */
final class MailServer implements AutoCloseable {
    final GreenMail mail = new GreenMail(new ServerSetup(Running.freePort(), "127.0.0.1", ServerSetup.PROTOCOL_SMTP));
    final ServerSocket implicit = door(false);
    final ServerSocket upgrading = door(true);

    MailServer() throws IOException {
        mail.start();
        mail.setUser("app@example.com", "app", Postgres.PASSWORD);
    }

    private ServerSocket door(boolean upgrades) throws IOException {
        ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
        PortForward.inBackground(() -> {
            while (true) {
                Socket near = listener.accept();
                PortForward.inBackground(() -> serve(near, upgrades));
            }
        });
        return listener;
    }

    private long serve(Socket near, boolean upgrades) throws IOException, GeneralSecurityException {
        Socket far = new Socket(InetAddress.getLoopbackAddress(), mail.getSmtp().getPort());
        if (upgrades) {
            BufferedReader client = new BufferedReader(new InputStreamReader(near.getInputStream(), US_ASCII));
            near.getOutputStream()
                    .write((new BufferedReader(new InputStreamReader(far.getInputStream(), US_ASCII)).readLine()
                                    + "\r\n")
                            .getBytes(US_ASCII));
            assertThat(client.readLine()).startsWith("EHLO");
            near.getOutputStream().write("250-door\r\n250 STARTTLS\r\n".getBytes(US_ASCII));
            assertThat(client.readLine()).isEqualTo("STARTTLS");
            near.getOutputStream().write("220 go ahead\r\n".getBytes(US_ASCII));
        }
        SSLSocket secure =
                (SSLSocket) Certificates.serverContext().getSocketFactory().createSocket(near, null, true);
        PortForward.inBackground(() -> PortForward.copy(far, secure));
        return PortForward.copy(secure, far);
    }

    @Override
    public void close() throws IOException {
        implicit.close();
        upgrading.close();
        mail.stop();
    }
}
