package io.cfenv.runtime;

import java.util.List;

/** Quarkus' keys. Those of an absent extension would each log a warning, so each part asks for its extension first. */
public final class Quarkus {
    static final String HTTP_EXTENSION = "io.quarkus.vertx.http.runtime.VertxHttpRecorder";

    private Quarkus() {}

    /** Does nothing on plain SmallRye. */
    public static void configure(Wiring wiring) {
        if (wiring.hasClass(HTTP_EXTENSION)) {
            wiring.http("quarkus.http.port", "quarkus.http.host");
        } else if (!wiring.hasClass("io.quarkus.runtime.Application")) {
            return;
        }
        for (String kind : List.of("jdbc", "mongodb", "rabbitmq", "redis", "s3")) {
            Clients clients = switch (kind) {
                case "jdbc" -> new QuarkusDatasources(wiring);
                case "redis" -> new QuarkusRedis(wiring);
                case "mongodb" -> new QuarkusMongo(wiring);
                case "rabbitmq" -> new QuarkusRabbit(wiring);
                case "s3" -> new QuarkusS3(wiring);
                default -> null;
            };
            if (clients != null) {
                new ClientRules(wiring, kind, clients).apply();
            }
        }
    }
}
