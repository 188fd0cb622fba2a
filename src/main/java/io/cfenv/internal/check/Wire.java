package io.cfenv.internal.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLSocket;
import org.jspecify.annotations.Nullable;

/** A socket that closes itself at a deadline, however slowly the other side drips, and never reads without bound. */
public final class Wire implements Closeable {
    private static final int MAX_LINE = 16 << 10;

    private final Socket raw;
    private final ScheduledExecutorService alarms;
    private @Nullable Future<?> alarm;
    private Socket socket;
    private InputStream in;
    private volatile boolean timedOut;

    private Wire(Socket raw, ScheduledExecutorService alarms) throws IOException {
        this.raw = raw;
        this.socket = raw;
        this.in = raw.getInputStream();
        this.alarms = alarms;
    }

    /** Replaces the deadline. */
    synchronized Wire closingIn(long nanos) {
        if (alarm != null) {
            alarm.cancel(false);
        }
        alarm = alarms.schedule(
                () -> {
                    timedOut = !raw.isClosed();
                    close();
                },
                nanos,
                TimeUnit.NANOSECONDS);
        return this;
    }

    /** To the first of a name's addresses that takes the connection. The deadline is in {@link System#nanoTime()}. */
    static Wire open(InetAddress[] hosts, int port, long deadline, ScheduledExecutorService alarms) throws IOException {
        for (int i = 0; ; i++) {
            // No proxy: only the binding's own address is dialled.
            Socket socket = new Socket(java.net.Proxy.NO_PROXY);
            try {
                socket.connect(new InetSocketAddress(hosts[i], port), (int)
                        Math.max(1, (deadline - System.nanoTime()) / 1_000_000 / (hosts.length - i)));
                return new Wire(socket, alarms).closingIn(deadline - System.nanoTime());
            } catch (IOException e) {
                socket.close();
                if (i == hosts.length - 1) {
                    throw e;
                }
            }
        }
    }

    Socket socket() {
        return socket;
    }

    void use(SSLSocket secure) throws IOException {
        socket = secure;
        in = new BufferedInputStream(secure.getInputStream());
    }

    /** Throws if the other side ends the connection within a time, and keeps what it sends instead. */
    void expectToStayOpen(int millis) throws IOException {
        socket.setSoTimeout(millis);
        try {
            in.mark(1);
            bytes(1);
            in.reset();
        } catch (SocketTimeoutException quiet) {
            // It waits for us to speak.
        } finally {
            if (!socket.isClosed()) {
                socket.setSoTimeout(0);
            }
        }
    }

    boolean hasTimedOut() {
        return timedOut;
    }

    /** Whether the other side ended the connection. A TLS socket gives that as a cause. */
    static boolean isHangUp(IOException e) {
        Throwable first = e.getCause() == null ? e : e.getCause();
        return first instanceof EOFException || first instanceof SocketException;
    }

    public void write(String text) throws IOException {
        write(text.getBytes(UTF_8));
    }

    public void write(byte[] bytes) throws IOException {
        socket.getOutputStream().write(bytes);
    }

    public byte[] bytes(int count) throws IOException {
        byte[] bytes = atMost(count);
        if (bytes.length < count) {
            throw new EOFException();
        }
        return bytes;
    }

    byte[] atMost(int count) throws IOException {
        return in.readNBytes(count);
    }

    public String line() throws IOException {
        StringBuilder line = new StringBuilder();
        for (int next = in.read(); next != '\n'; next = in.read()) {
            if (next < 0 || line.length() > MAX_LINE) {
                throw new EOFException();
            }
            line.append((char) next);
        }
        return line.toString().strip();
    }

    @Override
    public void close() {
        try {
            raw.close();
        } catch (IOException alreadyGone) {
            // Nothing is left to release.
        }
    }
}
