package app;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import io.cfenv.AppEnv;
import jakarta.enterprise.inject.se.SeContainer;
import jakarta.enterprise.inject.se.SeContainerInitializer;
import java.io.IOException;
import java.net.InetSocketAddress;
import probe.Probe;

/** The probe behind the JDK's HTTP server, which listens where AppEnv says. */
public final class WithWeld {
    private WithWeld() {}

    public static void main(String[] arguments) throws IOException {
        SeContainer container = SeContainerInitializer.newInstance().initialize();
        Probe probe = container.select(Probe.class).get();
        HttpServer server = HttpServer.create(
                new InetSocketAddress(
                        "127.0.0.1", container.select(AppEnv.class).get().getPort()),
                0);
        server.createContext("/probe", exchange -> {
            String query = exchange.getRequestURI().getQuery();
            String value = query == null ? "" : query.substring(query.indexOf('=') + 1);
            String answer =
                    query == null ? probe.injected() : query.startsWith("name=") ? probe.key(value) : probe.name(value);
            byte[] body = answer.getBytes(UTF_8);
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        });
        server.start();
        System.out.println("Listening");
    }
}
