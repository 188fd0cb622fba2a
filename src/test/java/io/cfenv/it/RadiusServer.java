package io.cfenv.it;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.security.MessageDigest;

/** Stands in for a company's directory, to which PostgreSQL hands passwords on. It rejects each. */
final class RadiusServer implements AutoCloseable {
    private static final byte REJECT = 3;
    private static final short LENGTH = 20;

    private final DatagramSocket socket = new DatagramSocket(0, InetAddress.getLoopbackAddress());

    RadiusServer() throws IOException {
        PortForward.inBackground(() -> {
            while (true) {
                DatagramPacket request = new DatagramPacket(new byte[4096], 4096);
                socket.receive(request);
                byte[] answer = ByteBuffer.wrap(request.getData().clone())
                        .put(0, REJECT)
                        .putShort(2, LENGTH)
                        .array();
                MessageDigest signature = MessageDigest.getInstance("MD5");
                signature.update(answer, 0, LENGTH);
                System.arraycopy(signature.digest("shared".getBytes(UTF_8)), 0, answer, 4, 16);
                socket.send(new DatagramPacket(answer, LENGTH, request.getSocketAddress()));
            }
        });
    }

    /** The end of a line of pg_hba.conf. */
    String method() {
        return "radius radiusservers=127.0.0.1 radiussecrets=shared radiusports=" + socket.getLocalPort();
    }

    @Override
    public void close() {
        socket.close();
    }
}
