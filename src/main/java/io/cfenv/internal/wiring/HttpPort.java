package io.cfenv.internal.wiring;

import io.cfenv.internal.data.Messages;
import io.cfenv.internal.model.Deployment;
import io.cfenv.internal.report.Statement;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.StringJoiner;

/** Gives the HTTP server the assigned port and, on the platform, an address that the router can reach. */
public final class HttpPort {
    public static final String QUARKUS = "io.quarkus.vertx.http.runtime.VertxHttpRecorder";
    public static final String HELIDON = "io.helidon.microprofile.server.ServerCdiExtension";

    private HttpPort() {}

    static void configure(AutoConfiguration app) {
        Deployment deployment = app.catalog().deployment();
        OptionalInt port = deployment.assignedPort();
        boolean helidon = app.runtime() == RuntimeFamily.HELIDON;
        if ((port.isEmpty() && deployment.isLocal())
                || app.runtime() == RuntimeFamily.OTHER
                || !app.hasClass(helidon ? HELIDON : QUARKUS)) {
            return;
        }
        String off = app.catalog().offSwitch("http");
        if (off != null) {
            app.record(Outcome.of(
                    Outcome.Status.LEFT_ALONE, "The HTTP server", Statement.of("turned-off", "{text}", off)));
            return;
        }
        String prefix = helidon ? "server." : "quarkus.http.";
        Map<String, String> wanted = new LinkedHashMap<>();
        if (port.isPresent()) {
            wanted.put(prefix + "port", Integer.toString(port.getAsInt()));
        }
        if (!deployment.isLocal()) {
            wanted.put(
                    prefix + "host",
                    Objects.requireNonNullElse(deployment.application().text("host"), "0.0.0.0"));
        }
        Map<String, String> served = new LinkedHashMap<>();
        StringJoiner decision = new StringJoiner(", ");
        for (Map.Entry<String, String> key : wanted.entrySet()) {
            ConfigView.Written own = app.view().written(key.getKey());
            if (own != null && app.own().outranksUs(own)) {
                decision.add(key.getKey() + " is left alone, as it is set higher up, in " + own.source());
            } else {
                served.put(key.getKey(), key.getValue());
                decision.add(key.getKey() + "=" + Messages.show(key.getValue()));
            }
        }
        app.record(Outcome.configured("", Statement.of("http-server", "The HTTP server: {text}", decision), served));
    }
}
