package io.cfenv.internal.kind.redis;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.cfenv.internal.check.Wire;
import io.cfenv.internal.connection.Addresses;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * One answer in Redis' protocol.
 *
 * @param line the sign of its type, and then its text
 * @param items those of an array
 */
record Resp(String line, List<Resp> items) {
    private static final int MAX_DEPTH = 5;
    private static final int MAX_STRING = 1 << 12;
    private static final int MAX_VALUES = 1 << 18;

    static Resp ask(Wire wire, String... words) throws IOException {
        StringBuilder command = new StringBuilder("*" + words.length + "\r\n");
        for (String word : words) {
            command.append('$')
                    .append(word.getBytes(UTF_8).length)
                    .append("\r\n")
                    .append(word)
                    .append("\r\n");
        }
        wire.write(command.toString());
        return read(wire, 0, new AtomicInteger());
    }

    private static Resp read(Wire wire, int depth, AtomicInteger values) throws IOException {
        String line = wire.line();
        if (!line.matches("(?s)[+-].*|:-?\\d+|[$*](-1|\\d{1,6})")
                || depth > MAX_DEPTH
                || values.incrementAndGet() > MAX_VALUES) {
            throw new IOException();
        }
        int size = line.startsWith("$") || line.startsWith("*") ? Integer.parseInt(line.substring(1)) : -1;
        if (line.startsWith("$") && size >= 0) {
            if (size > MAX_STRING) {
                throw new IOException();
            }
            return new Resp("$" + new String(wire.bytes(size + 2), 0, size, UTF_8), List.of());
        }
        List<Resp> items = new ArrayList<>();
        while (items.size() < size) {
            items.add(read(wire, depth + 1, values));
        }
        return new Resp(line, items);
    }

    boolean isError() {
        return line.startsWith("-");
    }

    boolean isError(String start) {
        return isError() && line.startsWith(start, 1);
    }

    /**
     * For an array that begins with a host and a port.
     *
     * @param asked the server that answered, whose host stands for one that is left empty
     */
    String address(String asked) throws IOException {
        if (items.size() < 2 || !items.get(1).line.matches(".[1-9]\\d{0,4}")) {
            throw new IOException();
        }
        String host = items.get(0).line.substring(1);
        if (host.isEmpty() || host.equals("-1")) {
            host = Addresses.bareHost(asked);
        }
        return (host.contains(":") ? "[" + host + "]" : host) + ":"
                + items.get(1).line.substring(1);
    }
}
