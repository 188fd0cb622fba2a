package io.cfenv.it;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.atomic.AtomicInteger;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocket;

/** A server on loopback that treats each connection as a test says. */
final class OddServer implements AutoCloseable {
    final AtomicInteger connections = new AtomicInteger();

    private final ServerSocket listener = new ServerSocket(0, 500, InetAddress.getLoopbackAddress());

    OddServer(Behaviour behaviour) throws IOException {
        PortForward.inBackground(() -> {
            while (true) {
                Socket socket = listener.accept();
                connections.incrementAndGet();
                PortForward.inBackground(() -> {
                    try (socket) {
                        behaviour.serve(socket);
                        return socket.getInputStream().transferTo(OutputStream.nullOutputStream());
                    }
                });
            }
        });
    }

    static OddServer overTls(SSLContext context) throws IOException {
        return new OddServer(socket -> ((SSLSocket) context.getSocketFactory().createSocket(socket, null, true))
                .getInputStream()
                .read());
    }

    /** Gives each HTTP request a status, and its own first line as the body. */
    static OddServer answering(String status) throws IOException {
        return new OddServer(socket -> {
            String line = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
            socket.getOutputStream()
                    .write(
                            "HTTP/1.1 %s\r\nContent-Type: text/plain\r\nConnection: close\r\nContent-Length: %d\r\n\r\n%s"
                                    .formatted(status, line.length(), line)
                                    .getBytes(UTF_8));
        });
    }

    /** Sends each HTTP request on to another server. */
    static OddServer redirectingTo(OddServer other) throws IOException {
        return answering("302 Found\r\nLocation: http://" + other.address() + "/elsewhere");
    }

    /** Sends a start, and then one byte for ever, with a pause between. */
    static OddServer endless(byte[] start, int pause) throws IOException {
        return new OddServer(socket -> {
            socket.getOutputStream().write(start);
            while (true) {
                socket.getOutputStream().write('1');
                Thread.sleep(pause);
            }
        });
    }

    String address() {
        return "127.0.0.1:" + listener.getLocalPort();
    }

    @Override
    public void close() throws IOException {
        listener.close();
    }

    interface Behaviour {
        void serve(Socket socket) throws Exception;
    }
}
