package io.cfenv.it;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** Takes traces by OTLP over HTTP, and reads the resource of the first. */
final class Collector implements AutoCloseable {
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    private final CompletableFuture<byte[]> first = new CompletableFuture<>();

    Collector() throws IOException {
        server.createContext("/v1/traces", exchange -> {
            first.complete(exchange.getRequestBody().readAllBytes());
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** The attributes that are text. Each message on the way to them has what we want in its field 1. */
    Map<String, String> resource(Running sender) {
        sender.await("a trace", first::isDone);
        Map<String, String> attributes = new HashMap<>();
        for (byte[] pair : field(1, field(1, field(1, first.join()).get(0)).get(0))) {
            for (byte[] text : field(1, field(2, pair).get(0))) {
                attributes.put(new String(field(1, pair).get(0), ISO_8859_1), new String(text, UTF_8));
            }
        }
        return attributes;
    }

    /** The values of a field in a protobuf message that holds only whole numbers and nested bytes. */
    private static List<byte[]> field(int number, byte[] message) {
        List<byte[]> values = new ArrayList<>();
        for (ByteBuffer in = ByteBuffer.wrap(message); in.hasRemaining(); ) {
            int tag = varint(in);
            int length = varint(in);
            byte[] value = new byte[(tag & 7) == 2 ? length : 0];
            in.get(value);
            if (tag >> 3 == number) {
                values.add(value);
            }
        }
        return values;
    }

    private static int varint(ByteBuffer in) {
        byte next = in.get();
        return next >= 0 ? next : next & 0x7f | varint(in) << 7;
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
