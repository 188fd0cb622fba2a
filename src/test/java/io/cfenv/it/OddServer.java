package io.cfenv.it;

import java.io.IOException;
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
